import { asSystem, type Context, findRows, groupBy, type ObjectRef } from '@plinth/kit';
import { modelOf } from '@plinth/schema';
import { powerFeed, powerOutlet, powerPort } from '@plinth/schema/models';
import { CABLED_TYPES, ENDPOINT_TYPES, nodeOf, type PathNode, refOf } from '../cabling/nodes.ts';
import { pathsById, pathsThrough, type StoredPath } from '../cabling/stored-paths.ts';

export interface Consequences {
  /** Working paths that stop working. */
  readonly paths: readonly StoredPath[];
  /** The ports of what failed in the first place. */
  readonly cause: ReadonlySet<PathNode>;
  /** Devices that lose every working supply, and those that keep one. */
  readonly unpowered: readonly number[];
  readonly weakened: readonly number[];
}

const works = (path?: StoredPath): boolean => !!path && path.is_complete && path.is_active;

async function nodesWhere(
  context: Context,
  type: string,
  column: string,
  ids: readonly number[],
): Promise<PathNode[]> {
  const model = modelOf(type);
  if (ids.length === 0 || !model.columns.has(column)) return [];
  const rows = await findRows(context, model, {
    where: { [`${column}__in`]: ids },
    select: [],
    ordering: [],
  });
  return rows.map(({ id }) => nodeOf(type, id));
}

async function portsOn(
  context: Context,
  types: readonly string[],
  devices: readonly number[],
): Promise<PathNode[]> {
  return (
    await Promise.all(types.map((type) => nodesWhere(context, type, 'device_id', devices)))
  ).flat();
}

function nodesOf(context: Context, { type, id }: ObjectRef): Promise<PathNode[]> {
  if (type === 'dcim.device') return portsOn(context, CABLED_TYPES, [id]);
  if (type === 'dcim.powerpanel') return nodesWhere(context, powerFeed.key, 'power_panel_id', [id]);
  return Promise.resolve([nodeOf(type, id)]);
}

/**
 * Follows a failure until nothing more fails. A power port that loses its path takes its outlets
 * with it; a device that loses all of its supplies takes its endpoints, but not its passive ports.
 */
export async function consequencesOf(caller: Context, failed: ObjectRef): Promise<Consequences> {
  const context = asSystem(caller, 'following a failure, whose results are checked one by one');
  const cause = new Set(await nodesOf(context, failed));
  const down = new Set<PathNode>();
  const lost = new Map<number, StoredPath>();
  const hasSupply = new Map<number, boolean>();
  let failing = [...cause];
  while ((failing = failing.filter((node) => !down.has(node))).length > 0) {
    for (const node of failing) down.add(node);
    const paths = (await pathsThrough(context, failing)).filter(
      ({ path, ...state }) =>
        works({ path, ...state }) && path.some((step) => step.every((node) => down.has(node))),
    );
    for (const path of paths) lost.set(path.id, path);
    const inlets = paths
      .flatMap(({ path }) => path[0]!.map(refOf))
      .filter(({ type }) => type === powerPort.key)
      .map(({ id }) => id);
    const where = { device__powerports__in: inlets };
    const supplies =
      inlets.length > 0 ? await findRows(context, powerPort, { where, ordering: [] }) : [];
    const supplyPaths = await pathsById(
      context,
      supplies.map((port) => port._path_id),
    );
    const dark: number[] = [];
    for (const [id, ports] of groupBy(supplies, (port) => port.device_id)) {
      hasSupply.set(
        id,
        ports.some(({ _path_id: path }) => works(supplyPaths.get(path)) && !lost.has(path!)),
      );
      if (!hasSupply.get(id)) dark.push(id);
    }
    failing = [
      ...(await nodesWhere(context, powerOutlet.key, 'power_port_id', inlets)),
      ...(await portsOn(context, ENDPOINT_TYPES, dark)),
    ];
  }
  if (failed.type === 'dcim.device') hasSupply.delete(failed.id);
  const devices = (supplied: boolean): number[] =>
    [...hasSupply].filter(([, has]) => has === supplied).map(([id]) => id);
  return { paths: [...lost.values()], cause, unpowered: devices(false), weakened: devices(true) };
}
