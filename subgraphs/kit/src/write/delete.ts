import { type AnyRow, columnsBehind, type Model } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { requireGrant } from '../access/grants.ts';
import { displaysOf } from '../read/derive.ts';
import { findRows, rowsById } from '../read/rows.ts';
import { asSystem, type Context } from '../runtime/context.ts';
import { InvalidInput, PlinthError } from '../runtime/errors.ts';
import { claimMemoryToWrite } from '../runtime/memory.ts';
import { commaList, identifier, idList, tableOf } from '../runtime/sql.ts';
import { Batch, groupBy, itemOf, type WriteOptions } from './batch.ts';
import { type DeletionPlan, type Inbound, planDeletion } from './deletion-plan.ts';
import type { Journal } from './journal.ts';
import { loadManyLinks, pairsOf, storedManyLinks } from './many-links.ts';
import { copyOf, loadStored } from './rows.ts';
import { admit, saveRows } from './save.ts';
import { runHooks } from './tools.ts';
import { inPipeline } from './transaction.ts';

const LISTED_DEPENDENTS = 10;

/** Names only dependents that the caller may view, and does not count the others. */
async function blocked(context: Context, { blockers }: DeletionPlan): Promise<PlinthError> {
  const dependents: { type: string; id: number; display: string }[] = [];
  const parts: string[] = [];
  let hidden = false;
  for (const [model, ids] of blockers) {
    const where = { id__in: [...ids] };
    const visible = model.internal ? [] : await findRows(context, model, { where, select: [] });
    hidden ||= visible.length < ids.size;
    if (visible.length === 0) continue;
    const shown = visible.slice(0, LISTED_DEPENDENTS);
    const displays = await displaysOf(context, model, shown);
    dependents.push(
      ...shown.map(({ id }, at) => ({ type: model.key, id, display: displays[at]! })),
    );
    const names = [...displays, ...(visible.length > shown.length ? ['…'] : [])].join(', ');
    parts.push(`${visible.length} ${visible.length > 1 ? model.plural : model.name} (${names})`);
  }
  if (hidden) parts.push('objects that you may not view');
  const message = `Nothing was deleted, because of what depends on it: ${parts.join('; ')}. Delete or change those first.`;
  return new PlinthError('CONFLICT', message, { dependents });
}

/** A log may hold millions of entries of one user, and nothing records what happens to them. */
async function clearInPlace(
  { db }: Context,
  { source, field }: Inbound,
  ids: number[],
): Promise<void> {
  const emptied = columnsBehind(source, field).map((column) => sql`${identifier(column)} = null`);
  await db.rows(
    sql`update ${tableOf(source)} set ${commaList(emptied)} where id = any(${idList(ids)})`,
  );
}

async function clearLinks(asked: Batch, plan: DeletionPlan, journal: Journal): Promise<void> {
  const context = asSystem(asked.context, 'clearing links to deleted objects');
  for (const [model, entries] of groupBy(plan.cleared, ([link]) => link.source)) {
    const isLog = model.operations.length === 0 && !model.features.has('change_logging');
    if (isLog && entries.every(([{ field }]) => columnsBehind(model, field).length > 0)) {
      for (const [link, found] of entries) await clearInPlace(context, link, found);
      continue;
    }
    const ids = entries.flatMap(([, found]) => found);
    claimMemoryToWrite(context, model, ids.length);
    const stored = await rowsById(context, model, ids, { lock: 'no key update' });
    await loadManyLinks(context, model, [...stored.values()]);
    const rows = new Map([...stored].map(([id, row]) => [id, copyOf(row)]));
    for (const [{ field, target }, found] of entries) {
      const gone = plan.deleted.get(target)!;
      const columns = columnsBehind(model, field);
      for (const row of found.flatMap((id) => rows.get(id) ?? [])) {
        if (columns.length === 0)
          row[field] = (row[field] as number[]).filter((id) => !gone.has(id));
        else if (gone.has(row[columns.at(-1)!] as number))
          for (const name of columns) row[name] = null;
      }
    }
    const items = [...rows].map(([id, row]) => ({ ...itemOf(undefined, {}, stored.get(id)), row }));
    const options = {
      message: asked.options.message,
      trusted: true,
      skip: ['prepare', 'rule'],
    } as const;
    await saveRows(new Batch(context, model, items, options), journal).catch((error: unknown) => {
      if (!(error instanceof InvalidInput)) throw error;
      const message = `Nothing was deleted, because some ${model.plural} cannot do without it. ${error.problems[0]?.message}`;
      throw new PlinthError('CONFLICT', message);
    });
  }
}

async function removeRows({ context, model, items }: Batch): Promise<Set<number>> {
  const ids = idList(items.map(({ row }) => row.id));
  for (const link of storedManyLinks(model)) {
    if (items.every(({ row }) => (row[link.name] as number[]).length === 0)) continue;
    await context.db.rows(
      sql`delete from ${identifier(link.table)}
        where ${identifier(link.source)} = any(${ids}) and ${pairsOf(link)}`,
    );
  }
  const removed = await context.db.rows<AnyRow>(
    sql`delete from ${tableOf(model)} where id = any(${ids}) returning id`,
  );
  return new Set(removed.map(({ id }) => id));
}

async function carryOut(asked: Batch, plan: DeletionPlan, journal: Journal): Promise<void> {
  const { context, options } = asked;
  const system = asSystem(context, 'deleting');
  const places = new Map(asked.items.map(({ id, index }) => [id, index]));
  const batches: [Batch, string[]][] = [];
  for (const [model, byId] of plan.deleted) {
    const rows = [...byId.values()];
    await loadManyLinks(system, model, rows);
    const items = rows.map((row) =>
      itemOf(model === asked.model ? places.get(row.id) : undefined, {}, row),
    );
    batches.push([
      new Batch(context, model, items, options),
      await displaysOf(system, model, rows),
    ]);
  }
  for (const [batch] of batches) {
    await runHooks(batch, 'beforeDelete');
    batch.failIfRefused();
  }
  await clearLinks(asked, plan, journal);
  // Dependents first, so that undoing the records in reverse restores each target before its links.
  for (const [batch, displays] of batches.toReversed()) {
    const removed = await removeRows(batch);
    const { model, items } = batch;
    for (const [at, { row }] of [...items.entries()].reverse()) {
      if (removed.has(row.id))
        journal.note({
          model,
          id: row.id,
          before: row,
          display: displays[at],
          message: options.message,
        });
    }
  }
  context.cache.clear();
  for (const [batch] of batches) {
    await runHooks(batch, 'afterDelete');
    batch.failIfRefused();
  }
}

/** Deletes all of the objects or none, with what cannot exist without them. Gives their IDs. */
export async function deleteObjects(
  outer: Context,
  model: Model,
  ids: readonly number[],
  given: WriteOptions = {},
): Promise<number[]> {
  const options = admit(outer, given);
  requireGrant(outer, model, 'delete');
  if (ids.length === 0) return [];
  return inPipeline(outer, async (context, journal) => {
    claimMemoryToWrite(context, model, ids.length);
    const items = ids.map((id, index) => ({ ...itemOf(index), id }));
    const asked = new Batch(context, model, items, options);
    await loadStored(asked, 'delete');
    const found = [...new Set(asked.items.map(({ id }) => id!))];
    const plan = await planDeletion(context, model, found, {
      lock: true,
      alone: options.withoutCascades,
    });
    if (plan.blockers.size > 0) throw await blocked(context, plan);
    await carryOut(asked, plan, journal);
    return found;
  });
}
