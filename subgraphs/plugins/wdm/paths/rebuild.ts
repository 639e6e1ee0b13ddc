import { isDeepStrictEqual } from 'node:util';
import {
  type Change,
  type Context,
  countRows,
  createObjects,
  deleteObjects,
  findRows,
  groupBy,
  type Input,
  type Model,
  models,
  recorder,
  setting,
  sql,
  updateObjects,
  type WriteHook,
  z,
} from 'plinth/plugin';
import { channel, linePort, node, path } from '../models.ts';
import { discover } from './discover.ts';
import { spansOf } from './spans.ts';

const maxTraceHops = setting(
  'WDM_MAX_TRACE_HOPS',
  z.coerce.number().int().min(1).default(100),
  'The most cables that a wavelength path may have.',
);

async function wantedPaths(context: Context): Promise<Map<string, Input>> {
  const maxCables = context.runtime.settings.get(maxTraceHops);
  const nodes = new Map(
    (await findRows(context, node, { ordering: [] })).map((one) => [one.id, one]),
  );
  const lines = await findRows(context, linePort, { ordering: [] });
  const spans = await spansOf(context, lines, nodes, maxCables);
  const cabled = [...spans.values()].flatMap(({ from, to }) => [from.wdm_node_id, to.wdm_node_id]);
  const channels = await findRows(context, channel, {
    where: { wdm_node_id__in: [...new Set(cabled)] },
    ordering: [],
  });
  const routes = discover(
    { nodes, lines: groupBy(lines, (line) => line.wdm_node_id), spans, maxCables },
    channels,
  );
  return new Map(
    routes.map(({ channels: passed, ...rest }) => {
      const { grid_position, label, wavelength_nm } = passed[0]!;
      return [passed.map(({ id }) => id).join(), { ...rest, grid_position, label, wavelength_nm }];
    }),
  );
}

/** Brings the stored paths in line with the cabling. One with the same channels keeps its ID. */
export async function rebuildPaths(context: Context): Promise<void> {
  if ((await countRows(context, linePort)) === 0 && (await countRows(context, path)) === 0) return;
  await context.db.rows(sql`select pg_advisory_xact_lock(hashtext('wdm paths'))`);
  const wanted = await wantedPaths(context);
  const [gone, altered] = [[] as number[], [] as Input[]];
  for (const row of await findRows(context, path, { ordering: [] })) {
    const now = wanted.get(row.sequence);
    wanted.delete(row.sequence);
    if (!now) gone.push(row.id);
    else if (Object.entries(now).some(([field, value]) => !isDeepStrictEqual(row[field], value)))
      altered.push({ ...now, id: row.id });
  }
  const fresh = [...wanted].map(([sequence, rest]) => ({
    ...rest,
    sequence,
    members: sequence.split(',').map(Number),
  }));
  if (gone.length > 0) await deleteObjects(context, path, gone, { trusted: true });
  if (altered.length > 0) await updateObjects(context, path, altered, { trusted: true });
  if (fresh.length > 0) await createObjects(context, path, fresh, { trusted: true });
}

/** The types that paths depend on, and the columns whose update matters. */
const WATCHED = new Map<Model, readonly string[]>([
  [models.cable, ['status', 'profile']],
  [models.cableTermination, ['termination_type', 'termination_id', 'connector', 'cable_end']],
  [
    models.portMapping,
    ['front_port_id', 'rear_port_id', 'front_port_position', 'rear_port_position'],
  ],
  [models.circuitTermination, ['circuit_id']],
  [node, ['node_type']],
  [linePort, ['wdm_node_id', 'rear_port_id', 'direction', 'role']],
  [channel, ['wdm_node_id', 'grid_position', 'mux_front_port_id', 'demux_front_port_id']],
]);
const PASSED_THROUGH = [models.frontPort.key, models.rearPort.key, models.circuitTermination.key];

function matters({ model, before, after }: Change): boolean {
  const columns = WATCHED.get(model);
  if (!columns) return false;
  if (before && after) return columns.some((column) => before[column] !== after[column]);
  // A cable that comes or goes does so with its ends, and most of those are interfaces.
  if (model === models.cableTermination)
    return PASSED_THROUGH.includes(String((before ?? after)?.termination_type));
  return model !== models.cable;
}

export const pathsFollowTheCabling: WriteHook = recorder(async (changes, context) => {
  if (changes.some(matters)) await rebuildPaths(context);
});
