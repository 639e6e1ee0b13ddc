import {
  asText,
  commaList,
  type Context,
  differs,
  groupBy,
  idList,
  literal,
  operandOf,
  recorder,
  scopeOf,
  tableOf,
  type WriteHook,
} from '@plinth/kit';
import { allModels, type Model } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';

/** The fields of a type that are searched, with their weights. */
export function searchedFields(model: Model): [name: string, weight: number][] {
  if (model.internal) return [];
  return [...model.fields].flatMap(([name, { searchWeight, hidden }]): [string, number][] =>
    searchWeight === undefined || hidden || !operandOf(model, name) ? [] : [[name, searchWeight]],
  );
}

export function searchedModels(): Model[] {
  return allModels().filter((model) => searchedFields(model).length > 0);
}

/** Both a write and a rebuild index through this statement, so they cannot disagree. */
async function addEntries(context: Context, model: Model, where: SQL): Promise<void> {
  const values = searchedFields(model).map(([name, weight]) => {
    const operand = operandOf(model, name)!;
    const held = operand.sql(sql.raw('t'), scopeOf(context));
    const text = operand.kind.item
      ? sql`array_to_string(${held}, ', ')`
      : asText(operand.kind, held);
    return sql`(${literal(name)}, ${sql.raw(String(weight))}, (${text}) collate "default")`;
  });
  await context.db.rows(
    sql`insert into search_entry (object_type, object_id, field, weight, value)
      select ${literal(model.key)}, t.id, entry.* from ${tableOf(model)} t,
        lateral (values ${commaList(values)}) entry(field, weight, value)
      where entry.value <> '' and ${where}`,
    { prepare: true },
  );
}

export const searchEntriesFollowChanges: WriteHook = recorder(async (changes, context) => {
  for (const [model, group] of groupBy(changes, (change) => change.model)) {
    const names = searchedFields(model).map(([name]) => name);
    if (names.length === 0) continue;
    const stored = names.every((name) => model.columns.has(name));
    const relevant = group.filter(
      ({ before, after }) => !before || !after || !stored || differs(model, before, after, names),
    );
    const stale = relevant.filter(({ before }) => before).map(({ id }) => id);
    const fresh = relevant.filter(({ after }) => after).map(({ id }) => id);
    if (stale.length > 0) {
      await context.db.rows(
        sql`delete from search_entry
          where object_type = ${literal(model.key)} and object_id = any(${idList(stale)})`,
      );
    }
    if (fresh.length > 0) await addEntries(context, model, sql`t.id = any(${idList(fresh)})`);
  }
});

/** Building the indexes once at the end is several times faster than keeping them up row by row. */
export async function rebuildEntries(
  context: Context,
  report: (step: string) => void,
): Promise<void> {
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
  await db.rows(sql`analyze search_entry`);
}
