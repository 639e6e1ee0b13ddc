import { byLink, choice, defineModel, link, linkToAny } from '../../declare/index.ts';
import { trackedFeatures } from '../common/features.ts';
import { INTERFACES } from '../common/interfaces.ts';
import { tunnelTerminationRoles } from './choices.ts';

export const tunnelTermination = defineModel('vpn.tunneltermination', {
  name: 'tunnel termination',
  summary: 'The interface at one end of a tunnel.',
  features: [...trackedFeatures, 'custom_fields', 'custom_links', 'tags'],
  fields: {
    tunnel: link('vpn.tunnel', { required: true, onDelete: 'cascade', reverse: 'terminations' }),
    role: choice(tunnelTerminationRoles, {
      required: true,
      description: 'Its part in the topology.',
    }),
    termination: linkToAny(INTERFACES, {
      required: true,
      reverse: 'tunnel_terminations',
      description: 'The interface where the tunnel ends.',
    }),
    outside_ip: link('ipam.ipaddress', {
      reverse: 'tunnel_terminations',
      description: 'The address that the wrapped packets use.',
    }),
  },
  display: {
    uses: ['tunnel'],
    value: async ({ id }, read) => `${await read('tunnel')}: Termination ${id}`,
  },
  ordering: ['tunnel', 'role'],
  unique: [['termination']],
  filters: {
    ...byLink('interface', 'interface', 'name'),
    ...byLink('vminterface', 'vminterface', 'name'),
  },
  listColumns: ['tunnel', 'role', 'termination', 'outside_ip'],
  changesRelateTo: 'tunnel',
});
