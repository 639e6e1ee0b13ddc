import { count, defineModel } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { namedWithin, nameFields, parentIn, primaryFields } from '../common/fields.ts';

export const region = defineModel('dcim.region', {
  name: 'region',
  summary: 'A geographic area that holds sites, such as a country or city.',
  features: [...standardFeatures, 'contacts'],
  tree: true,
  fields: {
    ...nameFields,
    parent: parentIn('dcim.region'),
    ...primaryFields,
    prefix_count: count('prefix_set'),
    site_count: count('subtree__sites'),
  },
  unique: namedWithin('parent'),
  brief: ['name', 'slug', 'description', 'site_count', '_depth'],
  searchShows: ['parent', 'description'],
  listColumns: ['name', 'parent', 'site_count', 'prefix_count', 'description'],
});
