import { type Change, differs, findRows, recorder, type WriteHook } from '@plinth/kit';
import type { AnyRow } from '@plinth/schema';
import { circuitTermination } from '@plinth/schema/models';
import { CIRCUIT_TERMINATION, nodeOf, type PathNode } from './nodes.ts';
import { refreshPaths } from './stored-paths.ts';

interface Influence {
  /** The fields that a path depends on. */
  readonly fields: readonly string[];
  /** The nodes whose paths such a row has a say in. */
  nodes(row: AnyRow, own: PathNode): PathNode[];
  /** Its creation and deletion show in other rows' changes. */
  readonly updatesOnly?: boolean;
}

const at = (type: unknown, id: unknown): PathNode => nodeOf(type as string, id as number);
const itself: Influence['nodes'] = (_, own) => [own];

const INFLUENCES: Readonly<Record<string, Influence>> = {
  'dcim.cable': { fields: ['status', 'profile'], nodes: itself, updatesOnly: true },
  'dcim.frontport': { fields: ['positions'], nodes: itself, updatesOnly: true },
  'dcim.rearport': { fields: ['positions'], nodes: itself, updatesOnly: true },
  'dcim.cabletermination': {
    fields: ['cable', 'cable_end', 'termination', 'connector'],
    nodes: (row) => [at('dcim.cable', row.cable_id), at(row.termination_type, row.termination_id)],
  },
  'dcim.portmapping': {
    fields: ['front_port', 'front_port_position', 'rear_port', 'rear_port_position'],
    nodes: (row) => [
      at('dcim.frontport', row.front_port_id),
      at('dcim.rearport', row.rear_port_id),
    ],
  },
  'wireless.wirelesslink': {
    fields: ['status', 'interface_a', 'interface_b'],
    nodes: (row) => [
      at('dcim.interface', row.interface_a_id),
      at('dcim.interface', row.interface_b_id),
    ],
  },
  [CIRCUIT_TERMINATION]: { fields: ['circuit', 'termination'], nodes: itself },
};

function rowsThatMatter({ model, before, after }: Change): AnyRow[] {
  const influence = INFLUENCES[model.key];
  if (!influence) return [];
  const matters =
    before && after ? differs(model, before, after, influence.fields) : !influence.updatesOnly;
  return matters ? [before, after].filter((row) => !!row) : [];
}

/** Runs once per transaction, so paths follow every kind of write, cascades included. */
export const pathsFollowTheCabling: WriteHook = recorder(async (changes, context) => {
  const nodes = new Set<PathNode>();
  const circuits: unknown[] = [];
  for (const change of changes) {
    const { key } = change.model;
    for (const row of rowsThatMatter(change)) {
      for (const node of INFLUENCES[key]!.nodes(row, nodeOf(key, row.id))) nodes.add(node);
      if (key === CIRCUIT_TERMINATION) circuits.push(row.circuit_id);
    }
  }
  if (circuits.length > 0) {
    const where = { circuit_id__in: circuits };
    for (const { id } of await findRows(context, circuitTermination, { where, select: [] }))
      nodes.add(nodeOf(CIRCUIT_TERMINATION, id));
  }
  if (nodes.size > 0) await refreshPaths(context, [...nodes]);
});
