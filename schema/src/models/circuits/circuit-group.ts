import { count, defineModel, link } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields, uniqueNameFields } from '../common/fields.ts';

export const circuitGroup = defineModel('circuits.circuitgroup', {
  name: 'circuit group',
  summary: 'Circuits that belong together, such as a link and its backup.',
  features: standardFeatures,
  fields: {
    ...uniqueNameFields,
    tenant: link('tenancy.tenant', { reverse: 'circuit_groups' }),
    ...primaryFields,
    circuit_count: count('assignments'),
  },
  brief: ['name'],
  searchShows: ['description'],
  listColumns: ['name', 'circuit_count', 'description'],
});
