import {
  type Change,
  type Context,
  differs,
  groupBy,
  idList,
  recorder,
  type WriteHook,
} from '@plinth/kit';
import { findModel, type Model } from '@plinth/schema';
import { customField } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { addEntries, hasCustomFields, removeEntries, searchedFields } from './entries.ts';

function touching(model: Model, changes: readonly Change[], fields: readonly string[]): Change[] {
  const stored = fields.every((name) => model.columns.has(name));
  return changes.filter(
    ({ before, after }) => !before || !after || !stored || differs(model, before, after, fields),
  );
}

async function followObjects(
  context: Context,
  model: Model,
  changes: readonly Change[],
): Promise<void> {
  const fields = searchedFields(model).map(([name]) => name);
  if (hasCustomFields(model)) fields.push('custom_field_data');
  const relevant = fields.length > 0 ? touching(model, changes, fields) : [];
  const stale = relevant.filter(({ before }) => before).map(({ id }) => id);
  const fresh = relevant.filter(({ after }) => after).map(({ id }) => id);
  if (stale.length > 0) await removeEntries(context, model, sql`object_id = any(${idList(stale)})`);
  if (fresh.length > 0) await addEntries(context, model, sql`t.id = any(${idList(fresh)})`);
}

/** A custom field's definition decides the entries of every object that has it. */
async function followCustomFields(context: Context, changes: readonly Change[]): Promise<void> {
  const relevant = touching(customField, changes, [
    'name',
    'type',
    'search_weight',
    'object_types',
  ]);
  const keys = relevant.flatMap(({ before, after }) =>
    [before, after].flatMap((row) => (row?.object_types ?? []) as string[]),
  );
  for (const model of [...new Set(keys)]
    .flatMap((key) => findModel(key) ?? [])
    .filter(hasCustomFields)) {
    await removeEntries(context, model, sql`starts_with(field, 'cf_')`);
    await addEntries(context, model, sql`true`, 'custom');
  }
}

export const searchEntriesFollowChanges: WriteHook = recorder(async (changes, context) => {
  const groups = groupBy(changes, (change) => change.model);
  for (const [model, group] of groups) await followObjects(context, model, group);
  await followCustomFields(context, groups.get(customField) ?? []);
});
