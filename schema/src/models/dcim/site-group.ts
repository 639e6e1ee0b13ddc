import { count, defineModel } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { namedWithin, nameFields, parentIn, primaryFields } from '../common/fields.ts';

export const siteGroup = defineModel('dcim.sitegroup', {
  name: 'site group',
  summary: 'Sites that belong together by function, such as branch offices.',
  features: [...standardFeatures, 'contacts'],
  tree: true,
  fields: {
    ...nameFields,
    parent: parentIn('dcim.sitegroup'),
    ...primaryFields,
    prefix_count: count('prefix_set'),
    site_count: count('subtree__sites'),
  },
  unique: namedWithin('parent'),
  brief: ['name', 'slug', 'description', 'site_count', '_depth'],
  searchShows: ['parent', 'description'],
  listColumns: ['name', 'parent', 'site_count', 'prefix_count', 'description'],
});
