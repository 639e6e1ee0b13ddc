import { count, defineModel } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields, uniqueNameFields } from '../common/fields.ts';

export const clusterGroup = defineModel('virtualization.clustergroup', {
  name: 'cluster group',
  summary: 'Clusters that belong together.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    ...uniqueNameFields,
    ...primaryFields,
    cluster_count: count('clusters'),
  },
  brief: ['name', 'slug', 'description', 'cluster_count'],
  searchShows: ['description'],
  listColumns: ['name', 'cluster_count', 'description'],
});
