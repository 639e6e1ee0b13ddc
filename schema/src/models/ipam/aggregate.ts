import { date, defineModel, ipNetwork, link } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import {
  byIp,
  cidrOf,
  containmentIndex,
  familyOf,
  prefixSearch,
  utilization,
} from './addressing.ts';

export const aggregate = defineModel('ipam.aggregate', {
  name: 'aggregate',
  summary: 'A block of address space that a registry gave you.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    family: familyOf('prefix'),
    prefix: ipNetwork({
      required: true,
      searchWeight: 120,
      description: 'The block, as in `10.0.0.0/8`.',
    }),
    rir: link('ipam.rir', { required: true, reverse: 'aggregates' }),
    tenant: link('tenancy.tenant', { reverse: 'aggregates' }),
    date_added: date({ searchWeight: 2000, description: 'The day that you got it.' }),
    ...primaryFields,
    utilization: utilization('The share of it that prefixes cover, in percent.'),
  },
  display: 'prefix',
  ordering: ['prefix'],
  naturalKey: ['prefix'],
  indexes: [containmentIndex('ipam_aggregate', 'prefix')],
  filters: {
    prefix: byIp((ip) => ({ prefix: cidrOf(ip) }), 'This network.'),
    contains: byIp(
      (ip) => ({ prefix__net_contains: cidrOf(ip) }),
      'An address or smaller network that it holds.',
    ),
  },
  quickSearch: prefixSearch,
  brief: ['family', 'prefix', 'description'],
  searchShows: ['rir', 'tenant', 'description'],
  clone: ['rir', 'tenant', 'date_added', 'description'],
  listColumns: ['prefix', 'rir', 'tenant', 'utilization', 'date_added', 'description'],
  graphql: {
    scalars: { family: 'IPAddressFamilyType' },
    filters: {
      family: { input: 'IPAddressFamilyEnum' },
      contains: { param: 'contains', input: '[String]' },
    },
  },
});
