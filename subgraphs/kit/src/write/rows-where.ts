import type { AnyRow } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import { areFew } from '../runtime/database.ts';
import { idList, tableOf } from '../runtime/sql.ts';
import type { Tools } from './hooks.ts';

/** For a rule: those of its rows whose stored row, `t`, meets the condition. */
export async function rowsWhere<R extends AnyRow>(
  { context, model }: Tools<R>,
  rows: readonly R[],
  condition: SQL,
): Promise<R[]> {
  if (rows.length === 0) return [];
  const found = await context.db.rows<AnyRow>(
    sql`select t.id from ${tableOf(model)} t
      where t.id = any(${idList(rows.map(({ id }) => id))}) and ${condition}`,
    { prepare: areFew(rows) },
  );
  const ids = new Set(found.map(({ id }) => id));
  return rows.filter(({ id }) => ids.has(id));
}
