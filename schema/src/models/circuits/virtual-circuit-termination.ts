import { by, byLink, choice, defineModel, link, text } from '../../declare/index.ts';
import { labelIn } from '../common/display.ts';
import { extensibleFeatures } from '../common/features.ts';
import { virtualCircuitTerminationRoles } from './choices.ts';

export const virtualCircuitTermination = defineModel('circuits.virtualcircuittermination', {
  name: 'virtual circuit termination',
  summary: 'The interface at one end of a virtual circuit.',
  features: [...extensibleFeatures, 'custom_links'],
  fields: {
    virtual_circuit: link('circuits.virtualcircuit', {
      required: true,
      onDelete: 'cascade',
      reverse: 'terminations',
    }),
    role: choice(virtualCircuitTerminationRoles, {
      default: 'peer',
      description: 'Its part in the topology.',
    }),
    interface: link('dcim.interface', {
      required: true,
      unique: true,
      onDelete: 'cascade',
      reverse: 'virtual_circuit_termination',
    }),
    description: text({ max: 200, searchWeight: 500 }),
  },
  display: {
    uses: ['virtual_circuit', 'role'],
    value: async ({ role }, read) =>
      `${await read('virtual_circuit')}: ${labelIn(virtualCircuitTerminationRoles, role)} termination`,
  },
  ordering: ['virtual_circuit', 'role'],
  filters: {
    ...byLink('provider', 'virtual_circuit__provider_network__provider'),
    ...byLink('provider_account', 'virtual_circuit__provider_account', 'account'),
    provider_network_id: by('virtual_circuit__provider_network'),
  },
  quickSearch: ['virtual_circuit__cid', 'description'],
  brief: ['virtual_circuit', 'role', 'interface', 'description'],
  searchShows: ['virtual_circuit', 'role', 'description'],
  listColumns: ['virtual_circuit', 'role', 'interface', 'description'],
  changesRelateTo: 'virtual_circuit',
});
