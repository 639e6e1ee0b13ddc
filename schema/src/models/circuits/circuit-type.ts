import { color, count, defineModel } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields, uniqueNameFields } from '../common/fields.ts';

export const circuitType = defineModel('circuits.circuittype', {
  name: 'circuit type',
  summary: 'A kind of circuit, such as transit or dark fibre.',
  features: standardFeatures,
  fields: {
    ...uniqueNameFields,
    color: color(),
    ...primaryFields,
    circuit_count: count('circuits'),
  },
  brief: ['name', 'slug', 'description', 'circuit_count'],
  searchShows: ['description'],
  listColumns: ['name', 'color', 'circuit_count', 'description'],
});
