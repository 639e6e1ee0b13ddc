export type End = 'A' | 'B';

/** The connectors on one end of a cable, and how many positions each carries. */
export interface Layout {
  readonly connectors: number;
  readonly positions: number;
}

export interface Profile extends Readonly<Record<End, Layout>> {
  readonly shuffled: boolean;
}

/** One strand at one end. Both numbers count from 1. */
export interface Pin {
  readonly connector: number;
  readonly position: number;
}

export const otherEnd = (end: End): End => (end === 'A' ? 'B' : 'A');

/** A profile's name spells its ends: `breakout-1c4p-4c1p` is one connector of four positions to four of one. */
export function profileOf(name: string | null | undefined): Profile | undefined {
  const [A, B = A] = [...(name ?? '').matchAll(/(\d+)c(\d+)p/g)].map(
    ([, connectors, positions]) => ({
      connectors: Number(connectors),
      positions: Number(positions),
    }),
  );
  return A && B && { A, B, shuffled: name!.endsWith('-shuffle') };
}

/** Deals each connector's strands out evenly over all connectors. Doing it twice undoes it. */
function shuffle(strand: number, { connectors, positions }: Layout): number {
  const share = positions / connectors;
  const [connector, position] = [Math.floor(strand / positions), strand % positions];
  return Math.floor(position / share) * positions + connector * share + (position % share);
}

/** Where a strand that enters at one end comes out at the other. */
export function farPin(profile: Profile, end: End, { connector, position }: Pin): Pin {
  const entering = (connector - 1) * profile[end].positions + position - 1;
  const leaving = profile.shuffled ? shuffle(entering, profile.A) : entering;
  const { positions } = profile[otherEnd(end)];
  return { connector: Math.floor(leaving / positions) + 1, position: (leaving % positions) + 1 };
}

export function positionsOf({ positions }: Layout): number[] {
  return Array.from({ length: positions }, (_, index) => index + 1);
}
