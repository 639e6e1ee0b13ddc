import { count, defineModel } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields, uniqueNameFields } from '../common/fields.ts';

export const clusterType = defineModel('virtualization.clustertype', {
  name: 'cluster type',
  summary: 'The technology of clusters, such as vSphere or Proxmox.',
  features: standardFeatures,
  fields: {
    ...uniqueNameFields,
    ...primaryFields,
    cluster_count: count('clusters'),
  },
  brief: ['name', 'slug', 'description', 'cluster_count'],
  searchShows: ['description'],
  listColumns: ['name', 'cluster_count', 'description'],
});
