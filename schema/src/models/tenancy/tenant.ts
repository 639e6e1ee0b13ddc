import { count, defineModel, link, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { namedWithin, nameFields, primaryFields } from '../common/fields.ts';
import { typedAs } from '../common/graphql.ts';

export const tenant = defineModel('tenancy.tenant', {
  name: 'tenant',
  summary: 'A customer or department that objects are dedicated to.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    ...nameFields,
    name: text({ required: true, max: 100, natural: true, searchWeight: 100 }),
    group: link('tenancy.tenantgroup', { onDelete: 'clear', reverse: 'tenants' }),
    ...primaryFields,
    circuit_count: count('circuits'),
    device_count: count('devices'),
    ipaddress_count: count('ip_addresses'),
    prefix_count: count('prefixes'),
    rack_count: count('racks'),
    site_count: count('sites'),
    virtualmachine_count: count('virtual_machines'),
    vlan_count: count('vlans'),
    vrf_count: count('vrfs'),
    cluster_count: count('clusters'),
  },
  unique: namedWithin('group'),
  brief: ['name', 'slug', 'description'],
  searchShows: ['group', 'description'],
  clone: ['group', 'description'],
  listColumns: ['name', 'group', 'circuit_count', 'device_count', 'ipaddress_count', 'description'],
  graphql: { filters: typedAs('TreeNodeFilter', 'group_id') },
});
