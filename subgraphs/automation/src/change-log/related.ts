import { permittedSql, provide, type Provider, typed } from '@plinth/kit';
import { objectChange } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';

const LISTED = 100;

export const relatedChanges: Provider = provide(
  objectChange,
  'related_changes',
  ['request_id'],
  async (rows, context) => {
    const requests = [...new Set(rows.map(({ request_id }) => request_id))];
    const found = await context.db.rows<{ request: string; ids: number[] }>(
      sql`select request, to_json(array(select t.id from core_objectchange t
          where t.request_id = request and ${permittedSql(context, objectChange, 't')}
          order by t.id limit ${LISTED + 1})) as ids
        from unnest(${typed(requests, 'uuid[]')}) request`,
    );
    const byRequest = new Map(found.map(({ request, ids }) => [request, ids]));
    return rows.map((row) =>
      byRequest
        .get(row.request_id)!
        .filter((id) => id !== row.id)
        .slice(0, LISTED)
        .map((id) => ({ type: objectChange.key, id })),
    );
  },
);
