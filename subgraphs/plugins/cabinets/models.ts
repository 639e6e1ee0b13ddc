import {
  boolean,
  by,
  choice,
  choices,
  defineModel,
  derived,
  grouped,
  image,
  integer,
  json,
  link,
  type RowOf,
  text,
} from 'plinth/plugin';
import { ART } from './art/catalogue.ts';
import { type Carrier, capacityOf } from './geometry.ts';

const mountType = choices('MountType', [
  ['din_rail', 'DIN rail'],
  ['subrack', 'Subrack'],
  ['busbar', 'Busbar'],
  ['mounting_plate', 'Mounting plate'],
  ['grid', 'Grid'],
]);
const mountSubtype = choices('MountSubtype', [
  ...grouped('DIN rail', [
    ['ts35', 'TS 35'],
    ['ts32', 'TS 32'],
    ['ts15', 'TS 15'],
    ['g_rail', 'G rail'],
  ]),
  ...grouped('Subrack', [
    ['hp_3u', '3U'],
    ['hp_6u', '6U'],
    ['hp_9u', '9U'],
  ]),
  ...grouped('Busbar', [
    ['bb_60mm_pitch', '60 mm pitch'],
    ['bb_40mm_pitch', '40 mm pitch'],
    ['bb_clip_on', 'Clip-on'],
    ['bb_generic_cu', 'Copper bar'],
  ]),
  ['plate_generic', 'Plate', { group: 'Mounting plate' }],
]);
const orientation = choices('MountOrientation', [
  ['horizontal', 'Horizontal'],
  ['vertical', 'Vertical'],
]);
const mountUnit = choices('MountUnit', [
  ['mm', 'Millimetre'],
  ['module_17_5', 'DIN module (17.5 mm)'],
  ['hp_5_08', 'HP (5.08 mm)'],
]);
const mountFace = choices('MountFace', [
  ['front', 'Front'],
  ['rear', 'Rear'],
]);
const lineArt = choices(
  'LineArt',
  ART.map(({ key, label, category }) => [key, label, { group: category }] as const),
  { prefix: 'ART' },
);

const features = [
  'change_logging',
  'custom_fields',
  'event_rules',
  'export_templates',
  'tags',
] as const;
const blank = { nullable: false } as const;
const [positive, distance] = [
  { min: 1, max: 100_000 },
  { min: 0, max: 100_000 },
];
const BASE = '/api/plugins/cabinet-view';

const profileFields = {
  mountable_on: choice(mountType, {
    ...blank,
    description: 'The only type of mount that it fits.',
  }),
  mountable_subtype: choice(mountSubtype, {
    ...blank,
    description: 'The only subtype that it fits.',
  }),
  footprint_primary: integer({ ...positive, description: 'Its width, in the units of its mount.' }),
  footprint_secondary: integer({
    ...positive,
    description: 'Its height on a plate, in millimetres.',
  }),
  front_image: image({ description: 'Drawn where the type has no image.' }),
  line_art: choice(lineArt, {
    ...blank,
    description: 'A generic faceplate, drawn where there is no image.',
  }),
  port_map: json({ default: [], description: 'Where its ports lie on its faceplate.' }),
  enable_port_overlay: boolean({ default: true, description: 'Whether its ports are drawn.' }),
};

export const deviceProfile = defineModel('cabinet_view.devicemountprofile', {
  name: 'device mount profile',
  summary: 'What a device type can be mounted on, and whether it holds mounts itself.',
  features,
  fields: {
    device_type: link('dcim.devicetype', {
      required: true,
      unique: true,
      onDelete: 'cascade',
      reverse: 'mount_profile',
    }),
    hosts_mounts: boolean({ description: 'Whether its devices are cabinets or chassis.' }),
    internal_width_mm: integer({ ...positive, description: 'The width of its interior.' }),
    internal_height_mm: integer({ ...positive, description: 'The height of its interior.' }),
    internal_depth_mm: integer({
      ...positive,
      description: 'The depth of its interior, which is not drawn.',
    }),
    ...profileFields,
  },
  display: {
    uses: ['device_type_id'],
    value: async (_, read) => (await read('device_type')) ?? '',
  },
  ordering: ['device_type'],
  quickSearch: ['device_type__model'],
  brief: ['device_type'],
  listColumns: ['device_type', 'hosts_mounts', 'mountable_on', 'footprint_primary'],
  rest: { path: `${BASE}/device-mount-profiles/` },
});

export const moduleProfile = defineModel('cabinet_view.modulemountprofile', {
  name: 'module mount profile',
  summary: 'What a module type can be mounted on, and how much room it takes.',
  features,
  fields: {
    module_type: link('dcim.moduletype', {
      required: true,
      unique: true,
      onDelete: 'cascade',
      reverse: 'mount_profile',
    }),
    ...profileFields,
  },
  display: {
    uses: ['module_type_id'],
    value: async (_, read) => (await read('module_type')) ?? '',
  },
  ordering: ['module_type'],
  quickSearch: ['module_type__model'],
  brief: ['module_type'],
  listColumns: ['module_type', 'mountable_on', 'footprint_primary'],
  rest: { path: `${BASE}/module-mount-profiles/` },
});

export const mount = defineModel('cabinet_view.mount', {
  name: 'mount',
  summary: 'A DIN rail, subrack, busbar, plate or grid inside a device.',
  features,
  fields: {
    host_device: link('dcim.device', {
      required: true,
      onDelete: 'cascade',
      reverse: 'cabinet_mounts',
    }),
    name: text({ required: true, max: 100, natural: true, searchWeight: 100 }),
    mount_type: choice(mountType, {
      required: true,
      description: 'It decides which dimensions are needed.',
    }),
    subtype: choice(mountSubtype, { ...blank, description: 'It limits what fits.' }),
    orientation: choice(orientation, { default: 'horizontal', description: 'Plates ignore it.' }),
    unit: choice(mountUnit, { default: 'mm', description: 'What positions and sizes count.' }),
    face: choice(mountFace, { ...blank, description: 'Empty for both.' }),
    offset_x_mm: integer({
      ...distance,
      default: 0,
      description: 'From the left of the interior.',
    }),
    offset_y_mm: integer({ ...distance, default: 0, description: 'From the top of the interior.' }),
    length_mm: integer({ ...positive, description: 'For all but plates.' }),
    width_mm: integer({ ...positive, description: 'For a plate.' }),
    height_mm: integer({ ...positive, description: 'For a plate.' }),
    rows: integer({ min: 1, max: 1000, description: 'For a grid.' }),
    row_height_mm: integer({ ...positive, description: 'For a grid.' }),
    description: text({ max: 500, searchWeight: 500 }),
    capacity: derived(integer(), {
      uses: ['length_mm', 'unit'],
      value: (row: Carrier) => capacityOf(row),
      description: 'How many units a row holds.',
    }),
  },
  ordering: ['host_device', 'name'],
  brief: ['host_device', 'name', 'mount_type'],
  listColumns: ['name', 'host_device', 'mount_type', 'subtype', 'unit', 'length_mm'],
  changesRelateTo: 'host_device',
  rest: { path: `${BASE}/mounts/` },
});

export const TARGETS = ['device', 'device_bay', 'module_bay'] as const;
const target = { unique: true, onDelete: 'cascade', reverse: 'cabinet_placement' } as const;

export const placement = defineModel('cabinet_view.placement', {
  name: 'placement',
  summary: 'Puts a device, or whatever a bay holds, on a mount.',
  features,
  fields: {
    mount: link('cabinet_view.mount', {
      required: true,
      onDelete: 'cascade',
      reverse: 'placements',
    }),
    device: link('dcim.device', target),
    device_bay: link('dcim.devicebay', target),
    module_bay: link('dcim.modulebay', target),
    position: integer({ ...positive, description: 'Its first unit, counted from 1.' }),
    size: integer({ ...positive, description: 'In units. Its footprint unless given.' }),
    row: integer({ ...positive, description: 'Its first row, counted from 1.' }),
    row_span: integer({ ...positive, description: 'How many rows it takes; 1 unless given.' }),
    position_x: integer({ ...distance, description: 'Millimetres from the left of the plate.' }),
    position_y: integer({ ...distance, description: 'Millimetres from the top of the plate.' }),
    size_x: integer({
      ...positive,
      description: 'Its width in millimetres. Its footprint unless given.',
    }),
    size_y: integer({
      ...positive,
      description: 'Its height in millimetres. Its footprint unless given.',
    }),
  },
  display: {
    uses: ['mount_id', 'device_id', 'device_bay_id', 'module_bay_id'],
    value: async (_, read) =>
      `${(await read('device')) ?? (await read('device_bay')) ?? (await read('module_bay'))} on ${await read('mount')}`,
  },
  ordering: ['mount', 'row', 'position'],
  filters: { host_device_id: by('mount__host_device') },
  quickSearch: ['mount__name', 'device__name'],
  brief: ['mount', 'position'],
  listColumns: ['mount', ...TARGETS, 'position', 'size'],
  rest: { path: `${BASE}/placements/` },
});

export type Mount = RowOf<typeof mount>;
export type Placement = RowOf<typeof placement>;
export type Profile = RowOf<typeof deviceProfile> | RowOf<typeof moduleProfile>;
