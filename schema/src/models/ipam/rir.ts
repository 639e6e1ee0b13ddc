import { boolean, count, defineModel } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields, uniqueNameFields } from '../common/fields.ts';

export const rir = defineModel('ipam.rir', {
  name: 'RIR',
  summary: 'A registry or standard that hands out address space and AS numbers.',
  features: standardFeatures,
  fields: {
    ...uniqueNameFields,
    is_private: boolean({ description: 'Whether its space is for private use.' }),
    ...primaryFields,
    aggregate_count: count('aggregates'),
  },
  brief: ['name', 'slug', 'description', 'aggregate_count'],
  searchShows: ['description'],
  listColumns: ['name', 'aggregate_count', 'description'],
});
