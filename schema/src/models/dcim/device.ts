import {
  by,
  byLink,
  choice,
  count,
  decimal,
  defineModel,
  having,
  integer,
  link,
  smallInteger,
  text,
  via,
} from '../../declare/index.ts';
import { qualified } from '../common/display.ts';
import { standardFeatures } from '../common/features.ts';
import { positionFields, primaryFields } from '../common/fields.ts';
import { spacedAliases, typedAs } from '../common/graphql.ts';
import {
  configContextFields,
  hostFilters,
  hostSearch,
  nestedPrimaryIps,
  primaryIp,
} from '../common/hosts.ts';
import { siteFilters } from '../common/places.ts';
import { deviceAirflows, deviceFaces, deviceStatuses } from './choices.ts';
import { partAliases, partFilters } from './components.ts';

export const device = defineModel('dcim.device', {
  name: 'device',
  summary: 'A piece of hardware, such as a switch, server or patch panel.',
  features: [...standardFeatures, 'contacts', 'image_attachments'],
  fields: {
    name: text({ max: 64, natural: true, nullable: true, searchWeight: 100 }),
    device_type: link('dcim.devicetype', { required: true, reverse: 'instances' }),
    role: link('dcim.devicerole', {
      required: true,
      reverse: 'devices',
      description: 'What it is for.',
    }),
    tenant: link('tenancy.tenant', { reverse: 'devices' }),
    platform: link('dcim.platform', {
      onDelete: 'clear',
      reverse: 'devices',
      narrowBy: { available_for_device_type: 'device_type' },
    }),
    serial: text({ max: 50, searchWeight: 60 }),
    asset_tag: text({ unique: true, max: 50, nullable: true, searchWeight: 50 }),
    site: link('dcim.site', { required: true, reverse: 'devices' }),
    location: link('dcim.location', { reverse: 'devices', narrowBy: { site_id: 'site' } }),
    rack: link('dcim.rack', {
      reverse: 'devices',
      narrowBy: { site_id: 'site', location_id: 'location' },
    }),
    position: decimal({
      digits: [4, 1],
      min: 1,
      max: 100.5,
      description: 'The lowest unit that it takes up in its rack.',
    }),
    face: choice(deviceFaces, { description: 'The side of the rack that it is mounted on.' }),
    ...positionFields,
    parent_device: via('parent_bay__device', {
      rest: true,
      description: 'The device in whose bay it sits.',
    }),
    status: choice(deviceStatuses, { default: 'active' }),
    airflow: choice(deviceAirflows),
    primary_ip: primaryIp,
    primary_ip4: link('ipam.ipaddress', {
      unique: true,
      onDelete: 'clear',
      narrowBy: { device_id: 'id' },
    }),
    primary_ip6: link('ipam.ipaddress', {
      unique: true,
      onDelete: 'clear',
      narrowBy: { device_id: 'id' },
    }),
    oob_ip: link('ipam.ipaddress', {
      unique: true,
      onDelete: 'clear',
      narrowBy: { device_id: 'id' },
      description: 'The address of its out-of-band management.',
    }),
    cluster: link('virtualization.cluster', {
      onDelete: 'clear',
      reverse: 'devices',
      description: 'The cluster that it is a host of.',
    }),
    virtual_chassis: link('dcim.virtualchassis', {
      onDelete: 'clear',
      reverse: 'members',
      searchWeight: 200,
    }),
    vc_position: integer({ description: 'Its member number in the virtual chassis.' }),
    vc_priority: smallInteger({
      max: 255,
      description: 'Its priority in the election of the master.',
    }),
    ...primaryFields,
    config_template: link('extras.configtemplate', { reverse: 'devices' }),
    ...configContextFields,
    console_port_count: count('consoleports'),
    console_server_port_count: count('consoleserverports'),
    power_port_count: count('powerports'),
    power_outlet_count: count('poweroutlets'),
    interface_count: count('interfaces'),
    front_port_count: count('frontports'),
    rear_port_count: count('rearports'),
    device_bay_count: count('devicebays'),
    module_bay_count: count('modulebays'),
    inventory_item_count: count('inventoryitems'),
  },
  display: {
    uses: ['name', 'asset_tag', 'virtual_chassis', 'vc_position', 'device_type'],
    async value(row, read) {
      if (row.name) return qualified(row.name, row.asset_tag);
      if (row.virtual_chassis_id)
        return qualified(`${await read('virtual_chassis')}:${row.vc_position}`, row.asset_tag);
      const [maker, model] = await Promise.all([
        read('device_type__manufacturer'),
        read('device_type'),
      ]);
      return qualified(`${maker} ${model}`, row.asset_tag ?? row.id);
    },
  },
  unique: [
    { fields: ['name', 'site', 'tenant'], ignoreCase: ['name'], nullsEqual: ['tenant'] },
    ['rack', 'position', 'face'],
    ['virtual_chassis', 'vc_position'],
  ],
  filters: {
    ...hostFilters,
    ...partFilters('s'),
    device_bays: having('devicebays'),
    has_oob_ip: having('oob_ip'),
    virtual_chassis_member: having('virtual_chassis'),
    has_virtual_device_context: having('vdcs'),
    ...siteFilters('site'),
    ...byLink('manufacturer', 'device_type__manufacturer'),
    parent_device_id: by('parent_bay__device'),
    parent_bay_id: by('parent_bay'),
    ...byLink('cluster_group', 'cluster__group'),
    model: by('device_type__slug'),
    is_full_depth: by('device_type__is_full_depth'),
    serial: by('serial', { ignoreCase: true }),
  },
  quickSearch: hostSearch(
    'name',
    'virtual_chassis__name',
    'serial',
    'inventoryitems__serial',
    'asset_tag',
    'description',
    'comments',
  ),
  brief: ['name', 'description'],
  searchShows: [
    'site',
    'location',
    'rack',
    'status',
    'device_type',
    'role',
    'tenant',
    'platform',
    'serial',
    'asset_tag',
    'description',
  ],
  clone: [
    'device_type',
    'role',
    'tenant',
    'platform',
    'site',
    'location',
    'rack',
    'face',
    'status',
    'airflow',
    'cluster',
    'virtual_chassis',
  ],
  listColumns: [
    'name',
    'status',
    'tenant',
    'site',
    'location',
    'rack',
    'role',
    'device_type',
    'primary_ip',
  ],
  actions: ['render_config', 'napalm_read'],
  rest: {
    nested: {
      ...nestedPrimaryIps,
      oob_ip: nestedPrimaryIps.primary_ip,
      parent_bay: ['device', 'name'],
    },
    addedWithin: { parent_device: { device_bay: 'parent_bay' } },
  },
  graphql: {
    filters: {
      ...partAliases('s'),
      ...spacedAliases('device_bays'),
      ...typedAs('TreeNodeFilter', 'location_id'),
    },
  },
});
