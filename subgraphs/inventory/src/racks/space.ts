/** A rack's units. Positions and heights are multiples of a half, which floats hold exactly. */
export interface Frame {
  readonly starting_unit: number;
  readonly u_height: number;
}

/** A device that has a position. */
export interface Mounted {
  readonly id: number;
  readonly position: number;
  readonly height: number;
  readonly face: string;
  readonly fullDepth: boolean;
  readonly counted: boolean;
}

export const isHalfStep = (value: number): boolean => Number.isInteger(value * 2);

export const topUnit = ({ starting_unit, u_height }: Frame): number => starting_unit + u_height - 1;

export function isInside(frame: Frame, { position, height }: Mounted): boolean {
  return position >= frame.starting_unit && position + height <= topUnit(frame) + 1;
}

export function collide(a: Mounted, b: Mounted): boolean {
  const sameDepth = a.face === b.face || a.fullDepth || b.fullDepth;
  return (
    a.id !== b.id &&
    sameDepth &&
    a.position < b.position + b.height &&
    b.position < a.position + a.height
  );
}

export const showsOn = (face: string, one: Mounted): boolean => one.fullDepth || one.face === face;

export function covers({ position, height }: Mounted, halfUnit: number): boolean {
  return halfUnit >= position && halfUnit < position + height;
}

/** From the lowest number up. */
export function halfUnitsOf({ starting_unit, u_height }: Frame): number[] {
  return Array.from({ length: u_height * 2 }, (_, index) => starting_unit + index / 2);
}

export function unitsOutside(frame: Frame, units: readonly number[]): number[] {
  return units.filter((unit) => unit < frame.starting_unit || unit > topUnit(frame));
}

/** The percentage of the height that is reserved, or taken on either face. */
export function spaceUsed(
  frame: Frame,
  mounted: readonly Mounted[],
  reserved: readonly number[],
): number {
  const halves = halfUnitsOf(frame);
  const used = halves.filter(
    (half) =>
      reserved.includes(Math.floor(half)) ||
      mounted.some((one) => one.counted && covers(one, half)),
  );
  return halves.length === 0 ? 0 : (used.length / halves.length) * 100;
}
