export const SUBTYPES: Readonly<Record<string, readonly string[]>> = {
  din_rail: ['ts35', 'ts32', 'ts15', 'g_rail'],
  subrack: ['hp_3u', 'hp_6u', 'hp_9u'],
  busbar: ['bb_60mm_pitch', 'bb_40mm_pitch', 'bb_clip_on', 'bb_generic_cu'],
  mounting_plate: ['plate_generic'],
  grid: [],
};

export const DIMENSIONS = ['length_mm', 'width_mm', 'height_mm', 'rows', 'row_height_mm'] as const;
export const COORDINATES = [
  'position',
  'size',
  'row',
  'row_span',
  'position_x',
  'position_y',
  'size_x',
  'size_y',
] as const;

type Dimension = (typeof DIMENSIONS)[number];
export type Coordinate = (typeof COORDINATES)[number];
export type Spot = Readonly<Record<Coordinate, number | null>>;

export interface Carrier extends Readonly<Record<Dimension, number | null>> {
  readonly mount_type: string;
  readonly unit: string;
  readonly orientation: string;
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export type Fault = readonly [field: string, message: string];

export function dimensionsOf(type: string): readonly Dimension[] {
  if (type === 'mounting_plate') return ['width_mm', 'height_mm'];
  return type === 'grid' ? ['length_mm', 'rows', 'row_height_mm'] : ['length_mm'];
}

export function coordinatesOf(type: string): readonly Coordinate[] {
  return type === 'mounting_plate'
    ? COORDINATES.slice(4)
    : COORDINATES.slice(0, type === 'grid' ? 4 : 2);
}

/** In hundredths of a millimetre, so that capacities are exact. */
const UNITS: Readonly<Record<string, number>> = { mm: 100, module_17_5: 1750, hp_5_08: 508 };

export const unitWidth = ({ unit }: Carrier): number => UNITS[unit]! / 100;
export const isPlate = ({ mount_type }: Carrier): boolean => mount_type === 'mounting_plate';
export const isVertical = (mount: Carrier): boolean =>
  mount.orientation === 'vertical' && !isPlate(mount);

export function capacityOf({
  length_mm,
  unit,
}: Pick<Carrier, 'length_mm' | 'unit'>): number | null {
  return length_mm === null ? null : Math.floor((length_mm * 100) / UNITS[unit]!);
}

/** Each wanted field must be filled, and every other one empty. */
export function presenceFaults<F extends string>(
  row: Readonly<Record<F, unknown>>,
  all: readonly F[],
  wanted: readonly F[],
  type: string,
): Fault[] {
  return all.flatMap((field): Fault[] => {
    const needed = wanted.includes(field);
    if (needed === ((row[field] ?? null) !== null)) return [];
    return [
      [field, `This ${needed ? 'is required' : 'must be empty'} for the mount type ${type}.`],
    ];
  });
}

/** What a placement takes up: millimetres on a plate, or else units by rows, from 0. */
export function extentOf(spot: Spot): Box {
  return {
    x: spot.position_x ?? (spot.position ?? 1) - 1,
    y: spot.position_y ?? (spot.row ?? 1) - 1,
    width: spot.size_x ?? spot.size ?? 1,
    height: spot.size_y ?? spot.row_span ?? 1,
  };
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function spotFaults(mount: Carrier, spot: Spot): Fault[] {
  const faults = presenceFaults(
    spot,
    COORDINATES,
    coordinatesOf(mount.mount_type),
    mount.mount_type,
  );
  if (faults.length > 0) return faults;
  const { x, y, width, height } = extentOf(spot);
  const limits: [field: string, end: number, limit: number, unit: string][] = isPlate(mount)
    ? [
        ['position_x', x + width, mount.width_mm!, 'millimetre'],
        ['position_y', y + height, mount.height_mm!, 'millimetre'],
      ]
    : [
        ['position', x + width, capacityOf(mount)!, 'unit'],
        ['row', y + height, mount.rows ?? 1, 'row'],
      ];
  return limits
    .filter(([, end, limit]) => end > limit)
    .map(([field, end, limit, unit]) => [
      field,
      `It would end at ${unit} ${end}, and the mount ends at ${limit}.`,
    ]);
}

/** An extent in millimetres from the mount's corner. `across` is the breadth of one row. */
export function boxOn(mount: Carrier, extent: Box, across: number): Box {
  if (isPlate(mount)) return extent;
  const unit = unitWidth(mount);
  const [x, y, width, height] = [
    extent.x * unit,
    extent.y * across,
    extent.width * unit,
    extent.height * across,
  ];
  return isVertical(mount) ? { x: y, y: x, width: height, height: width } : { x, y, width, height };
}

/** The stretches of each row that nothing takes up. */
export function freeRanges(mount: Carrier, taken: readonly Box[]): Box[] {
  const end = { x: capacityOf(mount) ?? 0, width: 0 };
  return Array.from({ length: mount.rows ?? 1 }, (_, y) => {
    const inRow = taken
      .filter((box) => box.y <= y && y < box.y + box.height)
      .sort((a, b) => a.x - b.x);
    return [...inRow, end].flatMap((next, at) => {
      const x = at > 0 ? inRow[at - 1]!.x + inRow[at - 1]!.width : 0;
      return next.x > x ? [{ x, y, width: next.x - x, height: 1 }] : [];
    });
  }).flat();
}
