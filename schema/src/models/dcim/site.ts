import {
  byLink,
  choice,
  count,
  defineModel,
  link,
  many,
  text,
  timeZone,
} from '../../declare/index.ts';
import { containing } from '../../registry/params.ts';
import { standardFeatures } from '../common/features.ts';
import { positionFields, primaryFields, uniqueNameFields } from '../common/fields.ts';
import { typedAs } from '../common/graphql.ts';
import { siteStatuses } from './choices.ts';

export const site = defineModel('dcim.site', {
  name: 'site',
  summary: 'A building or campus that houses equipment.',
  features: [...standardFeatures, 'contacts', 'image_attachments'],
  fields: {
    ...uniqueNameFields,
    name: text({ required: true, unique: true, max: 100, natural: true, searchWeight: 100 }),
    status: choice(siteStatuses, { default: 'active' }),
    region: link('dcim.region', { onDelete: 'clear', reverse: 'sites' }),
    group: link('dcim.sitegroup', { onDelete: 'clear', reverse: 'sites' }),
    tenant: link('tenancy.tenant', { reverse: 'sites' }),
    facility: text({ max: 50, searchWeight: 100 }),
    time_zone: timeZone({ nullable: true, description: 'The time zone that it is in.' }),
    physical_address: text({ max: 200, searchWeight: 2000, description: 'Where it is.' }),
    shipping_address: text({
      max: 200,
      searchWeight: 2000,
      description: 'Where deliveries go, if elsewhere.',
    }),
    ...positionFields,
    ...primaryFields,
    asns: many('ipam.asn', { description: 'The autonomous systems that are present there.' }),
    circuit_count: count('circuit_terminations'),
    prefix_count: count('prefix_set'),
    device_count: count('devices'),
    rack_count: count('racks'),
    virtualmachine_count: count('virtual_machines'),
    vlan_count: count('vlans'),
  },
  filters: byLink('asn', 'asns', 'asn'),
  quickSearch: (term) => [
    ...containing(term, [
      'name',
      'facility',
      'description',
      'physical_address',
      'shipping_address',
      'comments',
    ]),
    /^\d{1,10}$/.test(term) ? { asns__asn: term } : [],
  ],
  brief: ['name', 'description', 'slug'],
  searchShows: ['region', 'group', 'status', 'tenant', 'facility', 'description'],
  clone: [
    'status',
    'region',
    'group',
    'tenant',
    'facility',
    'time_zone',
    'physical_address',
    'shipping_address',
    'latitude',
    'longitude',
    'description',
  ],
  listColumns: ['name', 'status', 'facility', 'region', 'group', 'tenant', 'description'],
  graphql: { filters: typedAs('TreeNodeFilter', 'region_id', 'group_id') },
});
