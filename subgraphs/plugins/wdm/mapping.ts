import {
  asSystem,
  type Context,
  findRows,
  invalid,
  notFound,
  PlinthError,
  rowsById,
  takeLocks,
  toId,
  updateObjects,
  writeTransaction,
  z,
} from 'plinth/plugin';
import { channel, node } from './models.ts';

export interface MappingResult {
  readonly added: number;
  readonly removed: number;
  readonly changed: number;
  readonly last_updated: string;
}

const portId = z
  .union(
    [
      z.int().positive(),
      z
        .string()
        .regex(/^\d{1,15}$/)
        .transform(Number),
    ],
    'Expected the ID of a front port, or null.',
  )
  .nullish();
const mappingShape = z.record(z.string(), z.strictObject({ mux: portId, demux: portId }));

async function checkFresh(context: Context, id: number, ifUnchangedSince: string): Promise<void> {
  try {
    await updateObjects(asSystem(context, 'nothing is changed'), node, [{ id }], {
      ifUnchangedSince,
    });
  } catch (error) {
    if (!(error instanceof PlinthError) || error.code !== 'STALE') throw error;
    throw new PlinthError('CONFLICT', 'The node changed after you read it. Load it again.');
  }
}

/** Gives the named channels these ports, all or none. A port that is left out stays as it is. */
export function applyMapping(
  outer: Context,
  id: number,
  since: string,
  given: unknown,
): Promise<MappingResult> {
  const { data: mapping, error } = mappingShape.safeParse(given);
  if (error)
    throw invalid('mapping', [...error.issues[0]!.path, error.issues[0]!.message].join(': '));
  return writeTransaction(outer, async (context) => {
    await takeLocks(context, [`${node.table}:${id}`]);
    const found = (await rowsById(context, node, [id])).get(id);
    if (!found) throw notFound(node, id);
    if (found.node_type !== 'roadm') throw invalid('id', 'Only a ROADM can be reconfigured.');
    await checkFresh(context, id, since);
    const channels = await findRows(context, channel, { where: { wdm_node_id: id } });
    const counts = { added: 0, removed: 0, changed: 0 };
    const inputs = Object.entries(mapping).flatMap(([key, ports]) => {
      const row = channels.find((one) => one.id === toId(key));
      if (!row) throw invalid('mapping', `The node has no channel with the ID ${key}.`);
      const { mux = row.mux_front_port_id, demux = row.demux_front_port_id } = ports;
      if (mux === row.mux_front_port_id && demux === row.demux_front_port_id) return [];
      const had = row.mux_front_port_id ?? row.demux_front_port_id;
      counts[!had ? 'added' : (mux ?? demux) ? 'changed' : 'removed'] += 1;
      return [{ id: row.id, mux_front_port: mux, demux_front_port: demux }];
    });
    await updateObjects(context, channel, inputs);
    const { last_updated } = (await rowsById(context, node, [id], { cleared: true })).get(id)!;
    return { ...counts, last_updated: last_updated! };
  });
}
