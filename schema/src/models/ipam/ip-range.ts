import { sql } from 'drizzle-orm';
import {
  bigInteger,
  boolean,
  choice,
  defineModel,
  expression,
  ipAddress,
  link,
} from '../../declare/index.ts';
import { containing } from '../../registry/params.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { fromParams } from '../common/graphql.ts';
import {
  byAddress,
  byIp,
  cidrOf,
  familyOf,
  forIp,
  hostIndex,
  rangeHolding,
  rangeName,
  utilization,
} from './addressing.ts';
import { ipRangeStatuses } from './choices.ts';

export const ipRange = defineModel('ipam.iprange', {
  name: 'IP range',
  summary: 'A span of addresses, such as a DHCP pool.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    family: familyOf('start_address'),
    start_address: ipAddress({
      required: true,
      searchWeight: 100,
      description: 'Its first address, with the prefix length.',
    }),
    end_address: ipAddress({
      required: true,
      searchWeight: 300,
      description: 'Its last address, with the prefix length.',
    }),
    size: expression(
      bigInteger({ required: true }),
      (row) => sql`${row}.end_address - ${row}.start_address + 1`,
      { description: 'How many addresses it spans.' },
    ),
    vrf: link('ipam.vrf', { reverse: 'ip_ranges' }),
    tenant: link('tenancy.tenant', { reverse: 'ip_ranges' }),
    status: choice(ipRangeStatuses, { default: 'active' }),
    role: link('ipam.role', { onDelete: 'clear', reverse: 'ip_ranges' }),
    ...primaryFields,
    mark_populated: boolean({
      description: 'Treats its addresses as taken, so that none can be created in it.',
    }),
    mark_utilized: boolean(),
    utilization: utilization('The share of its addresses that exist, in percent.'),
  },
  display: {
    uses: ['start_address', 'end_address'],
    value: (row) => rangeName(row.start_address, row.end_address),
  },
  ordering: ['^vrf_id', 'start_address'],
  naturalKey: ['start_address', 'end_address', 'vrf'],
  indexes: [hostIndex('ipam_iprange', 'start_address'), hostIndex('ipam_iprange', 'end_address')],
  filters: {
    start_address: byAddress('start_address'),
    end_address: byAddress('end_address'),
    contains: byIp(rangeHolding, 'An address that it holds.'),
    parent: {
      ...byIp(
        (ip) => ({
          start_address__net_host_contained: cidrOf(ip),
          end_address__net_host_contained: cidrOf(ip),
        }),
        'A network that holds all of it.',
      ),
      everyValueCounts: true,
    },
  },
  quickSearch: (term) => [
    ...containing(term, ['description', 'start_address', 'end_address']),
    forIp(term, rangeHolding),
  ],
  brief: ['family', 'start_address', 'end_address', 'description'],
  searchShows: ['vrf', 'tenant', 'status', 'role', 'description'],
  clone: ['vrf', 'tenant', 'status', 'role', 'description', 'mark_populated', 'mark_utilized'],
  listColumns: [
    'start_address',
    'end_address',
    'size',
    'vrf',
    'status',
    'role',
    'tenant',
    'utilization',
    'description',
  ],
  graphql: {
    scalars: { family: 'IPAddressFamilyType' },
    filters: {
      ...fromParams(['parent', 'contains'], '[String]'),
      size: { input: 'IntegerLookup' },
    },
  },
});
