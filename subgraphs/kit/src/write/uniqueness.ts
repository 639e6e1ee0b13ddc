import { type AnyRow, columnsBehind, type Model, type Unique, wordsOf } from '@plinth/schema';
import { uniqueCondition } from '@plinth/schema/storage';
import { type SQL, sql } from 'drizzle-orm';
import type { Problem } from '../runtime/errors.ts';
import { identifier, idList, jsonb, tableOf } from '../runtime/sql.ts';
import type { Batch, Item } from './batch.ts';
import { differs } from './state.ts';

const isSet = (value: unknown): boolean => value !== null && value !== '' && value !== false;

/** Whether the constraint applies to the row. */
export function constrains(model: Model, unique: Unique, row: AnyRow): boolean {
  const { fields, nullsEqual = [], when = {} } = unique;
  const valueOf = (name: string): unknown => row[columnsBehind(model, name).at(-1) ?? ''] ?? null;
  return (
    fields.every((name) => nullsEqual.includes(name) || valueOf(name) !== null) &&
    Object.entries(when).every(([name, state]) => isSet(valueOf(name)) === (state === 'set'))
  );
}

const listed = new Intl.ListFormat('en-GB');

/** Blames the values of a key rather than the links that give it its scope. */
export function collisionProblems(model: Model, { fields }: Unique, other: string): Problem[] {
  const values = fields.filter((name) => model.fields.get(name)?.role === 'value');
  const message = `${other} has the same ${listed.format(fields.map(wordsOf))}.`;
  return (values.length > 0 ? values : fields).map((field) => ({ field, message }));
}

function keyColumns(model: Model, { fields }: Unique): string[] {
  return fields.flatMap((name) => columnsBehind(model, name));
}

function keyOf(model: Model, unique: Unique, row: AnyRow): string {
  const values = keyColumns(model, unique).map((column) =>
    unique.ignoreCase?.includes(column) ? String(row[column]).toLowerCase() : row[column],
  );
  return JSON.stringify(values);
}

/** Spelled as the constraint's index is, so that the lookup uses it. */
function sameKeySql(model: Model, unique: Unique): SQL {
  const equal = keyColumns(model, unique).map((name) => {
    const { field, kind } = model.columns.get(name)!;
    const empty = kind.sqlType === 'text' ? "''" : '0';
    const term = (row: string): string => {
      if (unique.ignoreCase?.includes(field)) return `lower(${row}."${name}")`;
      return unique.nullsEqual?.includes(field)
        ? `coalesce(${row}."${name}", ${empty})`
        : `${row}."${name}"`;
    };
    return `${term('t')} = ${term('n')}`;
  });
  return sql`${sql.raw(equal.join(' and '))} and ${uniqueCondition(model, unique) ?? sql`true`}`;
}

interface Claim {
  readonly unique: Unique;
  readonly items: Item[];
}

function refuse(batch: Batch, item: Item, unique: Unique, other: string): void {
  for (const { field, message } of collisionProblems(batch.model, unique, other))
    if (!item.refused.has(field)) batch.refuse(item, field, message);
}

/** The items that take a new key under the constraint, less those that repeat an earlier one's. */
function claimOf(batch: Batch, sound: Item[], unique: Unique): Claim {
  const { model } = batch;
  const involved = [...unique.fields, ...Object.keys(unique.when ?? {})];
  const first = new Map<string, Item>();
  for (const item of sound) {
    const { row, before } = item;
    if (!constrains(model, unique, row) || (before && !differs(model, before, row, involved)))
      continue;
    const key = keyOf(model, unique, row);
    const twin = first.get(key);
    if (twin) refuse(batch, item, unique, `Item ${twin.index} of this batch`);
    else first.set(key, item);
  }
  return { unique, items: [...first.values()] };
}

/**
 * Indexes are checked row by row, so objects that trade keys in one batch first step aside, to a
 * value that nothing else can hold. The update that follows gives each its real one.
 */
async function stepAside({ context, model }: Batch, unique: Unique, ids: number[]): Promise<void> {
  const columns = keyColumns(model, unique).map((name) => model.columns.get(name)!);
  const column = columns.find(({ kind }) => ['text', 'bigint', 'integer'].includes(kind.sqlType));
  if (!column) return;
  const aside = column.kind.sqlType === 'text' ? sql`' ' || id` : sql`-id`;
  await context.db.rows(
    sql`update ${tableOf(model)} set ${identifier(column.name)} = ${aside} where id = any(${idList(ids)})`,
  );
}

/** Refuses items whose keys are taken. Gives the columns that the update must write in any case. */
export async function checkUniqueness(batch: Batch): Promise<string[]> {
  const { context, model, sound } = batch;
  const claims = model.unique
    .map((unique) => claimOf(batch, sound, unique))
    .filter(({ items }) => items.length > 0);
  if (claims.length === 0) return [];
  const selects = claims.map(({ unique, items }, claim) => {
    const columns = ['id', ...keyColumns(model, unique)];
    const keys = items.map(({ row }) =>
      Object.fromEntries(columns.map((name) => [name, row[name]])),
    );
    return sql`select ${sql.raw(String(claim))} as claim, n.ordinality as place, t.id
      from jsonb_populate_recordset(null::${tableOf(model)}, ${jsonb(keys)}) with ordinality n
      cross join lateral (select t.id from ${tableOf(model)} t
        where ${sameKeySql(model, unique)} and t.id is distinct from n.id limit 1) t`;
  });
  const collisions = await context.db.rows<{ claim: number; place: number; id: number }>(
    sql.join(selects, sql` union all `),
    { prepare: true },
  );
  const inBatch = new Map(sound.map(({ row }) => [row.id, row]));
  const trades: { item: Item; unique: Unique; id: number }[] = [];
  for (const { claim, place, id } of collisions) {
    const { unique, items } = claims[claim]!;
    const [item, holder] = [items[place - 1]!, inBatch.get(id)];
    const leaves =
      holder &&
      (!constrains(model, unique, holder) ||
        keyOf(model, unique, holder) !== keyOf(model, unique, item.row));
    if (leaves) trades.push({ item, unique, id });
    else refuse(batch, item, unique, `Another ${model.name}`);
  }
  // A refused holder stays where it is, so the rest of the batch cannot be tried.
  if (trades.length > 0) batch.failIfRefused();
  const traded = [...new Set(trades.map(({ unique }) => unique))];
  for (const unique of traded) {
    const ids = trades.filter((trade) => trade.unique === unique).map(({ id }) => id);
    await stepAside(batch, unique, ids);
  }
  return traded.flatMap((unique) => keyColumns(model, unique));
}
