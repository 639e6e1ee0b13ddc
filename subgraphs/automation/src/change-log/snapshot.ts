import { stateKeys } from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';

export type Snapshot = Record<string, unknown>;

/**
 * An object as a change record holds it, in NetBox's form: links as IDs under the link's name, and
 * tags by name. `_tags` keeps their IDs, since a tag may be renamed later.
 */
export function snapshotOf(
  model: Model,
  row: AnyRow,
  tagNames: ReadonlyMap<number, string>,
): Snapshot {
  const snapshot: Snapshot = {};
  for (const key of stateKeys(model)) {
    const name = model.columns.get(key)?.field ?? key;
    if (row[key] === undefined || model.fields.get(name)?.hidden) continue;
    snapshot[name === 'custom_field_data' ? 'custom_fields' : name] = row[key];
  }
  if (model.features.has('tags')) {
    snapshot._tags = row.tags;
    snapshot.tags = (row.tags as number[]).flatMap((id) => tagNames.get(id) ?? []).sort();
  }
  return snapshot;
}
