import { choice, defineModel, link, text, via } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { typedAs } from '../common/graphql.ts';
import { distanceFields } from '../common/measures.ts';
import { linkStatuses } from '../dcim/cable-choices.ts';
import { wirelessAuthenticationFields } from './authentication.ts';

export const wirelessLink = defineModel('wireless.wirelesslink', {
  name: 'wireless link',
  summary: 'A point-to-point radio link between two interfaces.',
  features: standardFeatures,
  fields: {
    interface_a: link('dcim.interface', {
      required: true,
      description: 'The interface at its A end.',
    }),
    interface_b: link('dcim.interface', {
      required: true,
      description: 'The interface at its B end.',
    }),
    ssid: text({ max: 32, searchWeight: 100 }),
    status: choice(linkStatuses, { default: 'connected' }),
    tenant: link('tenancy.tenant', { reverse: 'wireless_links' }),
    ...wirelessAuthenticationFields,
    ...distanceFields,
    ...primaryFields,
    _interface_a_device: via('interface_a__device'),
    _interface_b_device: via('interface_b__device'),
  },
  display: { uses: ['ssid'], value: ({ id, ssid }) => ssid || `#${id}` },
  unique: [['interface_a', 'interface_b']],
  quickSearch: ['ssid', 'description', 'comments'],
  brief: ['ssid', 'description'],
  searchShows: ['status', 'tenant', 'description'],
  clone: ['ssid', 'status'],
  listColumns: ['ssid', 'interface_a', 'interface_b', 'status', 'tenant', 'description'],
  graphql: {
    filters: {
      ...typedAs('FloatFilterLookup', 'distance'),
      auth_type: { input: 'WirelessAuthTypeEnum' },
      auth_cipher: { input: 'WirelessAuthCipherEnum' },
    },
  },
});
