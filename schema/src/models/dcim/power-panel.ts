import { count, defineModel, link, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { typedAs } from '../common/graphql.ts';
import { siteFilters } from '../common/places.ts';

export const powerPanel = defineModel('dcim.powerpanel', {
  name: 'power panel',
  summary: 'A distribution board from which power feeds start.',
  features: [...standardFeatures, 'contacts', 'image_attachments'],
  fields: {
    name: text({ required: true, max: 100, natural: true, searchWeight: 100 }),
    site: link('dcim.site', { required: true, reverse: 'powerpanel_set' }),
    location: link('dcim.location', { reverse: 'powerpanel_set', narrowBy: { site_id: 'site' } }),
    ...primaryFields,
    powerfeed_count: count('powerfeeds'),
  },
  ordering: ['site', 'name'],
  unique: [['site', 'name']],
  filters: siteFilters('site'),
  brief: ['name', 'description', 'powerfeed_count'],
  searchShows: ['site', 'location', 'description'],
  listColumns: ['name', 'site', 'location', 'powerfeed_count', 'description'],
  graphql: { filters: typedAs('TreeNodeFilter', 'location_id') },
});
