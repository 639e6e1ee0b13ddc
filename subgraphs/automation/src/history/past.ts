import {
  type Context,
  credentialColumns,
  findRows,
  loadManyLinks,
  masked,
  permittedSql,
  rowsById,
  typed,
} from '@plinth/kit';
import { allModels, CHANGED_MASK, type Model } from '@plinth/schema';
import { objectChange, tag } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { type ChangeRecord, netChanges } from '../change-log/net-changes.ts';
import { type Snapshot, snapshotOf } from '../change-log/snapshot.ts';
import { differencesOf } from '../change-reports/differences.ts';
import type { ObjectDifference } from '../change-reports/types.ts';

async function presentState(context: Context, model: Model, id: number): Promise<Snapshot | null> {
  const row = (await rowsById(context, model, [id])).get(id);
  if (!row) return null;
  await loadManyLinks(context, model, [row]);
  const tags = await rowsById(context, tag, (row.tags ?? []) as number[], { select: ['name'] });
  return snapshotOf(model, row, new Map([...tags].map(([key, { name }]) => [key, name])));
}

/** An object in the form of a change record, or null if it did not exist then. */
export async function stateAt(
  context: Context,
  model: Model,
  id: number,
  time: string,
): Promise<Snapshot | null> {
  const nearest = async (lookup: string, order: string): Promise<ChangeRecord | undefined> => {
    const where = { changed_object_type: model.key, changed_object_id: id, [lookup]: time };
    const ordering = [`${order}time`, `${order}id`];
    return (await findRows(context, objectChange, { where, ordering, limit: 1 }))[0];
  };
  const [earlier, later] = [await nearest('time__lte', '-'), await nearest('time__gt', '')];
  const record = earlier ? earlier.postchange_data : later?.prechange_data;
  const state = (earlier ?? later) ? (record as Snapshot) : await presentState(context, model, id);
  // Older records may have been cleared away, or never imported.
  if (!state || (!earlier && Date.parse(state.created as string) > Date.parse(time))) return null;
  return Object.fromEntries(
    Object.entries(masked(model, state)).filter(([name]) => !name.startsWith('_')),
  );
}

export interface Period {
  readonly start: string;
  readonly end?: string | null;
  readonly model?: Model;
  readonly id?: number;
  readonly limit: number;
  readonly offset: number;
}

/** The net change of each object after `start` and up to `end`, by when it first changed. */
export async function differencesIn(context: Context, period: Period): Promise<ObjectDifference[]> {
  const { start, end, model, id, limit, offset } = period;
  const conditions = [
    sql`t.time > ${typed(start, 'timestamptz')}`,
    permittedSql(context, objectChange, 't'),
    ...(end ? [sql`t.time <= ${typed(end, 'timestamptz')}`] : []),
    ...(model ? [sql`t.changed_object_type = ${typed(model.key, 'text')}`] : []),
    ...(id === undefined ? [] : [sql`t.changed_object_id = ${typed(id, 'bigint')}`]),
  ];
  const noise = sql`'{_path,last_updated}'::text[]`;
  // Between two masks, only the record of the change itself tells that a credential changed.
  const guarded = allModels().flatMap((one) => (credentialColumns(one).size > 0 ? one.key : []));
  const marked = sql`t.changed_object_type = any(${typed(guarded, 'text[]')})
    and strpos(t.postchange_data::text, ${CHANGED_MASK}) > 0`;
  const ends = await context.db.rows<{ first: number; last: number; marks: number[] | null }>(
    sql`select span.* from (
        select min(t.id) as first, max(t.id) as last,
          json_agg(t.id order by t.id) filter (where ${marked}) as marks
        from core_objectchange t
        where ${sql.join(conditions, sql` and `)} group by t.changed_object_type, t.changed_object_id
      ) span
      join core_objectchange a on a.id = span.first join core_objectchange z on z.id = span.last
      where a.prechange_data - ${noise} is distinct from z.postchange_data - ${noise}
        or (span.marks is not null and z.postchange_data is not null)
      order by span.first limit ${typed(limit, 'bigint')} offset ${typed(offset, 'bigint')}`,
  );
  const ids = ends.flatMap(({ first, last, marks }) => [first, ...(marks ?? []), last]);
  const records = await rowsById(context, objectChange, ids);
  const changes = await netChanges(
    context,
    ids.flatMap((one) => records.get(one) ?? []),
  );
  return differencesOf(context, changes);
}
