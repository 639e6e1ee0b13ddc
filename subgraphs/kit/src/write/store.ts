import type { AnyRow, Model } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import type { Context } from '../runtime/context.ts';
import { invalid } from '../runtime/errors.ts';
import { idList, jsonb, literal, tableOf, typed } from '../runtime/sql.ts';
import type { Item } from './batch.ts';
import { sameValue } from './state.ts';

const NOW = 'statement_timestamp()';

const isStamp = (model: Model, name: string): boolean =>
  (name === 'created' || name === 'last_updated') && !!model.columns.get(name)?.readOnly;

/** The rows as a table `n`, in one parameter. A null is left out, since it reads as one anyway. */
function recordsOf(model: Model, items: readonly Item[], columns: readonly string[]): SQL {
  const records = items.map(({ row }) => {
    const record: Record<string, unknown> = {};
    for (const name of columns) if (row[name] !== null) record[name] = row[name];
    return record;
  });
  return sql`jsonb_populate_recordset(null::${tableOf(model)}, ${jsonb(records)}) with ordinality n`;
}

function returning(model: Model): SQL {
  return sql.raw([...model.columns.keys()].map((name) => `t."${name}"`).join(', '));
}

const sequenceOf = (model: Model): SQL =>
  sql`(select pg_get_serial_sequence(${literal(model.table)}, 'id')::regclass)`;

/** Makes sure that given IDs are free, and that the sequence never hands them out. */
async function reserveIds({ db }: Context, model: Model, ids: readonly number[]): Promise<void> {
  const [taken] = await db.rows<AnyRow>(
    sql`select id from ${tableOf(model)} where id = any(${idList(ids)}) limit 1`,
  );
  if (taken) throw invalid('id', `Another ${model.name} has the ID ${taken.id}.`);
  const highest = typed(
    ids.reduce((a, b) => Math.max(a, b)),
    'bigint',
  );
  await db.rows(
    sql`select setval(${sequenceOf(model)}, ${highest}) where ${highest} >= nextval(${sequenceOf(model)})`,
  );
}

/** One statement for any number of rows. Each row then holds what PostgreSQL stored. */
export async function insertRows(context: Context, model: Model, items: Item[]): Promise<void> {
  if (items.length === 0) return;
  const givenIds = items.flatMap(({ id }) => id ?? []);
  if (givenIds.length > 0) await reserveIds(context, model, givenIds);
  const columns = [...model.columns.keys()];
  const values = columns.map((name) => {
    if (name === 'id') return sql`coalesce(n.id, nextval(${sequenceOf(model)}))`;
    return sql.raw(isStamp(model, name) ? `coalesce(n."${name}", ${NOW})` : `n."${name}"`);
  });
  const stored = await context.db.rows<AnyRow>(
    sql`insert into ${tableOf(model)} as t (${sql.raw(columns.map((name) => `"${name}"`).join(', '))})
      overriding system value
      select ${sql.join(values, sql`, `)} from ${recordsOf(model, items, columns)}
      order by n.ordinality returning ${returning(model)}`,
    { prepare: true },
  );
  items.forEach(({ row }, place) => Object.assign(row, stored[place]));
}

/** Writes the columns in which any of the rows differs from what is stored, and those named. */
export async function updateRows(
  context: Context,
  model: Model,
  items: Item[],
  forced: readonly string[],
): Promise<void> {
  const columns = [...model.columns.keys()].filter(
    (name) =>
      !(name === 'last_updated' && isStamp(model, name)) &&
      (forced.includes(name) ||
        items.some(({ row, before }) => !sameValue(row[name], before![name]))),
  );
  const assignments = columns.map((name) => `"${name}" = n."${name}"`);
  if (isStamp(model, 'last_updated')) assignments.push(`last_updated = ${NOW}`);
  if (items.length === 0 || assignments.length === 0) return;
  const rows = new Map(items.map(({ row }) => [row.id, row]));
  const stored = await context.db.rows<AnyRow>(
    sql`update ${tableOf(model)} t set ${sql.raw(assignments.join(', '))}
      from ${recordsOf(model, items, ['id', ...columns])}
      where t.id = n.id and t.id = any(${idList([...rows.keys()])}) returning ${returning(model)}`,
  );
  for (const row of stored) Object.assign(rows.get(row.id)!, row);
}
