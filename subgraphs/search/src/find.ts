import {
  ALWAYS,
  type Context,
  escapeLike,
  literal,
  NEVER,
  permitted,
  permittedSql,
  tableOf,
  typed,
} from '@plinth/kit';
import type { Model } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';

export interface Hit {
  readonly object_type: string;
  readonly object_id: number;
  readonly field: string;
  readonly value: string;
  readonly weight: number;
}

export interface Search {
  readonly term: string;
  readonly models: readonly Model[];
  readonly limit: number;
  readonly offset: number;
}

function visibleSql(context: Context, models: readonly Model[]): SQL {
  const whole = models.filter((model) => permitted(context, model) === ALWAYS);
  const partly = models.filter((model) => ![ALWAYS, NEVER].includes(permitted(context, model)));
  const keys = whole.map(({ key }) => key);
  const alternatives = partly.map(
    (model) => sql`entry.object_type = ${literal(model.key)} and exists (
      select from ${tableOf(model)} t
      where t.id = entry.object_id and ${permittedSql(context, model, 't')})`,
  );
  const open = sql`entry.object_type = any(${typed(keys, 'text[]')})`;
  return sql`(${sql.join([open, ...alternatives], sql` or `)})`;
}

/** One hit for each visible object, by its best field: by weight, then exact, prefix, the rest. */
export function findHits(
  context: Context,
  { term, models, limit, offset }: Search,
): Promise<Hit[]> {
  const pattern = escapeLike(term);
  return context.db.rows<Hit>(
    sql`select object_type, object_id, field, value, weight from (
        select distinct on (object_id, object_type) entry.*,
          case when value ilike ${pattern}::text then 0
            when value ilike ${`${pattern}%`}::text then 1 else 2 end as closeness
        from search_entry entry
        where value ilike ${`%${pattern}%`}::text and ${visibleSql(context, models)}
        order by object_id, object_type, weight, closeness, field
      ) best order by weight, closeness, object_type, object_id
      limit ${typed(limit, 'bigint')} offset ${typed(offset, 'bigint')}`,
  );
}
