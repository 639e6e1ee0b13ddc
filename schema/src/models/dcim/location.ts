import { choice, count, defineModel, link, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { namedWithin, nameFields, primaryFields } from '../common/fields.ts';
import { siteFilters } from '../common/places.ts';
import { locationStatuses } from './choices.ts';

export const location = defineModel('dcim.location', {
  name: 'location',
  summary: 'A part of a site, such as a floor, room or cage.',
  features: [...standardFeatures, 'contacts', 'image_attachments'],
  tree: true,
  fields: {
    ...nameFields,
    site: link('dcim.site', { required: true, onDelete: 'cascade', reverse: 'locations' }),
    parent: link('dcim.location', {
      onDelete: 'cascade',
      reverse: 'children',
      narrowBy: { site_id: 'site' },
    }),
    status: choice(locationStatuses, { default: 'active' }),
    tenant: link('tenancy.tenant', { reverse: 'locations' }),
    facility: text({ max: 50, searchWeight: 100 }),
    ...primaryFields,
    prefix_count: count('prefix_set'),
    rack_count: count('subtree__racks'),
    device_count: count('subtree__devices'),
  },
  unique: namedWithin('site', 'parent'),
  filters: siteFilters('site'),
  brief: ['name', 'slug', 'description', 'rack_count', '_depth'],
  searchShows: ['site', 'status', 'tenant', 'facility', 'description'],
  clone: ['site', 'parent', 'status', 'tenant', 'facility', 'description'],
  listColumns: [
    'name',
    'site',
    'status',
    'facility',
    'tenant',
    'rack_count',
    'device_count',
    'description',
  ],
});
