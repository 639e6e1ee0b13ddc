import { type Change, masked, maskedChange, stateKeys } from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';

export type Snapshot = Record<string, unknown>;

type TagNames = ReadonlyMap<number, string>;

/**
 * An object as a change record holds it, in NetBox's form: links as IDs under the link's name, and
 * tags by name. `_tags` keeps their IDs, since a tag may be renamed later.
 */
function plainSnapshot(model: Model, row: AnyRow, tagNames: TagNames): Snapshot {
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

export const snapshotOf = (model: Model, row: AnyRow, tagNames: TagNames): Snapshot =>
  masked(model, plainSnapshot(model, row, tagNames));

/** The object before and after a change, with masks for its credentials. */
export function snapshotsOf(
  { model, before, after }: Change,
  tagNames: TagNames,
): [before: Snapshot | undefined, after: Snapshot | undefined] {
  return maskedChange(
    model,
    before && plainSnapshot(model, before, tagNames),
    after && plainSnapshot(model, after, tagNames),
  );
}
