import {
  type Context,
  farPin,
  findRows,
  groupBy,
  modelOf,
  models,
  profileOf,
  type RowOf,
  rowsById,
} from 'plinth/plugin';
import type { LinePort, Node } from '../models.ts';

const { cable, cableTermination, circuitTermination, frontPort, portMapping, rearPort } = models;

/** A port or a cable, as `dcim.rearport:12`. */
export type Stop = string;

/** The fibre from one line port to the next. */
export interface Span {
  readonly from: LinePort;
  readonly to: LinePort;
  readonly stops: readonly Stop[];
  readonly cables: number;
  readonly active: boolean;
}

interface Walk {
  readonly from: LinePort;
  readonly stops: Stop[];
  /** The position to keep in each trunk that it is inside. */
  readonly positions: number[];
  at?: { readonly type: string; readonly id: number };
  active: boolean;
}

type End = RowOf<typeof cableTermination>;

const idsAt = (walks: readonly Walk[], type: string): number[] =>
  walks.flatMap(({ at }) => (at?.type === type ? at.id : []));

function move(walk: Walk, type: string, id: number | undefined): void {
  walk.at = id ? { type, id } : undefined;
  if (id) walk.stops.push(`${type}:${id}`);
}

function farEnd(
  near: End,
  ends: readonly End[],
  profileName: string | null,
  positions: number[],
): End | undefined {
  const [own, far] = [true, false].map((same) =>
    ends.filter((end) => (end.cable_end === near.cable_end) === same),
  ) as [End[], End[]];
  const profile = profileOf(profileName);
  // Without a profile, the fibres of a duplex cable pair off in the order given.
  if (!profile)
    return far[own.length === far.length ? own.findIndex(({ id }) => id === near.id) : 0];
  const [side, other] = near.cable_end === 'A' ? (['A', 'B'] as const) : (['B', 'A'] as const);
  const position = (profile[side].positions > 1 && positions.pop()) || 1;
  const pin = farPin(profile, side, { connector: near.connector ?? 1, position });
  if (profile[other].positions > 1) positions.push(pin.position);
  return far.find(({ connector }) => connector === pin.connector);
}

async function crossCables(context: Context, walks: readonly Walk[]): Promise<void> {
  const where = [...new Set(walks.map(({ at }) => at!.type))].map((type) => ({
    termination_type: type,
    termination_id__in: idsAt(walks, type),
  }));
  const nears = await findRows(context, cableTermination, { where, ordering: [] });
  const cables = await rowsById(
    context,
    cable,
    nears.map((end) => end.cable_id),
    { select: ['status', 'profile'] },
  );
  const all = await findRows(context, cableTermination, {
    where: { cable_id__in: [...cables.keys()] },
    ordering: [],
  });
  const [ends, nearAt] = [
    groupBy(all, (end) => end.cable_id),
    new Map(nears.map((end) => [`${end.termination_type}:${end.termination_id}`, end])),
  ];
  for (const walk of walks) {
    const near = nearAt.get(walk.stops.at(-1)!);
    walk.at = undefined;
    if (!near) continue;
    const { id, status, profile } = cables.get(near.cable_id)!;
    const far = farEnd(near, ends.get(id)!, profile, walk.positions);
    walk.active &&= status === 'connected';
    walk.stops.push(`${cable.key}:${id}`);
    if (far) move(walk, far.termination_type, far.termination_id);
  }
}

/** Through a panel, or from one end of a circuit to the other. */
async function passThrough(context: Context, walks: readonly Walk[]): Promise<void> {
  const where = [
    { front_port_id__in: idsAt(walks, frontPort.key) },
    { rear_port_id__in: idsAt(walks, rearPort.key) },
  ];
  const mappings = await findRows(context, portMapping, { where, ordering: [] });
  const sizes = new Map<string, Map<number, Record<string, unknown>>>();
  for (const [type, side] of [
    [frontPort.key, 'front_port_id'],
    [rearPort.key, 'rear_port_id'],
  ] as const)
    sizes.set(
      type,
      await rowsById(
        context,
        modelOf(type),
        mappings.map((one) => one[side]),
        { select: ['positions'] },
      ),
    );
  const isTrunk = (type: string, id: number): boolean =>
    Number(sizes.get(type)?.get(id)?.positions) > 1;
  const ends = await findRows(context, circuitTermination, {
    where: { circuit__terminations__id__in: idsAt(walks, circuitTermination.key) },
  });
  for (const walk of walks) {
    const { type, id } = walk.at!;
    if (type === frontPort.key || type === rearPort.key) {
      const [near, far, farType] =
        type === frontPort.key
          ? (['front_port', 'rear_port', rearPort.key] as const)
          : (['rear_port', 'front_port', frontPort.key] as const);
      const own = mappings.filter((one) => one[`${near}_id`] === id);
      const position = isTrunk(type, id) ? walk.positions.pop() : 1;
      const mapping = position
        ? own.find((one) => one[`${near}_position`] === position)
        : own.length === 1
          ? own[0]
          : undefined;
      if (mapping && isTrunk(farType, mapping[`${far}_id`]))
        walk.positions.push(mapping[`${far}_position`]);
      move(walk, farType, mapping?.[`${far}_id`]);
    } else {
      const circuitId =
        type === circuitTermination.key && ends.find((end) => end.id === id)?.circuit_id;
      move(walk, type, ends.find((end) => end.circuit_id === circuitId && end.id !== id)?.id);
    }
  }
}

/** Where each line port that sends leads, by its ID. All are followed at once, a cable at a time. */
export async function spansOf(
  context: Context,
  lines: readonly LinePort[],
  nodes: ReadonlyMap<number, Node>,
  maxCables: number,
): Promise<Map<number, Span>> {
  // An amplifier whose ports are mapped is passed as a panel is.
  const ofAmplifiers = lines.filter(
    (line) => nodes.get(line.wdm_node_id)?.node_type === 'amplifier',
  );
  const mapped = await findRows(context, portMapping, {
    where: { rear_port_id__in: ofAmplifiers.map((line) => line.rear_port_id) },
  });
  const lineAt = new Map(lines.map((line) => [`${rearPort.key}:${line.rear_port_id}`, line]));
  for (const { rear_port_id } of mapped) lineAt.delete(`${rearPort.key}:${rear_port_id}`);

  const spans = new Map<number, Span>();
  let walks = lines
    .filter(({ role }) => role !== 'rx')
    .map((from): Walk => ({ from, stops: [], positions: [], active: true }));
  for (const walk of walks) move(walk, rearPort.key, walk.from.rear_port_id);
  for (let cables = 1; cables <= maxCables && walks.length > 0; cables += 1) {
    await crossCables(context, walks);
    for (const { from, stops, active } of walks.filter(({ at }) => at)) {
      const to = lineAt.get(stops.at(-1)!);
      if (to) spans.set(from.id, { from, to, stops, cables, active });
    }
    walks = walks.filter(({ at, from }) => at && !spans.has(from.id));
    if (walks.length > 0) await passThrough(context, walks);
    walks = walks.filter(
      ({ at, stops }) => at && stops.indexOf(stops.at(-1)!) === stops.length - 1,
    );
  }
  return spans;
}
