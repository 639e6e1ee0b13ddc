import {
  type Context,
  countRows,
  findRows,
  idList,
  inTransaction,
  jsonb,
  literal,
  type Runtime,
  systemContext,
  tableOf,
  takeLocks,
} from '@plinth/kit';
import type { Model } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { addEntries, removeEntries, searchedFields, searchedModels } from './entries.ts';

export type Report = (step: string, share?: number) => void;

/** Raise it when entries are made differently from the same fields. */
const FORMAT = 1;
const AT_ONCE = 2000;

const recipeOf = (model: Model): string => JSON.stringify([FORMAT, searchedFields(model)]);

async function noteRecipes({ db }: Context, models: readonly Model[]): Promise<void> {
  const recipes = Object.fromEntries(models.map((model) => [model.key, recipeOf(model)]));
  await db.rows(
    sql`insert into search_recipe select * from jsonb_each_text(${jsonb(recipes)}) order by 1
      on conflict (object_type) do update set recipe = excluded.recipe`,
  );
}

/** For a loader that has the tables to itself: indexes are built several times faster at the end. */
export async function rebuildEntries(context: Context, report: Report): Promise<void> {
  const { db } = context;
  report('Indexing for search');
  const indexes = await db.rows<{ name: string; definition: string }>(
    sql`select indexrelid::regclass::text as name, pg_get_indexdef(indexrelid) as definition
      from pg_index where indrelid = 'search_entry'::regclass`,
  );
  await db.rows(sql`truncate search_entry`);
  for (const { name } of indexes) await db.rows(sql.raw(`drop index ${name}`));
  for (const model of searchedModels()) await addEntries(context, model, sql`true`);
  await db.rows(sql`set local maintenance_work_mem = '256MB'`);
  for (const { definition } of indexes) await db.rows(sql.raw(definition));
  await noteRecipes(context, searchedModels());
  await db.rows(sql`analyze search_entry`);
}

/** Gives the IDs that it did. Sharing the rows' locks keeps a write from slipping in between. */
function reindexBatch(outer: Context, model: Model, after: number): Promise<number[]> {
  return inTransaction(outer, async (context) => {
    await takeLocks(context, [`reindex:${model.key}`]);
    const rows = await findRows(context, model, {
      where: { id__gt: after },
      select: [],
      ordering: [],
      limit: AT_ONCE,
      lock: 'share',
    });
    const ids = rows.map(({ id }) => id);
    await removeEntries(context, model, sql`object_id = any(${idList(ids)})`);
    await addEntries(context, model, sql`t.id = any(${idList(ids)})`);
    return ids;
  });
}

/** Replaces the entries of these types in short transactions, while searches and writes go on. */
export async function reindex(
  context: Context,
  models: readonly Model[],
  report: Report,
): Promise<number> {
  let all = 0;
  for (const model of models) {
    const total = await countRows(context, model);
    for (let [done, last] = [0, total > 0 ? 0 : undefined]; last !== undefined;) {
      report(model.plural, Math.min(1, done / total));
      const ids = await reindexBatch(context, model, last);
      [done, last, all] = [done + ids.length, ids.at(-1), all + ids.length];
    }
    await removeEntries(
      context,
      model,
      sql`not exists (select from ${tableOf(model)} t where t.id = e.object_id)`,
    );
    await noteRecipes(context, [model]);
  }
  return all;
}

/** Indexes anew, in the background, the types whose searched fields a release has changed. */
export async function replaceStaleEntries(runtime: Runtime): Promise<void> {
  const context = systemContext(runtime, 'reindexing');
  const noted = await runtime.db.rows<{ object_type: string; recipe: string }>(
    sql`select * from search_recipe`,
  );
  const stale = searchedModels().filter(
    (model) =>
      !noted.some((row) => row.object_type === model.key && row.recipe === recipeOf(model)),
  );
  if (stale.length === 0) return;
  const probes = stale.map(
    (model) => sql`(select ${literal(model.key)} as key from ${tableOf(model)} limit 1)`,
  );
  const filled = (await runtime.db.rows<{ key: string }>(sql.join(probes, sql` union all `))).map(
    ({ key }) => key,
  );
  await noteRecipes(
    context,
    stale.filter(({ key }) => !filled.includes(key)),
  );
  const stop = new AbortController();
  const running = reindex(
    context,
    stale.filter(({ key }) => filled.includes(key)),
    () => stop.signal.throwIfAborted(),
  ).catch((error: unknown) => {
    if (!stop.signal.aborted) runtime.log.error({ err: error }, 'Reindexing for search failed');
  });
  runtime.onClose(() => {
    stop.abort();
    return running;
  });
}
