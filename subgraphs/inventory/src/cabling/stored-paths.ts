import { isDeepStrictEqual } from 'node:util';
import { type Context, idList, jsonb, tableOf, typed } from '@plinth/kit';
import { modelOf } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import {
  ENDPOINT_TYPES,
  idsByType,
  isEndpoint,
  isPassThrough,
  nodeOf,
  type PathNode,
  refOf,
} from './nodes.ts';
import { plantOf } from './plant.ts';
import { originsWith, type Path, trace } from './trace.ts';

export interface StoredPath extends Path {
  readonly id: number;
}

const COLUMNS = sql.raw('id, path, is_active, is_complete, is_split');
const originKey = ({ path }: Path): string => path[0]!.toSorted().join();

export function pathsThrough({ db }: Context, nodes: readonly PathNode[]): Promise<StoredPath[]> {
  // One index probe per node: an overlap with a long list would be checked against all of it.
  return db.rows<StoredPath>(
    sql`select ${COLUMNS} from dcim_cablepath where id = any(array(
      select p.id from unnest(${typed(nodes, 'text[]')}) node
      cross join lateral (select id from dcim_cablepath where _nodes @> array[node] offset 0) p))
      order by id`,
  );
}

export async function pathsById(
  { db }: Context,
  ids: readonly unknown[],
): Promise<Map<unknown, StoredPath>> {
  const wanted = ids.filter((id) => typeof id === 'number');
  if (wanted.length === 0) return new Map();
  const paths = await db.rows<StoredPath>(
    sql`select ${COLUMNS} from dcim_cablepath where id = any(${idList(wanted)})`,
    { prepare: true },
  );
  return new Map(paths.map((path) => [path.id, path]));
}

/** The paths that start at these endpoints, as the cabling is now. */
export async function freshPaths(
  context: Context,
  endpoints: readonly PathNode[],
): Promise<Path[]> {
  const plant = plantOf(context);
  const ports = [...new Set(endpoints)];
  const links = await Promise.all(ports.map((port) => plant.linkAt(port)));
  const groups = ports.flatMap((port, index) =>
    links[index] ? [originsWith(links[index], port)] : [],
  );
  const distinct = new Map(groups.map((origins) => [origins.join(), origins]));
  return Promise.all([...distinct.values()].map((origins) => trace(plant, origins)));
}

async function pointOrigins(
  { db }: Context,
  pathIds: ReadonlyMap<PathNode, number | null>,
): Promise<void> {
  for (const [type, ids] of idsByType(pathIds.keys())) {
    const pairs = ids.map((id) => ({ id, path_id: pathIds.get(nodeOf(type, id)) }));
    await db.rows(
      sql`update ${tableOf(modelOf(type))} t set _path_id = pair.path_id
        from jsonb_to_recordset(${jsonb(pairs)}) pair(id bigint, path_id bigint)
        where t.id = pair.id and t._path_id is distinct from pair.path_id`,
    );
  }
}

/** Puts the fresh paths in place of the stale ones. A path that starts where one did keeps its ID. */
async function replace(
  context: Context,
  stale: readonly StoredPath[],
  fresh: readonly Path[],
): Promise<void> {
  const { db } = context;
  const old = new Map(stale.map((path) => [originKey(path), path]));
  const wanted = fresh.map((path) => ({ ...path, id: old.get(originKey(path))?.id }));
  const isStored = (path: Path): boolean =>
    isDeepStrictEqual(path, { ...old.get(originKey(path)) });
  const changed = wanted.filter((path) => !isStored(path));
  const rows = changed.map((path) => ({ ...path, _nodes: path.path.flat() }));
  const written =
    rows.length === 0
      ? []
      : await db.rows<StoredPath>(
          sql`insert into dcim_cablepath (${COLUMNS}, _nodes)
      select coalesce(id, nextval(pg_get_serial_sequence('dcim_cablepath', 'id'))),
        path, is_active, is_complete, is_split, _nodes
      from jsonb_to_recordset(${jsonb(rows)}) fresh(id bigint, path jsonb, is_active boolean,
        is_complete boolean, is_split boolean, _nodes text[])
      on conflict (id) do update set (path, is_active, is_complete, is_split, _nodes) =
        (excluded.path, excluded.is_active, excluded.is_complete, excluded.is_split, excluded._nodes)
      returning id, path`,
        );
  const kept = new Set(wanted.map(({ id }) => id));
  const gone = stale.filter(({ id }) => !kept.has(id));
  const pathIds = new Map<PathNode, number | null>();
  for (const { path } of gone) for (const origin of path[0]!) pathIds.set(origin, null);
  for (const { id, path } of [...wanted, ...written])
    for (const origin of path[0]!) pathIds.set(origin, id ?? null);
  await pointOrigins(context, pathIds);
  if (gone.length > 0)
    await db.rows(
      sql`delete from dcim_cablepath where id = any(${idList(gone.map(({ id }) => id))})`,
    );
}

async function lockPorts({ db }: Context, ports: readonly PathNode[]): Promise<void> {
  for (const [type, ids] of idsByType(ports.toSorted())) {
    await db.rows(
      sql`select from ${tableOf(modelOf(type))} where id = any(${idList(ids)}) order by id for no key update`,
    );
  }
}

/**
 * Traces again whatever runs through these nodes, or starts at them. Two writes that change one
 * path meet at a port that it passes through, so those are locked, and the trace is repeated until
 * it crosses locked ports only. The later write then sees all that the earlier one did.
 */
export async function refreshPaths(context: Context, changed: readonly PathNode[]): Promise<void> {
  const locked = new Set<PathNode>();
  let unlocked = changed.filter(isPassThrough);
  for (;;) {
    await lockPorts(context, unlocked);
    for (const port of unlocked) locked.add(port);
    const stale = await pathsThrough(context, changed);
    const origins = [...stale.flatMap(({ path }) => path[0]!), ...changed.filter(isEndpoint)];
    const fresh = await freshPaths(context, origins);
    const crossed = [...stale, ...fresh].flatMap(({ path }) => path.flat());
    unlocked = crossed.filter((node) => isPassThrough(node) && !locked.has(node));
    if (unlocked.length === 0) return replace(context, stale, fresh);
  }
}

const REBUILT_AT_ONCE = 2000;

/** Traces the endpoints that have a link but no path, which a loader may leave behind. */
export async function traceMissingPaths(context: Context): Promise<void> {
  for (const type of ENDPOINT_TYPES) {
    const model = modelOf(type);
    const links = ['cable_id', 'wireless_link_id'].filter((column) => model.columns.has(column));
    const rows = await context.db.rows<{ id: number }>(
      sql`select id from ${tableOf(model)}
        where _path_id is null and coalesce(${sql.raw(links.join())}) is not null`,
    );
    const nodes = rows.map(({ id }) => nodeOf(type, id));
    for (let start = 0; start < nodes.length; start += REBUILT_AT_ONCE)
      await refreshPaths(context, nodes.slice(start, start + REBUILT_AT_ONCE));
  }
}

/** The far end of a complete path. */
export function destinationsOf(path: Path | undefined): ReturnType<typeof refOf>[] | null {
  return path?.is_complete ? path.path.at(-1)!.map(refOf) : null;
}
