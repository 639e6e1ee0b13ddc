import type { Input } from 'plinth/plugin';

/** A generic model, how many of it stand side by side, and what the first one's placement adds. */
export type Run = readonly [model: string, count: number, place?: Input];

export interface Scenario {
  readonly name: string;
  /** Rack units; none for what stands on the floor or hangs on a wall. */
  readonly units?: number;
  readonly interior: readonly [width: number, height: number];
  /** The kind of bay that holds its parts, if they are not placed themselves. */
  readonly bays?: 'device_bay' | 'module_bay';
  readonly mounts: readonly (readonly [mount: Input, ...runs: Run[]])[];
}

/** By the name of its line art: the type of mount that it fits, and its footprint. */
export const PARTS: Readonly<
  Record<string, readonly [on: string, primary: number, secondary?: number]>
> = {
  'Circuit breaker': ['din_rail', 1],
  'Three-pole breaker': ['din_rail', 3],
  Contactor: ['din_rail', 3],
  'Interface relay': ['din_rail', 1],
  'Rail power supply': ['din_rail', 4],
  'Energy meter': ['din_rail', 4],
  'Rail switch': ['din_rail', 5],
  'Terminal block': ['din_rail', 8],
  'Fieldbus coupler': ['din_rail', 52],
  'Fieldbus slice': ['din_rail', 14],
  'Multiplexer cassette': ['subrack', 10],
  'RTU processor card': ['subrack', 8],
  'PLC supply': ['subrack', 10],
  'PLC processor': ['subrack', 12],
  'PLC digital module': ['subrack', 6],
  'Station computer': ['mounting_plate', 240, 160],
  'Safety relay': ['mounting_plate', 45, 100],
  'Feeder relay': ['mounting_plate', 130, 177],
  'Test block': ['mounting_plate', 50, 177],
  'Fuse switch': ['busbar', 54],
  'Incoming terminal': ['busbar', 80],
  'Relay supply module': ['grid', 1],
  'Relay processor module': ['grid', 2],
  'Relay binary module': ['grid', 1],
  'Fibre cassette': ['grid', 1],
};

const at = (x: number, y: number): Input => ({ offset_x_mm: x, offset_y_mm: y });
const rail = (name: string, length_mm: number, y = 10, more?: Input): Input => ({
  name,
  mount_type: 'din_rail',
  subtype: 'ts35',
  unit: 'module_17_5',
  length_mm,
  ...at(10, y),
  ...more,
});
const subrack = (length_mm: number, more?: Input): Input => ({
  name: 'Slots',
  mount_type: 'subrack',
  subtype: 'hp_3u',
  unit: 'hp_5_08',
  length_mm,
  ...at(6, 2),
  ...more,
});
const plate = (width_mm: number, height_mm: number): Input => ({
  name: 'Back plate',
  mount_type: 'mounting_plate',
  width_mm,
  height_mm,
  ...at(10, 10),
});
const busbar = (length_mm: number, more?: Input): Input => ({
  name: 'Busbar',
  mount_type: 'busbar',
  subtype: 'bb_60mm_pitch',
  length_mm,
  ...at(10, 10),
  ...more,
});
const grid = (row_height_mm: number): Input => ({
  name: 'Slots',
  mount_type: 'grid',
  length_mm: 420,
  rows: 2,
  row_height_mm,
  ...at(10, 2),
});
const xy = (position_x: number, position_y: number): Input => ({ position_x, position_y });
const [MM, UPRIGHT] = [{ unit: 'mm' }, { orientation: 'vertical' }];

/** Hosts that are themselves placed, with their footprints. */
export const NESTED: readonly Scenario[] = [
  {
    name: 'Drive',
    interior: [200, 220],
    mounts: [[rail('Control rail', 180, 60), ['Rail power supply', 1], ['Interface relay', 3]]],
  },
  {
    name: 'Motor starter bucket',
    interior: [160, 110],
    mounts: [[rail('Starter rail', 140), ['Three-pole breaker', 1], ['Contactor', 1]]],
  },
];

export const SCENARIOS: readonly Scenario[] = [
  {
    name: 'Bare rail',
    interior: [300, 110],
    mounts: [[rail('Rail', 280), ['Interface relay', 2]]],
  },
  {
    name: '2U shelf',
    units: 2,
    interior: [440, 88],
    mounts: [
      [rail('Rail', 420, 0), ['Rail power supply', 1], ['Circuit breaker', 4], ['Energy meter', 1]],
    ],
  },
  {
    name: '4U shelf, two rails',
    units: 4,
    interior: [440, 176],
    mounts: [
      [
        rail('Upper rail', 420, 0),
        ['Three-pole breaker', 1],
        ['Circuit breaker', 6],
        ['Contactor', 2],
      ],
      [rail('Lower rail', 420, 92), ['Rail power supply', 2], ['Interface relay', 4]],
    ],
  },
  {
    name: '4U shelf, one rail',
    units: 4,
    interior: [440, 176],
    mounts: [[rail('Rail', 420, 43), ['Energy meter', 2], ['Contactor', 1]]],
  },
  {
    name: 'Marshalling box',
    interior: [240, 110],
    mounts: [[rail('Terminals', 220, 10, MM), ['Terminal block', 20]]],
  },
  {
    name: 'Fieldbus station',
    interior: [240, 110],
    mounts: [[rail('I/O rail', 220, 10, MM), ['Fieldbus coupler', 1], ['Fieldbus slice', 6]]],
  },
  {
    name: 'Switch box',
    interior: [240, 110],
    mounts: [[rail('Rail', 220), ['Rail power supply', 1], ['Rail switch', 1]]],
  },
  {
    name: 'Wall box',
    interior: [110, 240],
    mounts: [[rail('Rail', 220, 10, UPRIGHT), ['Circuit breaker', 4], ['Rail power supply', 1]]],
  },
  {
    name: 'WDM shelf, 8 slots',
    units: 3,
    bays: 'device_bay',
    interior: [440, 133],
    mounts: [[subrack(427), ['Multiplexer cassette', 6], ['', 2, { size: 10 }]]],
  },
  {
    name: 'WDM shelf, 2 slots',
    units: 3,
    bays: 'device_bay',
    interior: [440, 133],
    mounts: [[subrack(102), ['Multiplexer cassette', 2]]],
  },
  {
    name: 'PLC',
    units: 3,
    bays: 'module_bay',
    interior: [440, 133],
    mounts: [
      [
        subrack(427),
        ['PLC supply', 1],
        ['PLC processor', 1],
        ['PLC digital module', 5],
        ['', 2, { size: 6 }],
      ],
    ],
  },
  {
    name: 'Vertical subrack',
    interior: [142, 230],
    mounts: [[subrack(214, { ...UPRIGHT, ...at(6, 10) }), ['RTU processor card', 3]]],
  },
  {
    name: 'Industrial PC cabinet',
    interior: [420, 260],
    mounts: [[plate(400, 240), ['Station computer', 1, xy(80, 40)]]],
  },
  {
    name: 'Drive cabinet',
    interior: [420, 320],
    mounts: [
      [
        plate(400, 300),
        ['Drive', 1, { ...xy(30, 30), size_x: 210, size_y: 240 }],
        ['Safety relay', 1, xy(290, 30)],
      ],
    ],
  },
  {
    name: 'Safety panel',
    interior: [340, 180],
    mounts: [[plate(320, 160), ['Safety relay', 4, xy(40, 30)]]],
  },
  {
    name: 'Protection panel',
    interior: [460, 260],
    mounts: [[plate(440, 240), ['Feeder relay', 2, xy(30, 30)], ['Test block', 1, xy(350, 30)]]],
  },
  {
    name: 'Distribution board',
    interior: [460, 180],
    mounts: [[busbar(440), ['Incoming terminal', 1], ['Fuse switch', 4]]],
  },
  {
    name: 'Motor control centre',
    interior: [180, 480],
    mounts: [[busbar(460, UPRIGHT), ['Motor starter bucket', 3, { size: 125 }]]],
  },
  {
    name: 'Modular IED',
    units: 6,
    bays: 'module_bay',
    interior: [440, 264],
    mounts: [
      [
        grid(130),
        ['Relay processor module', 1, { size: 70, row: 1, row_span: 2 }],
        ['Relay binary module', 6, { size: 35, row: 1 }],
        ['Relay supply module', 2, { size: 35, row: 2, position: 71 }],
      ],
    ],
  },
  {
    name: 'Fibre frame',
    units: 2,
    bays: 'module_bay',
    interior: [440, 88],
    mounts: [
      [
        grid(42),
        ['Fibre cassette', 6, { size: 70, row: 1 }],
        ['Fibre cassette', 4, { size: 70, row: 2, position: 1 }],
        ['', 2, { size: 70, row: 2 }],
      ],
    ],
  },
];
