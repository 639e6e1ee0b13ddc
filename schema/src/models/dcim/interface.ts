import { sql } from 'drizzle-orm';
import {
  bigInteger,
  boolean,
  by,
  byLink,
  choice,
  decimal,
  defineModel,
  expression,
  integer,
  link,
  many,
  smallInteger,
  wwn,
} from '../../declare/index.ts';
import { fromParams } from '../common/graphql.ts';
import {
  addressedFields,
  interfaceFilters,
  interfaceOrdering,
  vlanFields,
} from '../common/interfaces.ts';
import { wirelessChannels } from '../wireless/channels.ts';
import { wirelessRoles } from '../wireless/choices.ts';
import { endpointFields, endpointFilters } from './cabling.ts';
import {
  componentFields,
  componentFilters,
  componentTraits,
  onDeviceOrModule,
} from './components.ts';
import {
  duplexModes,
  interfaceModes,
  interfacePoeModes,
  interfacePoeTypes,
} from './interface-choices.ts';
import { chassisFilters, interfaceKindFilter } from './interface-kinds.ts';
import { interfaceTypes } from './interface-types.ts';

export const deviceInterface = defineModel('dcim.interface', {
  name: 'interface',
  summary: 'A network port of a device: physical, virtual or wireless.',
  ...componentTraits,
  plentiful: true,
  fields: {
    ...onDeviceOrModule('interfaces'),
    vdcs: many('dcim.virtualdevicecontext', {
      reverse: 'interfaces',
      narrowBy: { device_id: 'device' },
      description: 'The device contexts that it is given to.',
    }),
    ...componentFields,
    type: choice(interfaceTypes, {
      required: true,
      description: 'Its physical form, or the kind of virtual interface that it is.',
    }),
    enabled: boolean({ default: true }),
    parent: link('dcim.interface', {
      onDelete: 'restrict',
      reverse: 'child_interfaces',
      narrowBy: { virtual_chassis_member_id: 'device' },
    }),
    bridge: link('dcim.interface', {
      onDelete: 'clear',
      reverse: 'bridge_interfaces',
      narrowBy: { virtual_chassis_member_id: 'device' },
    }),
    lag: link('dcim.interface', {
      onDelete: 'clear',
      reverse: 'member_interfaces',
      narrowBy: { virtual_chassis_member_id: 'device' },
      description: 'The link aggregation group that it is a member of.',
    }),
    mtu: integer({ min: 1, max: 65536, searchWeight: 2000 }),
    ...addressedFields,
    speed: bigInteger({ unit: 'kbit/s', searchWeight: 2000, description: 'Its speed in kbit/s.' }),
    duplex: choice(duplexModes, { description: 'Whether it sends and receives at once.' }),
    wwn: wwn({ searchWeight: 300, description: 'Its Fibre Channel world wide name.' }),
    mgmt_only: boolean(),
    mode: choice(interfaceModes),
    rf_role: choice(wirelessRoles),
    rf_channel: choice(wirelessChannels, { description: 'The radio channel that it uses.' }),
    poe_mode: choice(interfacePoeModes),
    poe_type: choice(interfacePoeTypes),
    rf_channel_frequency: decimal({
      unit: 'MHz',
      digits: [8, 3],
      description: 'The centre of its channel, in MHz.',
    }),
    rf_channel_width: decimal({
      unit: 'MHz',
      digits: [7, 3],
      description: 'The width of its channel, in MHz.',
    }),
    tx_power: smallInteger({
      unit: 'dBm',
      min: -40,
      max: 127,
      description: 'Its transmit power in dBm.',
    }),
    ...vlanFields('interfaces', { available_on_device: 'device' }),
    vlan_translation_policy: link('ipam.vlantranslationpolicy'),
    ...endpointFields,
    wireless_link: link('wireless.wirelesslink', {
      onDelete: 'clear',
      readOnly: true,
      description: 'The point-to-point radio link that it is an end of.',
    }),
    wireless_lans: many('wireless.wirelesslan', {
      reverse: 'interfaces',
      description: 'The wireless LANs that it serves or joins.',
    }),
    vrf: link('ipam.vrf', { onDelete: 'clear', reverse: 'interfaces' }),
    _occupied: expression(
      boolean(),
      (row) =>
        sql`${row}.mark_connected or ${row}.cable_id is not null or ${row}.wireless_link_id is not null`,
      { description: 'Whether it has a cable or wireless link, or is marked as connected.' },
    ),
  },
  ordering: ['device', ...interfaceOrdering],
  filters: {
    ...componentFilters,
    ...endpointFilters,
    ...interfaceFilters,
    ...chassisFilters,
    kind: interfaceKindFilter,
    ...byLink('vdc', 'vdcs', 'name'),
    vdc_identifier: by('vdcs__identifier'),
    wireless_lan_id: by('wireless_lans'),
    virtual_circuit_id: by('virtual_circuit_termination__virtual_circuit'),
    virtual_circuit_termination_id: by('virtual_circuit_termination'),
  },
  quickSearch: ['name', 'label', 'description'],
  brief: ['device', 'name', 'description', 'cable', '_occupied'],
  searchShows: ['device', 'label', 'type', 'wwn', 'description'],
  clone: [
    'device',
    'module',
    'parent',
    'bridge',
    'lag',
    'type',
    'mgmt_only',
    'mtu',
    'mode',
    'speed',
    'duplex',
    'rf_role',
    'rf_channel',
    'rf_channel_frequency',
    'rf_channel_width',
    'tx_power',
    'poe_mode',
    'poe_type',
    'vrf',
  ],
  listColumns: [
    'name',
    'device',
    'label',
    'enabled',
    'type',
    'lag',
    'mtu',
    'mode',
    'cable',
    'description',
  ],
  rest: { plain: ['cable_end'], include: ['bridge_interfaces', 'mac_addresses'] },
  graphql: {
    filters: {
      ...fromParams(['cabled', 'connected']),
      kind: { param: 'kind', input: 'InterfaceKindEnum' },
      vcdcs: { field: 'vdcs' },
    },
  },
});
