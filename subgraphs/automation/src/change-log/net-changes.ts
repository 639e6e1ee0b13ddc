import {
  type Change,
  type Context,
  credentialColumns,
  credentialsIn,
  findRows,
  groupBy,
} from '@plinth/kit';
import { CHANGED_MASK, findModel, type Model, type RowOf } from '@plinth/schema';
import { type objectChange, tag } from '@plinth/schema/models';
import { stateReader, tagsWithoutIds } from './recorded-state.ts';
import type { Snapshot } from './snapshot.ts';

export type ChangeRecord = RowOf<typeof objectChange>;

/** What several records of one object come to. Its rows hold only what was recorded. */
export interface NetChange extends Change {
  readonly display: string;
  /** The ID of its last record. */
  readonly record: number;
  /** Fields of the earlier state that the record does not give. */
  readonly unreadable: readonly string[];
}

/** The state after the last record, in which a credential that any of them changed is marked so. */
function lastState(model: Model, records: readonly ChangeRecord[]): Snapshot {
  const states = records.map(({ postchange_data }) => (postchange_data ?? {}) as Snapshot);
  const last = { ...states.at(-1) };
  for (const [name, credentials] of credentialColumns(model)) {
    const marks = states.map((state) => credentialsIn(credentials, state[name]));
    last[name] = credentials.map(last[name], (mask, part) =>
      marks.some((one) => one.get(part) === CHANGED_MASK) ? CHANGED_MASK : mask,
    );
  }
  return last;
}

/** Takes records oldest first. Leaves out objects that came and went, and types that are gone. */
export async function netChanges(
  context: Context,
  records: readonly ChangeRecord[],
): Promise<NetChange[]> {
  const names = tagsWithoutIds(records.flatMap((one) => [one.prechange_data, one.postchange_data]));
  const tags = names.length > 0 ? await findRows(context, tag, { where: { name__in: names } }) : [];
  const tagIds = new Map(tags.map(({ name, id }) => [name, id]));
  const readers = new Map<string, ReturnType<typeof stateReader>>();
  const objects = groupBy(records, (one) => `${one.changed_object_type} ${one.changed_object_id}`);
  return [...objects.values()].flatMap((steps): NetChange[] => {
    const [first, last] = [steps[0]!, steps.at(-1)!];
    const [model, id] = [findModel(first.changed_object_type), first.changed_object_id];
    const [existed, exists] = [first.action !== 'create', last.action !== 'delete'];
    if (!model || (!existed && !exists)) return [];
    if (!readers.has(model.key)) readers.set(model.key, stateReader(model, tagIds));
    const read = (snapshot: unknown): ReturnType<ReturnType<typeof stateReader>> =>
      readers.get(model.key)!(id, (snapshot ?? {}) as Snapshot);
    const before = existed ? read(first.prechange_data) : undefined;
    return [
      {
        model,
        id,
        action: existed ? (exists ? 'update' : 'delete') : 'create',
        before: before?.row,
        after: exists ? read(lastState(model, steps)).row : undefined,
        display: last.object_repr,
        record: last.id,
        unreadable: existed && !first.prechange_data ? ['state'] : (before?.unreadable ?? []),
      },
    ];
  });
}
