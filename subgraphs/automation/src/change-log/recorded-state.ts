import { isMask } from '@plinth/kit';
import { type AnyRow, InvalidValue, isObject, type Model, type ValueField } from '@plinth/schema';
import { CUSTOM_VALUES, recordedKeys } from '../change-reports/differences.ts';
import type { Snapshot } from './snapshot.ts';

/** Records that came from NetBox spell some values otherwise, such as decimals as text. */
function storedForm({ kind, nullable, default: initial }: ValueField, value: unknown): unknown {
  if (value === null) return nullable ? null : (initial ?? null);
  if (isMask(value)) return value;
  if (value === '' && nullable && kind.family !== 'text' && kind.family !== 'json') return null;
  const plain = { text: 'string', number: 'number', boolean: 'boolean' }[kind.family as string];
  if (typeof value === plain) return value;
  return kind.item && Array.isArray(value) ? value : kind.parse(value);
}

export interface RecordedState {
  /** The columns and many-to-many IDs that the record holds. */
  readonly row: AnyRow;
  /** Fields whose recorded value makes no sense to their kind. */
  readonly unreadable: string[];
}

/** Turns snapshots of one type back into rows. `tagIds` serves records that have only names. */
export function stateReader(
  model: Model,
  tagIds: ReadonlyMap<string, number>,
): (id: number, snapshot: Snapshot) => RecordedState {
  const keys = [...recordedKeys(model), 'created'];
  return (id, snapshot) => {
    const state: RecordedState = { row: { id }, unreadable: [] };
    for (const key of keys) {
      const column = model.columns.get(key);
      const value = snapshot[key === CUSTOM_VALUES ? 'custom_fields' : (column?.field ?? key)];
      if (value === undefined) continue;
      try {
        if (column) state.row[key] = storedForm(column, value);
        else state.row[key] = idsIn(key === 'tags' ? (snapshot._tags ?? value) : value, tagIds);
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
        state.unreadable.push(column?.field ?? key);
      }
    }
    return state;
  };
}

function idsIn(list: unknown, byName: ReadonlyMap<string, number>): number[] {
  if (!Array.isArray(list)) throw new InvalidValue('Expected a list.');
  return list
    .flatMap((item: unknown) =>
      typeof item === 'number' ? item : (byName.get(String(item)) ?? []),
    )
    .sort((a, b) => a - b);
}

/** The names of tags in snapshots that lack their IDs. */
export function tagsWithoutIds(snapshots: readonly unknown[]): string[] {
  const names = snapshots.flatMap((one): unknown[] =>
    isObject(one) && !one._tags && Array.isArray(one.tags) ? one.tags : [],
  );
  return [...new Set(names.map(String))];
}
