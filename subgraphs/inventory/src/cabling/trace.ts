import { CIRCUIT_TERMINATION, isEndpoint, type PathNode, typeOfNode } from './nodes.ts';
import {
  type End,
  farPin,
  otherEnd,
  positionsOf,
  type Profile,
} from '@plinth/schema/cable-profiles';

/** A port's place on a cable or wireless link. */
export interface Plug {
  readonly port: PathNode;
  readonly end: End;
  readonly connector: number | null;
}

export interface Link {
  readonly node: PathNode;
  readonly connected: boolean;
  readonly profile?: Profile;
  readonly plugs: readonly Plug[];
}

/** What lies behind a port that paths pass through. */
export interface Passage {
  readonly positions: number;
  /** From a position of this port to a position of one on the other side. */
  readonly ways: readonly { from: number; port: PathNode; to: number; positions: number }[];
  /** For a circuit termination, the site or provider network that it lands in. */
  readonly lands?: PathNode;
}

export interface Plant {
  linkAt(port: PathNode): Promise<Link | undefined>;
  passageAt(port: PathNode): Promise<Passage>;
}

export interface Path {
  /** Near ports, links and far ports, over and over. No step is empty, so the last three may lack some. */
  readonly path: PathNode[][];
  readonly is_active: boolean;
  readonly is_complete: boolean;
  readonly is_split: boolean;
}

/** One signal on its way. */
interface Strand {
  readonly port: PathNode;
  /** Its position in the trunks that it is inside of, with the lane that it had on entering each. */
  readonly trunks: readonly { position: number; lane?: number }[];
  /** Its position in the connector of a cable with a profile. */
  readonly lane?: number;
  /** What it last crossed set the innermost trunk's position (a port), or the lane (a cable). */
  readonly fresh?: boolean;
}

/** Trunks nest deeper than this only in a loop that enters one on each round. */
const MAX_TRUNKS = 16;

const unique = <T>(items: readonly T[]): T[] => [...new Set(items)];
const portsOf = (strands: readonly Strand[]): PathNode[] => unique(strands.map(({ port }) => port));
const plugOf = (link: Link, port: PathNode): Plug => link.plugs.find((plug) => plug.port === port)!;

/** Undefined stands for a strand that arrives at an unused connector. */
function cross(link: Link, strand: Strand): (Strand | undefined)[] {
  const { end, connector } = plugOf(link, strand.port);
  const far = link.plugs.filter((plug) => plug.end !== end);
  const { profile } = link;
  if (!profile || !connector) return far.map(({ port }) => ({ ...strand, port, fresh: false }));
  const [near, wide] = [positionsOf(profile[end]), profile[otherEnd(end)].positions > 1];
  const spreadsTrunk = near.length > 1 && strand.fresh;
  const trunks = spreadsTrunk ? strand.trunks.slice(0, -1) : strand.trunks;
  const given = spreadsTrunk ? strand.trunks.at(-1)!.position : strand.lane;
  const positions = near.filter((one) => near.length === 1 || given === undefined || one === given);
  return positions.map((position) => {
    const pin = farPin(profile, end, { connector, position });
    const lane = wide ? pin.position : near.length === 1 ? strand.lane : undefined;
    const plug = far.find((one) => one.connector === pin.connector);
    return plug && { port: plug.port, trunks, lane, fresh: wide };
  });
}

/** Nothing where the port has several positions and the strand has none to choose by. */
function pass({ positions, ways }: Passage, strand: Strand): Strand[] | undefined {
  let { trunks, lane } = strand;
  let position: number | undefined;
  if (positions > 1) {
    const innermost = strand.fresh ? undefined : trunks.at(-1);
    position = innermost?.position ?? lane;
    if (position === undefined) return undefined;
    [trunks, lane] = innermost ? [trunks.slice(0, -1), innermost.lane] : [trunks, undefined];
  }
  return ways
    .filter(({ from }) => position === undefined || from === position)
    .map(({ port, to, positions: width }) =>
      width > 1
        ? { port, trunks: [...trunks, { position: to, lane }], fresh: true }
        : { port, trunks, lane },
    );
}

/** The ports at the other end of a port's own link that its strands arrive at. */
export function peersOn(link: Link, port: PathNode): PathNode[] {
  return portsOf(cross(link, { port, trunks: [] }).filter((strand) => !!strand));
}

/** The ports that share one path: without a profile, all those on one end of a cable. */
export function originsWith(link: Link, port: PathNode): PathNode[] {
  if (link.profile) return [port];
  const { end } = plugOf(link, port);
  return link.plugs.filter((plug) => plug.end === end).map((plug) => plug.port);
}

/** Follows the cabling from endpoints that have a link, to wherever it ends, splits or loops. */
export async function trace(plant: Plant, origins: readonly PathNode[]): Promise<Path> {
  const path: PathNode[][] = [];
  const state = { is_active: true, is_complete: false, is_split: false };
  const seen = new Set<string>();
  const isNew = (strand: Strand): boolean => {
    const key = JSON.stringify([strand.port, strand.trunks, strand.lane]);
    return strand.trunks.length <= MAX_TRUNKS && !seen.has(key) && !!seen.add(key);
  };
  let near: Strand[] = origins.map((port) => ({ port, trunks: [] }));

  while ((near = near.filter(isNew)).length > 0) {
    path.push(portsOf(near));
    const links = await Promise.all(near.map(({ port }) => plant.linkAt(port)));
    const present = unique(links.filter((link) => !!link));
    if (present.length === 0) {
      const passages = await Promise.all(portsOf(near).map((port) => plant.passageAt(port)));
      const landings = unique(passages.flatMap(({ lands }) => lands ?? []));
      if (landings.length > 0) path.push(landings);
      state.is_complete =
        landings.length > 0 &&
        landings.every((node) => typeOfNode(node) === 'circuits.providernetwork');
      break;
    }
    state.is_split ||= links.includes(undefined);
    state.is_active &&= present.every(({ connected }) => connected);
    path.push(present.map(({ node }) => node));
    const arrivals = near.flatMap((strand, index) =>
      links[index] ? cross(links[index], strand) : [],
    );
    const far = arrivals.filter((strand) => !!strand);
    // Some strands of one signal end in a connector that is plugged into nothing.
    const frays = far.length > 0 && far.length < arrivals.length;
    state.is_split ||= frays;
    if (frays || far.length === 0) break;
    const reached = portsOf(far);
    path.push(reached);
    if (
      reached.some(isEndpoint) ||
      unique(reached.map((node) => typeOfNode(node) === CIRCUIT_TERMINATION)).length > 1
    ) {
      state.is_complete = reached.every(isEndpoint);
      state.is_split ||= !state.is_complete;
      break;
    }
    const onward = await Promise.all(
      far.map(async (strand) => pass(await plant.passageAt(strand.port), strand)),
    );
    if (onward.includes(undefined)) {
      state.is_split = true;
      break;
    }
    near = onward.flatMap((strands) => strands!);
  }
  return { path, ...state };
}
