import { bigInteger, choice, count, defineModel, link, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { tunnelEncapsulations, tunnelStatuses } from './choices.ts';

export const tunnel = defineModel('vpn.tunnel', {
  name: 'tunnel',
  summary: 'A virtual link that carries traffic inside other packets.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    name: text({ required: true, unique: true, max: 100, natural: true, searchWeight: 100 }),
    status: choice(tunnelStatuses, { required: true }),
    group: link('vpn.tunnelgroup', { reverse: 'tunnels' }),
    encapsulation: choice(tunnelEncapsulations, {
      required: true,
      description: 'The protocol that wraps its traffic.',
    }),
    ipsec_profile: link('vpn.ipsecprofile', { reverse: 'tunnels' }),
    tenant: link('tenancy.tenant', { reverse: 'tunnels' }),
    tunnel_id: bigInteger({
      searchWeight: 300,
      label: 'Tunnel ID',
      description: 'Its number on the devices.',
    }),
    ...primaryFields,
    terminations_count: count('terminations'),
  },
  unique: [{ fields: ['group', 'name'], nullsEqual: ['group'] }],
  brief: ['name', 'description'],
  searchShows: ['group', 'status', 'encapsulation', 'tenant', 'tunnel_id', 'description'],
  clone: ['status', 'encapsulation', 'ipsec_profile', 'tenant'],
  listColumns: [
    'name',
    'group',
    'status',
    'encapsulation',
    'tenant',
    'tunnel_id',
    'terminations_count',
    'description',
  ],
});
