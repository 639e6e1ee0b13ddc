import { by, choice, defineModel, link, linkToAny, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { PLACES, placesOf } from '../common/places.ts';
import { wirelessAuthenticationFields } from './authentication.ts';
import { wirelessLanStatuses } from './choices.ts';

export const wirelessLan = defineModel('wireless.wirelesslan', {
  name: 'wireless LAN',
  summary: 'A wireless network that stations join by its SSID.',
  features: standardFeatures,
  fields: {
    ssid: text({ required: true, max: 32, searchWeight: 100 }),
    group: link('wireless.wirelesslangroup', { onDelete: 'clear', reverse: 'wireless_lans' }),
    status: choice(wirelessLanStatuses, { default: 'active' }),
    vlan: link('ipam.vlan', {
      reverse: 'wirelesslan_set',
      description: 'The VLAN that it is bridged to.',
    }),
    scope: linkToAny(PLACES),
    tenant: link('tenancy.tenant', { reverse: 'wireless_lans' }),
    ...wirelessAuthenticationFields,
    ...primaryFields,
    ...placesOf('scope', 'wireless_lans'),
  },
  display: 'ssid',
  ordering: ['ssid'],
  naturalKey: ['ssid'],
  handle: 'ssid',
  filters: { interface_id: by('interfaces') },
  quickSearch: ['ssid', 'description', 'comments'],
  brief: ['ssid', 'description'],
  searchShows: ['group', 'status', 'vlan', 'tenant', 'scope', 'description'],
  clone: ['ssid', 'group', 'scope_type', 'scope_id', 'tenant', 'description'],
  listColumns: ['ssid', 'group', 'status', 'vlan', 'tenant', 'scope', 'description'],
  rest: { emptiedByPut: ['scope_type', 'scope_id'] },
  graphql: {
    filters: {
      auth_type: { input: 'WirelessAuthTypeEnum' },
      auth_cipher: { input: 'WirelessAuthCipherEnum' },
    },
  },
});
