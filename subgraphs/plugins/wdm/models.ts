import {
  boolean,
  by,
  choice,
  choices,
  decimal,
  defineModel,
  integer,
  json,
  link,
  many,
  markdown,
  provided,
  type RowOf,
  text,
} from 'plinth/plugin';

const nodeType = choices('WdmNodeKind', [
  ['terminal_mux', 'Terminal multiplexer'],
  ['oadm', 'OADM'],
  ['roadm', 'ROADM'],
  ['amplifier', 'Amplifier'],
]);
const grid = choices('WdmGrid', [
  ['dwdm_c_100ghz', 'DWDM C band, 100 GHz'],
  ['dwdm_c_50ghz', 'DWDM C band, 50 GHz'],
  ['dwdm_l_100ghz', 'DWDM L band, 100 GHz'],
  ['dwdm_l_50ghz', 'DWDM L band, 50 GHz'],
  ['cwdm', 'CWDM'],
  ['dwdm_100ghz', 'DWDM 100 GHz (the C band)', { group: 'Older names' }],
  ['dwdm_50ghz', 'DWDM 50 GHz (the C band)', { group: 'Older names' }],
]);
const fiberType = choices('WdmFiberType', [
  ['duplex', 'Duplex'],
  ['single_fiber', 'Single fibre'],
]);
const direction = choices('WdmDirection', [
  ['common', 'Common'],
  ['east', 'East'],
  ['west', 'West'],
]);
const role = choices('WdmLineRole', [
  ['tx', 'Transmit'],
  ['rx', 'Receive'],
  ['bidi', 'Both ways'],
]);
const channelStatus = choices('WdmChannelStatus', [
  ['available', 'Available', { color: 'gray' }],
  ['reserved', 'Reserved', { color: 'orange' }],
  ['active', 'Active', { color: 'green' }],
]);
const circuitStatus = choices('WdmCircuitStatus', [
  ['planned', 'Planned', { color: 'yellow' }],
  ['staged', 'Staged', { color: 'orange' }],
  ['active', 'Active', { color: 'green' }],
  ['decommissioned', 'Decommissioned', { color: 'gray' }],
]);

const features = [
  'change_logging',
  'custom_fields',
  'event_rules',
  'export_templates',
  'tags',
] as const;
const BASE = '/api/plugins/wdm';

const hardware = {
  node_type: choice(nodeType, { required: true, description: 'Only a ROADM can be reconfigured.' }),
  grid: choice(grid, {
    required: true,
    description: 'The wavelengths that its positions stand for.',
  }),
  description: text({ max: 200, searchWeight: 500 }),
};
const wavelength = {
  grid_position: integer({
    required: true,
    min: 1,
    max: 143,
    description: 'Its place in the grid, from 1.',
  }),
  label: text({
    max: 20,
    readOnly: true,
    searchWeight: 200,
    description: 'The grid’s name for the position.',
  }),
  wavelength_nm: decimal({
    digits: [6, 2],
    readOnly: true,
    label: 'Wavelength (nm)',
    description: 'It follows from the grid.',
  }),
};

export const profile = defineModel('wdm.wdmprofile', {
  name: 'WDM profile',
  summary: 'Makes each new device of a type a WDM node.',
  features,
  fields: {
    device_type: link('dcim.devicetype', {
      required: true,
      unique: true,
      onDelete: 'cascade',
      reverse: 'wdm_profile',
    }),
    ...hardware,
    fiber_type: choice(fiberType, {
      default: 'duplex',
      description: 'Single-fibre hardware has no demux ports.',
    }),
  },
  display: {
    uses: ['device_type_id'],
    value: async (_, read) => (await read('device_type')) ?? '',
  },
  ordering: ['device_type'],
  brief: ['device_type', 'node_type', 'grid'],
  listColumns: ['device_type', 'node_type', 'grid', 'fiber_type'],
  rest: { path: `${BASE}/wdm-profiles/` },
  graphql: { name: 'WdmProfile', field: 'wdm_profile' },
});

export const channelPlan = defineModel('wdm.wdmchannelplan', {
  name: 'WDM channel plan',
  summary: 'A channel that each new device of a profiled type gets.',
  features,
  fields: {
    profile: link('wdm.wdmprofile', {
      required: true,
      onDelete: 'cascade',
      reverse: 'channel_plans',
    }),
    ...wavelength,
    mux_front_port_template: link('dcim.frontporttemplate', {
      onDelete: 'clear',
      description: 'Where the wavelength is added.',
    }),
    demux_front_port_template: link('dcim.frontporttemplate', {
      onDelete: 'clear',
      description: 'Where it is dropped.',
    }),
  },
  display: 'label',
  unique: [['profile', 'grid_position']],
  ordering: ['profile', 'grid_position'],
  brief: ['grid_position', 'label', 'wavelength_nm'],
  listColumns: [
    'label',
    'profile',
    'wavelength_nm',
    'mux_front_port_template',
    'demux_front_port_template',
  ],
  rest: { path: `${BASE}/wdm-channel-plans/` },
  graphql: { name: 'WdmChannelPlan', field: 'wdm_channel_plan' },
});

export const node = defineModel('wdm.wdmnode', {
  name: 'WDM node',
  summary: 'A device that multiplexes or amplifies wavelengths.',
  features: [...features, 'journaling'],
  fields: {
    device: link('dcim.device', {
      required: true,
      unique: true,
      onDelete: 'cascade',
      reverse: 'wdm_node',
    }),
    ...hardware,
    remappings: integer({
      default: 0,
      readOnly: true,
      description: 'How often the ports of its channels were changed.',
    }),
  },
  display: { uses: ['device_id'], value: async (_, read) => (await read('device')) ?? '' },
  ordering: ['device'],
  quickSearch: ['device__name', 'description'],
  brief: ['device', 'node_type', 'grid'],
  listColumns: ['device', 'node_type', 'grid', 'description'],
  rest: { path: `${BASE}/wdm-nodes/` },
  graphql: { name: 'WdmNode', field: 'wdm_node' },
});

export const linePort = defineModel('wdm.wdmlineport', {
  name: 'WDM line port',
  summary: 'A rear port by which a node’s wavelengths leave or arrive together.',
  features,
  fields: {
    wdm_node: link('wdm.wdmnode', {
      required: true,
      onDelete: 'cascade',
      reverse: 'line_ports',
      label: 'Node',
    }),
    rear_port: link('dcim.rearport', {
      required: true,
      unique: true,
      onDelete: 'cascade',
      reverse: 'wdm_line_port',
    }),
    direction: choice(direction, {
      required: true,
      description: 'The side of the node that it serves.',
    }),
    role: choice(role, { default: 'bidi', description: 'Which way the light goes.' }),
  },
  display: { uses: ['direction', 'role'], value: (row) => `${row.direction} ${row.role}` },
  unique: [['wdm_node', 'direction', 'role']],
  ordering: ['wdm_node', 'direction', 'role'],
  quickSearch: ['rear_port__name'],
  brief: ['direction', 'role'],
  listColumns: ['wdm_node', 'rear_port', 'direction', 'role'],
  rest: { path: `${BASE}/wdm-line-ports/` },
  graphql: { name: 'WdmLinePort', field: 'wdm_line_port' },
});

export const channel = defineModel('wdm.wdmchannel', {
  name: 'WDM channel',
  summary: 'One wavelength on one node.',
  features,
  fields: {
    wdm_node: link('wdm.wdmnode', {
      required: true,
      onDelete: 'cascade',
      reverse: 'channels',
      label: 'Node',
    }),
    ...wavelength,
    mux_front_port: link('dcim.frontport', {
      onDelete: 'clear',
      description: 'Where the wavelength is added.',
    }),
    demux_front_port: link('dcim.frontport', {
      onDelete: 'clear',
      description: 'Where it is dropped.',
    }),
    status: choice(channelStatus, { default: 'available' }),
  },
  display: 'label',
  unique: [['wdm_node', 'grid_position']],
  ordering: ['wdm_node', 'grid_position'],
  filters: { device_id: by('wdm_node__device') },
  brief: ['wdm_node', 'grid_position', 'label', 'wavelength_nm', 'status'],
  listColumns: [
    'label',
    'wdm_node',
    'wavelength_nm',
    'status',
    'mux_front_port',
    'demux_front_port',
  ],
  rest: { path: `${BASE}/wdm-channels/` },
  graphql: { name: 'WdmChannel', field: 'wdm_channel' },
});

export const path = defineModel('wdm.wdmwavelengthpath', {
  name: 'wavelength path',
  summary: 'One wavelength in one direction, as the cabling leads it.',
  fields: {
    ...wavelength,
    is_complete: boolean({ description: 'Whether both end channels have a client port.' }),
    is_active: boolean({ description: 'Whether every cable is connected.' }),
    is_valid: boolean({ description: 'Whether no transmitter is cabled to another.' }),
    channels: provided(
      { objects: 'wdm.wdmchannel', many: true },
      { description: 'In the order in which the light passes them.' },
    ),
    // The IDs of the channels, joined by commas, and what lies between each two.
    sequence: text({ hidden: true }),
    segments: json({ hidden: true, default: [] }),
    members: many('wdm.wdmchannel', {
      reverse: 'wavelength_paths',
      readOnly: true,
      rest: false,
      description: 'Its channels, in no order.',
    }),
  },
  display: { uses: ['label'], value: (row) => `${row.label} #${row.id}` },
  ordering: ['wavelength_nm'],
  operations: [],
  filters: { wdm_node_id: by('members__wdm_node'), wdm_channel_id: by('members') },
  brief: ['grid_position', 'wavelength_nm', 'is_complete', 'is_active', 'is_valid'],
  listColumns: ['label', 'wavelength_nm', 'is_complete', 'is_active', 'is_valid'],
  rest: { path: `${BASE}/wdm-wavelength-paths/` },
  graphql: { name: 'WdmWavelengthPath', field: 'wdm_wavelength_path' },
});

export const circuit = defineModel('wdm.wdmcircuit', {
  name: 'WDM circuit',
  summary: 'A service that is carried on wavelength paths.',
  features: [...features, 'journaling'],
  fields: {
    name: text({ required: true, max: 200, searchWeight: 100 }),
    status: choice(circuitStatus, { default: 'planned' }),
    wavelength_paths: many('wdm.wdmwavelengthpath', {
      reverse: 'circuits',
      description: 'One for each direction.',
    }),
    tenant: link('tenancy.tenant', { reverse: 'wdm_circuits' }),
    description: text({ max: 200, searchWeight: 500 }),
    comments: markdown({ searchWeight: 5000 }),
  },
  naturalKey: ['name'],
  ordering: ['name'],
  brief: ['name', 'status'],
  listColumns: ['name', 'status', 'tenant', 'description'],
  rest: { path: `${BASE}/wdm-circuits/` },
  graphql: { name: 'WdmCircuit', field: 'wdm_circuit' },
});

export type Node = RowOf<typeof node>;
export type LinePort = RowOf<typeof linePort>;
export type Channel = RowOf<typeof channel>;
export type Path = RowOf<typeof path>;

export const channelIdsOf = ({ sequence }: Pick<Path, 'sequence'>): number[] =>
  sequence.split(',').map(Number);
