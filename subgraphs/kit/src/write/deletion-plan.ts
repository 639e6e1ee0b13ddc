import { allModels, type AnyRow, genericColumns, type Model, modelsIn } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import { rowsById } from '../read/rows.ts';
import { asSystem, type Context } from '../runtime/context.ts';
import { areFew } from '../runtime/database.ts';
import { claimMemoryToWrite } from '../runtime/memory.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { identifier, idList, literal, tableOf } from '../runtime/sql.ts';
import { pairsOf, storedManyLinks } from './many-links.ts';

/** A stored link that may lead to a type. */
export interface Inbound {
  readonly source: Model;
  readonly field: string;
  readonly target: Model;
  readonly onDelete: 'cascade' | 'clear' | 'protect' | 'restrict';
  /** Selects, as `id`, the sources that link to any of these IDs. */
  readonly select: (ids: SQL) => SQL;
}

/** What deleting some objects would do. It is worked out without permissions. */
export interface DeletionPlan {
  /** The objects asked for and all that go with them, by type and ID. */
  readonly deleted: Map<Model, Map<number, AnyRow>>;
  /** Objects that stay and lose a link. */
  readonly cleared: Map<Inbound, number[]>;
  /** Objects that forbid the deletion. */
  readonly blockers: Map<Model, Set<number>>;
}

function linksFrom(source: Model): Inbound[] {
  const where = (column: string, also: SQL) => (ids: SQL) =>
    sql`select id from ${tableOf(source)} where ${identifier(column)} = any(${ids}) and ${also}`;
  const plain = [...source.fields].flatMap(([name, field]): Inbound[] => {
    if ((field.role !== 'link' && field.role !== 'generic') || field.onDelete === 'keep') return [];
    const link = { source, field: name, onDelete: field.onDelete };
    if (field.role === 'link') {
      const select = where(`${name}_id`, sql`true`);
      return modelsIn([field.to]).map((target) => ({ ...link, target, select }));
    }
    const [type, id] = genericColumns(name, field);
    return modelsIn(field.to).map((target) => ({
      ...link,
      ...(field.protects?.includes(target.key) && { onDelete: 'protect' }),
      target,
      select: where(id, sql`${identifier(type)} = ${literal(target.key)}`),
    }));
  });
  const many = storedManyLinks(source).map((link): Inbound => ({
    source,
    field: link.name,
    target: modelsIn([link.field.to])[0]!,
    onDelete: 'clear',
    select: (ids) => sql`select ${identifier(link.source)} as id from ${identifier(link.table)}
      where ${identifier(link.target)} = any(${ids}) and ${pairsOf(link)}`,
  }));
  return [...plain, ...many];
}

function inboundIndex(): Map<Model, Inbound[]> {
  // A declared type over a table of pairs, such as tagged items, is kept by its many-to-many link.
  const pairTables = new Set(
    allModels()
      .flatMap(storedManyLinks)
      .map(({ table }) => table),
  );
  const index = new Map(allModels().map((model) => [model, [] as Inbound[]]));
  for (const source of allModels().filter(({ table }) => !pairTables.has(table)))
    for (const link of linksFrom(source)) index.get(link.target)!.push(link);
  return index;
}

function inboundOf(runtime: Runtime, model: Model): Inbound[] {
  return runtime.use(inboundIndex).get(model) ?? [];
}

/** What links to these IDs, whether or not objects still have them. */
export async function dependents(
  { db, runtime }: Context,
  model: Model,
  ids: number[],
): Promise<[Inbound, number[]][]> {
  const links = inboundOf(runtime, model);
  if (links.length === 0) return [];
  const lists = links.map(
    (link) => sql`to_json(array(${link.select(sql`(select ids from doomed)::bigint[]`)}))`,
  );
  const [row] = await db.rows<{ found: number[][] }>(
    sql`with doomed as (select ${idList(ids)} as ids)
      select to_json(array[${sql.join(lists, sql`, `)}]) as found`,
    { prepare: areFew(ids) },
  );
  return links.flatMap((link, place) =>
    row!.found[place]!.length ? [[link, row!.found[place]!]] : [],
  );
}

/** Follows cascades from the objects, one statement or two for each type and level. */
export async function planDeletion(
  context: Context,
  model: Model,
  ids: readonly number[],
  { lock = false, alone = false } = {},
): Promise<DeletionPlan> {
  const system = asSystem(context, 'planning a deletion');
  const plan: DeletionPlan = { deleted: new Map(), cleared: new Map(), blockers: new Map() };
  const linked: [Inbound, number[]][] = [];
  const waiting = new Map([[model, [...ids]]]);
  for (const [type, reached] of waiting) {
    waiting.delete(type);
    const known = plan.deleted.get(type) ?? new Map<number, AnyRow>();
    const fresh = reached.filter((id) => !known.has(id));
    claimMemoryToWrite(context, type, fresh.length);
    const rows = await rowsById(system, type, fresh, lock ? { lock: 'update' } : {});
    if (rows.size === 0) continue;
    plan.deleted.set(type, new Map([...known, ...rows]));
    if (alone) break;
    for (const [link, found] of await dependents(system, type, [...rows.keys()])) {
      if (link.onDelete !== 'cascade') linked.push([link, found]);
      else waiting.set(link.source, [...(waiting.get(link.source) ?? []), ...found]);
    }
  }
  const asked = new Set(ids);
  for (const [link, found] of linked) {
    const { source, onDelete } = link;
    const goes = (id: number): boolean =>
      onDelete === 'protect'
        ? source === model && asked.has(id)
        : !!plan.deleted.get(source)?.has(id);
    const staying = found.filter((id) => !goes(id));
    if (staying.length === 0) continue;
    if (onDelete === 'clear')
      plan.cleared.set(link, [...(plan.cleared.get(link) ?? []), ...staying]);
    else plan.blockers.set(source, new Set([...(plan.blockers.get(source) ?? []), ...staying]));
  }
  return plan;
}
