import { isDeepStrictEqual } from 'node:util';
import {
  afterDelete,
  effect,
  findRows,
  groupBy,
  identify,
  rowsById,
  rule,
  type Tools,
  type WriteHook,
} from '@plinth/kit';
import { type AnyRow, InvalidValue, modelOf, type RowOf } from '@plinth/schema';
import { cable, cableTermination } from '@plinth/schema/models';
import { canJoin, whyUncabled } from './compatibility.ts';
import { END_FIELDS, ENDS, givenEnd, portOf, type Termination, terminationsOf } from './ends.ts';
import { CABLED_TYPES, idsByType, nodeOf, type PathNode, refOf, typeOfNode } from './nodes.ts';
import { type End, positionsOf, profileOf } from '@plinth/schema/cable-profiles';

type Cable = RowOf<typeof cable>;

/** A cable whose ends a write touches, with the ports that they are to have. */
interface Wiring extends Record<End, PathNode[]> {
  readonly row: Cable;
  readonly stored: readonly Termination[];
}

async function wiringsOf(
  cables: Cable[],
  { context, input, before, changed, refuse }: Tools<Cable>,
): Promise<Wiring[]> {
  const touched = cables.filter(
    (row) =>
      changed(row, 'profile') || ENDS.some((end) => input(row)[END_FIELDS[end]] !== undefined),
  );
  const existing = await terminationsOf(
    context,
    touched.filter(before).map(({ id }) => id),
  );
  return touched.map((row) => {
    const stored = existing.get(row.id) ?? [];
    const portsAt = (end: End): PathNode[] => {
      try {
        const ports =
          givenEnd(input(row), end) ?? stored.filter((one) => one.cable_end === end).map(portOf);
        if (ports.length > 0 || before(row)) return ports;
        throw new InvalidValue('A new cable needs a port on each end.');
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
        refuse(row, END_FIELDS[end], error.message);
        return [];
      }
    };
    return { row, stored, A: portsAt('A'), B: portsAt('B') };
  });
}

function checkShape({ row, ...ends }: Wiring, refuse: Tools<Cable>['refuse']): void {
  const profile = profileOf(row.profile);
  for (const end of ENDS) {
    if (new Set(ends[end].map(typeOfNode)).size > 1)
      refuse(row, END_FIELDS[end], 'The ports on one end must all be of one type.');
    if (profile && ends[end].length > profile[end].connectors)
      refuse(
        row,
        END_FIELDS[end],
        `The profile ${row.profile} has ${profile[end].connectors} connector(s) on end ${end}, but there are ${ends[end].length} ports.`,
      );
  }
  const [a, b] = ENDS.map((end) => ends[end][0] && typeOfNode(ends[end][0]));
  if (a && b && !canJoin(a, b))
    refuse(row, END_FIELDS.B, `A cable cannot join ${modelOf(a).plural} to ${modelOf(b).plural}.`);
}

/** Locking the ports' rows makes two cables that want one port take turns. */
async function lockPorts(
  { context }: Tools<Cable>,
  nodes: readonly PathNode[],
): Promise<Map<PathNode, AnyRow>> {
  const ports = new Map<PathNode, AnyRow>();
  for (const [type, ids] of idsByType(nodes.toSorted())) {
    for (const [id, port] of await rowsById(context, modelOf(type), ids, { lock: 'no key update' }))
      ports.set(nodeOf(type, id), port);
  }
  return ports;
}

const cablesJoinFreeCompatiblePorts = rule(cable, async (cables, tools) => {
  const wirings = await wiringsOf(cables, tools);
  const ports = await lockPorts(
    tools,
    wirings.flatMap(({ A, B }) => [...A, ...B]),
  );
  const rewired = new Set<unknown>([null, ...wirings.map(({ row }) => row.id)]);
  const claimed = new Set<PathNode>();
  for (const wiring of wirings) {
    checkShape(wiring, tools.refuse);
    for (const end of ENDS) {
      for (const node of wiring[end]) {
        const { type, id } = refOf(node);
        const port = ports.get(node);
        const taken = claimed.has(node) || (port && !rewired.has(port.cable_id));
        const isKept = port?.cable_id === wiring.row.id;
        const fault = !port
          ? 'does not exist'
          : taken
            ? 'already has a cable'
            : !isKept && whyUncabled(type, port);
        if (fault)
          tools.refuse(
            wiring.row,
            END_FIELDS[end],
            `The ${modelOf(type).name} with the ID ${id} ${fault}.`,
          );
        claimed.add(node);
      }
    }
  }
});

function wantedTerminations(wiring: Wiring): Record<string, unknown>[] {
  const profile = profileOf(wiring.row.profile);
  return ENDS.flatMap((end) =>
    wiring[end].map(refOf).map(({ type, id }, index) => ({
      cable_id: wiring.row.id,
      cable_end: end,
      termination_type: type,
      termination_id: id,
      connector: profile ? index + 1 : null,
      positions: profile ? positionsOf(profile[end]) : null,
    })),
  );
}

const cablesKeepTheirTerminations = effect(cable, async (cables, tools) => {
  const gone: number[] = [];
  const added: Record<string, unknown>[] = [];
  for (const wiring of await wiringsOf(cables, tools)) {
    const wanted = wantedTerminations(wiring);
    const same = (stored: Termination, one: object): boolean =>
      isDeepStrictEqual({ ...stored, ...one }, { ...stored });
    gone.push(
      ...wiring.stored
        .filter((stored) => !wanted.some((one) => same(stored, one)))
        .map(({ id }) => id),
    );
    added.push(...wanted.filter((one) => !wiring.stored.some((stored) => same(stored, one))));
  }
  await tools.remove(cableTermination, gone);
  await tools.create(cableTermination, added, { skip: ['links'] });
});

async function showOnPorts(
  terminations: Termination[],
  { update }: Tools<Termination>,
  columns: (termination: Termination) => object,
): Promise<void> {
  for (const [type, group] of groupBy(terminations, (one) => one.termination_type)) {
    const inputs = group.map((one) => ({ id: one.termination_id, ...columns(one) }));
    await update(modelOf(type), inputs, {
      skipMissing: true,
      skip: ['links', 'prepare', 'rule', 'effect'],
    });
  }
}

const portsShowTheirCable = effect(cableTermination, (terminations, tools) =>
  showOnPorts(terminations, tools, ({ cable_id, cable_end, connector, positions }) => ({
    cable_id,
    cable_end,
    cable_connector: connector,
    cable_positions: positions,
  })),
);

const portsForgetTheirCable = afterDelete(cableTermination, (terminations, tools) =>
  showOnPorts(terminations, tools, () => ({
    cable_id: null,
    cable_end: null,
    cable_connector: null,
    cable_positions: null,
  })),
);

const cabledPortsAreNotMarkedConnected = rule(CABLED_TYPES, (ports, { changed, refuse }) => {
  for (const port of ports) {
    if (port.mark_connected && port.cable_id && changed(port, 'mark_connected'))
      refuse(port, 'mark_connected', 'It has a cable, so it cannot be marked as connected.');
  }
});

/** An upsert finds a cable by its ports, whichever way round they are given. */
const cablesAreKnownByTheirPorts = identify(cable, async (cables, { context, input }) => {
  const asked = cables.map((row) => {
    try {
      return ENDS.flatMap((end) => givenEnd(input(row), end) ?? []);
    } catch (error) {
      if (error instanceof InvalidValue) return [];
      throw error;
    }
  });
  const where = [...idsByType(asked.flat())].map(([type, ids]) => ({
    termination_type: type,
    termination_id__in: ids,
  }));
  const found =
    where.length > 0 ? await findRows(context, cableTermination, { where, ordering: [] }) : [];
  const cableAt = new Map(found.map((one) => [portOf(one), one.cable_id]));
  return asked.map((ports) => {
    const [id, ...others] = new Set(ports.map((port) => cableAt.get(port)));
    return id && others.length === 0 ? [id] : [];
  });
});

export const cableHooks: WriteHook[] = [
  cablesAreKnownByTheirPorts,
  cablesJoinFreeCompatiblePorts,
  cablesKeepTheirTerminations,
  portsShowTheirCable,
  portsForgetTheirCable,
  cabledPortsAreNotMarkedConnected,
];
