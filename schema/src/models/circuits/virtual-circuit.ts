import { byLink, choice, defineModel, link, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { circuitStatuses } from './choices.ts';

export const virtualCircuit = defineModel('circuits.virtualcircuit', {
  name: 'virtual circuit',
  summary: 'A connection between interfaces that runs over a provider network.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    cid: text({ required: true, max: 100, searchWeight: 100, label: 'Circuit ID' }),
    provider_network: link('circuits.providernetwork', {
      required: true,
      reverse: 'virtual_circuits',
    }),
    provider_account: link('circuits.provideraccount', { reverse: 'virtual_circuits' }),
    type: link('circuits.virtualcircuittype', { required: true, reverse: 'virtual_circuits' }),
    status: choice(circuitStatuses, { default: 'active' }),
    tenant: link('tenancy.tenant', { reverse: 'virtual_circuits' }),
    ...primaryFields,
  },
  display: 'cid',
  ordering: ['provider_network', 'provider_account', 'cid'],
  unique: [
    ['provider_network', 'cid'],
    ['provider_account', 'cid'],
  ],
  handle: 'cid',
  filters: byLink('provider', 'provider_network__provider'),
  brief: ['provider_network', 'cid', 'description'],
  searchShows: ['provider_network', 'provider_account', 'status', 'tenant', 'description'],
  clone: ['provider_network', 'provider_account', 'status', 'tenant', 'description'],
  listColumns: [
    'cid',
    'provider_network',
    'provider_account',
    'status',
    'tenant',
    'type',
    'description',
  ],
});
