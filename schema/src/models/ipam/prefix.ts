import { sql } from 'drizzle-orm';
import {
  bigInteger,
  boolean,
  by,
  byLink,
  choice,
  defineModel,
  expression,
  integer,
  ipNetwork,
  link,
  linkToAny,
  type Mask,
} from '../../declare/index.ts';
import { modelOf } from '../../registry/catalog.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { PLACES, placesOf } from '../common/places.ts';
import {
  byIp,
  cidrOf,
  containmentIndex,
  familyOf,
  prefixSearch,
  utilization,
  vrfPresenceFilters,
} from './addressing.ts';
import { prefixStatuses } from './choices.ts';

/** The stored figure counts all prefixes, so it serves only those who may view them all. */
function amongVisible(counted: string, containment: '>>' | '<<'): Mask {
  return (stored, row, sight) => {
    const model = modelOf('ipam.prefix');
    if (sight.seesAll(model)) return stored;
    return sql`select count(${sql.raw(counted)}) from ipam_prefix relative
      where relative.prefix ${sql.raw(containment)} ${row}.prefix
        and coalesce(relative.vrf_id, 0) = coalesce(${row}.vrf_id, 0)
        and ${sight.sees(model, sql`relative`)}`;
  };
}

export const prefix = defineModel('ipam.prefix', {
  name: 'prefix',
  summary: 'An IPv4 or IPv6 network.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    family: familyOf('prefix'),
    prefix: ipNetwork({
      required: true,
      searchWeight: 110,
      description: 'The network, as in `192.0.2.0/24`.',
    }),
    vrf: link('ipam.vrf', { reverse: 'prefixes' }),
    scope: linkToAny(PLACES, { reverse: 'prefixes' }),
    tenant: link('tenancy.tenant', { reverse: 'prefixes' }),
    vlan: link('ipam.vlan', { reverse: 'prefixes' }),
    status: choice(prefixStatuses, { default: 'active' }),
    role: link('ipam.role', { onDelete: 'clear', reverse: 'prefixes' }),
    is_pool: boolean({ description: 'Whether its first and last addresses may be used too.' }),
    mark_utilized: boolean(),
    ...primaryFields,
    children: bigInteger({
      cached: true,
      readOnly: true,
      default: 0,
      description: 'How many prefixes of its VRF it holds.',
    }),
    _depth: integer({
      readOnly: true,
      default: 0,
      description: 'How many prefixes of its VRF hold it.',
    }),
    _children: expression(integer({ required: true }), (row) => sql`${row}.children`, {
      rest: false,
      description: 'The same as `children`.',
    }),
    ...placesOf('scope', 'prefix_set'),
    utilization: utilization('The share of it that is in use, in percent.'),
  },
  display: 'prefix',
  ordering: ['^vrf_id', 'prefix'],
  naturalKey: ['prefix', 'vrf'],
  indexes: [
    containmentIndex('ipam_prefix', 'prefix'),
    { name: 'ipam_prefix_order', on: ['prefix', 'id'] },
  ],
  handle: 'prefix',
  filters: {
    prefix: byIp((ip) => ({ prefix: cidrOf(ip) }), 'This network.'),
    within: byIp(
      (ip) => ({ prefix__net_contained: cidrOf(ip) }),
      'A larger network that holds it.',
    ),
    within_include: byIp(
      (ip) => ({ prefix__net_contained_or_equal: cidrOf(ip) }),
      'A network that holds or equals it.',
    ),
    contains: byIp(
      (ip, hasLength) => ({
        [hasLength ? 'prefix__net_contains_or_equals' : 'prefix__net_contains']: cidrOf(ip),
      }),
      'An address or network that it holds.',
    ),
    ...vrfPresenceFilters,
    depth: by('_depth'),
    mask_length: by('prefix__net_mask_length'),
    ...byLink('vlan_group', 'vlan__group'),
    vlan_vid: by('vlan__vid'),
  },
  quickSearch: prefixSearch,
  brief: ['family', 'prefix', 'description', '_depth'],
  searchShows: ['scope', 'vrf', 'tenant', 'vlan', 'status', 'role', 'description'],
  clone: [
    'scope_type',
    'scope_id',
    'vrf',
    'tenant',
    'vlan',
    'status',
    'role',
    'is_pool',
    'mark_utilized',
    'description',
  ],
  listColumns: [
    'prefix',
    'status',
    'children',
    'vrf',
    'utilization',
    'tenant',
    'scope',
    'vlan',
    'role',
    'description',
  ],
  access: {
    masks: {
      _depth: amongVisible('distinct relative.prefix', '>>'),
      children: amongVisible('*', '<<'),
      _children: amongVisible('*', '<<'),
    },
  },
  rest: { emptiedByPut: ['scope_type', 'scope_id'] },
  graphql: {
    scalars: { family: 'IPAddressFamilyType' },
    filters: {
      family: { input: 'IPAddressFamilyEnum' },
      contains: { param: 'contains', input: '[String]' },
    },
  },
});
