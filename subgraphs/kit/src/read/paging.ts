import { type SQL, sql } from 'drizzle-orm';
import { identifier, typed } from '../runtime/sql.ts';
import type { Order } from './ordering.ts';

interface Window {
  readonly limit?: number;
  readonly offset?: number;
}

/** From here on, counting the skipped rows costs less than sorting them. */
const FAR_OFFSET = 2000;

export function windowSql({ limit, offset }: Window): SQL {
  const limited = limit === undefined ? sql`` : sql` limit ${typed(limit, 'bigint')}`;
  return offset ? sql`${limited} offset ${typed(offset, 'bigint')}` : limited;
}

/**
 * Selects the IDs of a page, given the FROM and WHERE of the rows `t`. Far into a list that goes by
 * parent, such as interfaces by device, it first finds the page's parents and sorts only their rows.
 */
export function pageSql(from: SQL, { by, parent }: Order, window: Window): SQL {
  const { limit, offset = 0 } = window;
  if (!parent || limit === undefined || offset < FAR_OFFSET)
    return sql`select t.id ${from} order by ${by}${windowSql(window)}`;
  const link = sql`t.${identifier(parent.column)}`;
  return sql`with near as materialized (
      select ${link} as parent, rank() over (order by ${parent.by}) - 1 as earlier
      ${from} order by ${parent.by}${windowSql(window)})
    select t.id ${from} and ${link} = any(array(select distinct parent from near))
    order by ${by}${windowSql({ limit })}
    offset (select ${typed(offset, 'bigint')} - min(earlier) from near)`;
}
