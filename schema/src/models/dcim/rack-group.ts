import { count, defineModel } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields, uniqueNameFields } from '../common/fields.ts';

export const rackGroup = defineModel('dcim.rackgroup', {
  name: 'rack group',
  summary: 'Racks that belong together, such as a row or a pod.',
  features: standardFeatures,
  fields: {
    ...uniqueNameFields,
    ...primaryFields,
    rack_count: count('racks'),
  },
  brief: ['name', 'slug', 'description', 'rack_count'],
  searchShows: ['description'],
  listColumns: ['name', 'rack_count', 'description'],
});
