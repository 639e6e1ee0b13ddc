import { type Context, tableOf, typed } from '@plinth/kit';
import { findModel, type Model } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import type { CustomField } from './definitions.ts';

/** Keeps the values that the objects of a type are about to lose. No change record holds them. */
export async function keepForUndo(
  { db, request }: Context,
  model: Model,
  { id, name }: CustomField,
): Promise<void> {
  await db.rows(sql`insert into extras_droppedvalue (request_id, field_id, object_type, object_id, value)
    select ${typed(request.id, 'uuid')}, ${typed(id, 'bigint')}, ${typed(model.key, 'text')}, id,
      custom_field_data -> ${typed(name, 'text')}
    from ${tableOf(model)} where custom_field_data ? ${typed(name, 'text')}`);
}

/** A kept value, less the objects that have been deleted since. */
function survivingValue({ type, related_object_type }: CustomField): SQL {
  const target = findModel(related_object_type ?? '');
  if (!target) return sql`kept.value`;
  const surviving = sql`(select jsonb_agg(item) from jsonb_path_query(kept.value, '$[*] ? (@.type() == "number")') item
    where exists (select from ${tableOf(target)} where id = item::bigint))`;
  return type === 'multiobject' ? surviving : sql`${surviving} -> 0`;
}

/** Gives back what a request took, for the fields that stand again. Gives those fields' IDs. */
export async function restoreDropped({ db }: Context, requestId: string): Promise<Set<number>> {
  const ofRequest = sql`kept.request_id = ${typed(requestId, 'uuid')}`;
  const fields = await db.rows<CustomField & { object_type: string }>(
    sql`select field.*, object_type from extras_customfield field
      join (select distinct field_id, object_type from extras_droppedvalue kept where ${ofRequest}) kept
        on field_id = field.id and object_type = any(field.object_types) order by object_type`,
  );
  for (const field of fields) {
    const model = findModel(field.object_type);
    if (!model) continue;
    await db.rows(sql`update ${tableOf(model)} t set custom_field_data = custom_field_data
        || jsonb_build_object(${typed(field.name, 'text')}, ${survivingValue(field)})
      from extras_droppedvalue kept where ${ofRequest} and kept.object_id = t.id
        and kept.field_id = ${typed(field.id, 'bigint')} and kept.object_type = ${typed(model.key, 'text')}`);
  }
  return new Set(fields.map(({ id }) => id));
}

/** Forgets the values of requests whose change records are gone, and which cannot be undone. */
export async function forgetDropped({ db }: Context): Promise<void> {
  await db.rows(sql`delete from extras_droppedvalue kept
    where not exists (select from core_objectchange where request_id = kept.request_id)`);
}
