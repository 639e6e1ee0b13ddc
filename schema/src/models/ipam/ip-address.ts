import { sql } from 'drizzle-orm';
import {
  boolean,
  by,
  byLink,
  choice,
  custom,
  defineModel,
  ipAddress as ipAddressField,
  flag,
  link,
  linkToAny,
  text,
  writeOnly,
} from '../../declare/index.ts';
import { containing } from '../../registry/params.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { deviceInterfaceFilters, interfaceHostFilters, INTERFACES } from '../common/interfaces.ts';
import {
  byAddress,
  byIp,
  cidrOf,
  containmentIndex,
  familyOf,
  hostIndex,
  vrfPresenceFilters,
} from './addressing.ts';
import { ipAddressRoles, ipAddressStatuses } from './choices.ts';

export const ipAddress = defineModel('ipam.ipaddress', {
  name: 'IP address',
  summary: 'One address with its prefix length, and the interface that has it.',
  features: [...standardFeatures, 'contacts'],
  plentiful: true,
  fields: {
    family: familyOf('address'),
    address: ipAddressField({
      required: true,
      searchWeight: 100,
      description: 'The address with its prefix length, as in `192.0.2.1/24`.',
    }),
    vrf: link('ipam.vrf', { reverse: 'ip_addresses' }),
    tenant: link('tenancy.tenant', { reverse: 'ip_addresses' }),
    status: choice(ipAddressStatuses, { default: 'active' }),
    role: choice(ipAddressRoles, { description: 'The special part that it plays, if any.' }),
    assigned_object: linkToAny([...INTERFACES, 'ipam.fhrpgroup'], {
      reverse: 'ip_addresses',
      union: 'IPAddressAssignmentType',
      description: 'The interface or FHRP group that has it.',
    }),
    is_primary: writeOnly(boolean({ nullable: true }), {
      label: 'Primary',
      description: 'Makes it the primary address of its device or virtual machine, or ends that.',
    }),
    is_oob: writeOnly(boolean({ nullable: true }), {
      label: 'Out-of-band',
      description: 'Makes it the out-of-band address of its device, or ends that.',
    }),
    nat_inside: link('ipam.ipaddress', {
      onDelete: 'clear',
      reverse: 'nat_outside',
      description: 'The inside address that this one is the translation of.',
    }),
    dns_name: text({
      max: 255,
      searchWeight: 300,
      format: [
        /^([\w-]+|\*)(\.[\w-]+)*\.?$/,
        'Use letters, digits, "-", "_" and dots only, and "*" only as the first label.',
      ],
      description: 'Its host name.',
    }),
    ...primaryFields,
  },
  display: 'address',
  ordering: ['address'],
  naturalKey: ['address', 'vrf'],
  indexes: [
    hostIndex('ipam_ipaddress', 'address'),
    // With the plain columns too, gaps and counts are read from the index alone.
    {
      name: 'vrf_host',
      on: [sql`coalesce(vrf_id, 0)`, sql`(host(address)::inet)`, 'vrf_id', 'address'],
    },
    containmentIndex('ipam_ipaddress', 'address'),
  ],
  handle: 'address',
  filters: {
    address: byAddress('address'),
    parent: {
      ...byIp((ip) => ({ address__net_host_contained: cidrOf(ip) }), 'A network that holds it.'),
      everyValueCounts: true,
    },
    ...vrfPresenceFilters,
    ...interfaceHostFilters(),
    ...deviceInterfaceFilters(),
    assigned: flag({ assigned_object_id__isnull: false }, 'Whether anything has it.'),
    assigned_to_interface: flag(
      { assigned_object_type__in: INTERFACES },
      'Whether an interface has it.',
    ),
    assigned_object: custom(
      text(),
      () => ({}),
      'Has no effect. Ansible sends it when it looks an address up.',
    ),
    mask_length: by('address__net_mask_length'),
    ...byLink('interface', 'interface', 'name'),
    ...byLink('vminterface', 'vminterface', 'name'),
    fhrpgroup_id: by('fhrpgroup'),
    service_id: by('services'),
  },
  quickSearch: (term) => [
    ...containing(term, ['dns_name', 'description']),
    { address__istartswith: term },
  ],
  brief: ['family', 'address', 'description'],
  searchShows: ['vrf', 'tenant', 'status', 'role', 'description'],
  clone: ['vrf', 'tenant', 'status', 'role', 'dns_name', 'description'],
  listColumns: [
    'address',
    'vrf',
    'status',
    'role',
    'tenant',
    'assigned_object',
    'dns_name',
    'description',
  ],
  changesRelateTo: 'assigned_object',
  rest: {
    include: ['nat_outside'],
    ignored: ['is_primary', 'is_oob'],
    plainWithin: { nat_inside: ['family'], nat_outside: ['family'] },
  },
  graphql: {
    scalars: { family: 'IPAddressFamilyType' },
    filters: {
      family: { input: 'IPAddressFamilyEnum' },
      assigned: { param: 'assigned' },
      parent: { param: 'parent', input: '[String]' },
      nat_outside_id: {},
    },
  },
});
