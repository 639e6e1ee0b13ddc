import {
  type Change,
  type Context,
  displaysOf,
  groupBy,
  jsonb,
  type ObjectRef,
  recorder,
  rowsById,
  typed,
  type WriteHook,
} from '@plinth/kit';
import { type AnyRow, columnsBehind, type Model } from '@plinth/schema';
import { tag } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { snapshotsOf } from './snapshot.ts';

/** Keeps each statement's one parameter to a few megabytes. */
const RECORDS_PER_STATEMENT = 5000;
const MAX_DISPLAY = 200;

export async function tagNamesFor(
  context: Context,
  changes: readonly Change[],
): Promise<Map<number, string>> {
  const ids = changes
    .filter(({ model }) => model.features.has('tags'))
    .flatMap(({ before, after }) => [before?.tags ?? [], after?.tags ?? []].flat() as number[]);
  const stored = await rowsById(context, tag, ids, { select: ['name'] });
  const deleted = changes.flatMap(({ model, before, after }) =>
    model === tag && before && !after ? [before] : [],
  );
  return new Map([...stored.values(), ...deleted].map(({ id, name }) => [id, name as string]));
}

async function displaysFor(
  context: Context,
  changes: readonly Change[],
): Promise<Map<Change, string>> {
  const displays = new Map<Change, string>();
  const standing = changes.filter(({ after }) => after);
  for (const [model, group] of groupBy(standing, (change) => change.model)) {
    const rows = group.map(({ after }) => after!);
    const texts = await displaysOf(context, model, rows);
    group.forEach((change, place) => displays.set(change, texts[place]!));
  }
  return displays;
}

function relatedObject(model: Model, row: AnyRow): ObjectRef | undefined {
  for (const name of [model.changesRelateTo ?? []].flat()) {
    const field = model.fields.get(name);
    const values = columnsBehind(model, name).map((column) => row[column]);
    const [type, id] = field?.role === 'link' ? [field.to, ...values] : values;
    if (typeof id === 'number') return { type: type as string, id };
  }
  return undefined;
}

export const changesAreLogged: WriteHook = recorder(async (all, context) => {
  const changes = all.filter(({ model }) => model.features.has('change_logging'));
  const tagNames = await tagNamesFor(context, changes);
  const displays = await displaysFor(context, changes);
  const recordOf = (change: Change): object => {
    const { model, id, action, before, after, message = '' } = change;
    const display = change.display ?? displays.get(change)!;
    const related = relatedObject(model, (after ?? before)!);
    const [prechange_data, postchange_data] = snapshotsOf(change, tagNames);
    return {
      action,
      changed_object_type: model.key,
      changed_object_id: id,
      related_object_type: related?.type,
      related_object_id: related?.id,
      object_repr:
        display.length > MAX_DISPLAY ? [...display].slice(0, MAX_DISPLAY).join('') : display,
      message,
      prechange_data,
      postchange_data,
    };
  };
  const { caller, request } = context;
  const columns = sql`action, changed_object_type, changed_object_id, related_object_type,
    related_object_id, object_repr, message, prechange_data, postchange_data`;
  for (let start = 0; start < changes.length; start += RECORDS_PER_STATEMENT) {
    const records = changes.slice(start, start + RECORDS_PER_STATEMENT).map(recordOf);
    // The user is looked up because this very write may have deleted them.
    await context.db.rows(
      sql`insert into core_objectchange (time, user_id, user_name, request_id, ${columns})
        select clock_timestamp(),
          (select id from users_user where id = ${typed(caller.userId, 'bigint')}),
          ${caller.username}::text, ${typed(request.id, 'uuid')}, ${columns}
        from jsonb_populate_recordset(null::core_objectchange, ${jsonb(records)}) with ordinality
        order by ordinality`,
      { prepare: true },
    );
  }
});
