import {
  afterDelete,
  type Context,
  effect,
  jsonb,
  tableOf,
  typed,
  type WriteHook,
} from '@plinth/kit';
import { findModel } from '@plinth/schema';
import { customField } from '@plinth/schema/models';
import { type SQL, sql } from 'drizzle-orm';
import type { CustomField } from './definitions.ts';
import { keepForUndo } from './dropped-values.ts';

interface Revision {
  readonly old?: CustomField;
  readonly now?: CustomField;
}

/** One statement for all revisions of a type, so that two fields may trade names. */
async function reviseType(
  context: Context,
  key: string,
  revisions: readonly Revision[],
): Promise<void> {
  const model = findModel(key);
  if (!model) return;
  const dropped: string[] = [];
  const added: SQL[] = [];
  let everyRow = false;
  for (const revision of revisions) {
    const [old, now] = [revision.old, revision.now].map((field) =>
      field?.object_types.includes(key) ? field : undefined,
    );
    // An ID of one type means nothing as an ID of another.
    const carried = old && now && old.related_object_type === now.related_object_type;
    if (carried && old.name === now.name) continue;
    if (old) dropped.push(old.name);
    if (old && !carried) await keepForUndo(context, model, old);
    if (!now || (!carried && now.default === null)) continue;
    const value = carried
      ? sql`custom_field_data -> ${typed(old.name, 'text')}`
      : jsonb(now.default);
    added.push(sql`jsonb_build_object(${typed(now.name, 'text')}, ${value})`);
    everyRow ||= !carried;
  }
  if (dropped.length + added.length === 0) return;
  const keys = typed(dropped, 'text[]');
  await context.db.rows(
    sql`update ${tableOf(model)}
      set custom_field_data = ${sql.join([sql`(custom_field_data - ${keys})`, ...added], sql` || `)}
      where ${everyRow ? sql`true` : sql`custom_field_data ?| ${keys}`}`,
  );
}

/** The field's own change record stands for these updates, which may touch every row of a table. */
async function revise(context: Context, revisions: readonly Revision[]): Promise<void> {
  const keys = revisions.flatMap(({ old, now }) => [
    ...(old?.object_types ?? []),
    ...(now?.object_types ?? []),
  ]);
  for (const key of [...new Set(keys)].sort()) await reviseType(context, key, revisions);
}

/** Stored values follow their field: they are filled with its default, renamed and removed. */
export const valuesFollowTheirField: readonly WriteHook[] = [
  effect(customField, (fields, { context, before }) =>
    revise(
      context,
      fields.map((now) => ({ old: before(now), now })),
    ),
  ),
  afterDelete(customField, (fields, { context }) =>
    revise(
      context,
      fields.map((old) => ({ old })),
    ),
  ),
];
