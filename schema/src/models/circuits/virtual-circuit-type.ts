import { color, count, defineModel } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields, uniqueNameFields } from '../common/fields.ts';

export const virtualCircuitType = defineModel('circuits.virtualcircuittype', {
  name: 'virtual circuit type',
  summary: 'A kind of virtual circuit.',
  features: standardFeatures,
  fields: {
    ...uniqueNameFields,
    color: color(),
    ...primaryFields,
    virtual_circuit_count: count('virtual_circuits'),
  },
  brief: ['name', 'slug', 'description', 'virtual_circuit_count'],
  searchShows: ['description'],
  listColumns: ['name', 'color', 'virtual_circuit_count', 'description'],
});
