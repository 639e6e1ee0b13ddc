import { type AnyRow, type JoinTable, joinTableOf, type ManyField } from '@plinth/schema';
import type { Model } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import type { Context } from '../runtime/context.ts';
import { identifier, idList, literal } from '../runtime/sql.ts';
import type { Item } from './batch.ts';

export interface ManyLink extends JoinTable {
  readonly model: Model;
  readonly name: string;
  readonly field: ManyField;
}

/** The many-to-many links whose pairs belong to the type, and not to a type of their own. */
export function storedManyLinks(model: Model): ManyLink[] {
  return [...model.fields].flatMap(([name, field]) =>
    field.role === 'many' && !(field.readOnly && field.through)
      ? [{ ...joinTableOf(model, name, field), model, name, field }]
      : [],
  );
}

export function ascending(ids: Iterable<number>): number[] {
  return [...new Set(ids)].sort((a, b) => a - b);
}

/** The condition that a row of the link's table is one of its pairs. */
export function pairsOf({ sourceType, model }: ManyLink): SQL {
  return sourceType ? sql`${identifier(sourceType)} = ${literal(model.key)}` : sql`true`;
}

/** Puts the IDs of each many-to-many link on the rows, in one statement. */
export async function loadManyLinks(
  { db }: Context,
  model: Model,
  rows: readonly AnyRow[],
): Promise<void> {
  const links = storedManyLinks(model);
  if (links.length === 0 || rows.length === 0) return;
  const byId = new Map(rows.map((row) => [row.id, row]));
  for (const row of rows) for (const { name } of links) row[name] = [];
  const selects = links.map(
    (link) => sql`select ${literal(link.name)} as name, ${identifier(link.source)} as source,
        ${identifier(link.target)} as target
      from ${identifier(link.table)}
      where ${identifier(link.source)} = any(${idList([...byId.keys()])}) and ${pairsOf(link)}`,
  );
  const pairs = await db.rows<{ name: string; source: number; target: number }>(
    sql`${sql.join(selects, sql` union all `)} order by target`,
  );
  for (const { name, source, target } of pairs) (byId.get(source)![name] as number[]).push(target);
}

/** The pairs that one side has and the other lacks, as a table. */
function surplus(
  items: readonly Item[],
  name: string,
  has: 'row' | 'before',
  lacks: 'row' | 'before',
): SQL | undefined {
  const pairs = items.flatMap((item) => {
    const others = new Set(item[lacks]?.[name] as number[] | undefined);
    const ids = (item[has]?.[name] ?? []) as number[];
    return ids.filter((id) => !others.has(id)).map((id) => [item.row.id, id] as const);
  });
  if (pairs.length === 0) return undefined;
  return sql`unnest(${idList(pairs.map(([id]) => id))}, ${idList(pairs.map(([, id]) => id))})`;
}

export async function storeManyLinks(
  { db }: Context,
  model: Model,
  items: readonly Item[],
): Promise<void> {
  for (const link of storedManyLinks(model)) {
    const table = identifier(link.table);
    const columns = sql`${identifier(link.source)}, ${identifier(link.target)}`;
    const removed = surplus(items, link.name, 'before', 'row');
    const added = surplus(items, link.name, 'row', 'before');
    if (removed) {
      await db.rows(
        sql`delete from ${table} where (${columns}) in (select * from ${removed}) and ${pairsOf(link)}`,
      );
    }
    if (added) {
      const [typeColumn, type] = link.sourceType
        ? [sql`, ${identifier(link.sourceType)}`, sql`, ${literal(model.key)}`]
        : [sql``, sql``];
      await db.rows(
        sql`insert into ${table} (${columns}${typeColumn}) select *${type} from ${added}
          on conflict do nothing`,
      );
    }
  }
}
