import type { AnyRow, Model } from '@plinth/schema';
import DataLoader from 'dataloader';
import { cached, type Context } from '../runtime/context.ts';
import { rowsById } from './rows.ts';

/** What to select of a type's rows. Equal selections are the same object, and so share a batch. */
export interface Selection {
  readonly model: Model;
  readonly names: readonly string[];
}

const MAX_SELECTIONS = 10_000;
const selections = new Map<string, Selection>();

export function selectionOf(model: Model, wanted: Iterable<string>): Selection {
  const names = [...new Set(wanted)].sort();
  const key = `${model.key} ${names.join()}`;
  if (selections.size > MAX_SELECTIONS) selections.clear();
  return selections.get(key) ?? selections.set(key, { model, names }).get(key)!;
}

type RowLoader = DataLoader<number, AnyRow | null>;

function loaderOf(context: Context, selection: Selection, cleared: boolean): RowLoader {
  const loaders = cached(
    context,
    cleared ? completed : loadRow,
    () => new Map<Selection, RowLoader>(),
  );
  let loader = loaders.get(selection);
  if (!loader) {
    loader = new DataLoader(async (ids) => {
      const rows = await rowsById(context, selection.model, ids, {
        select: selection.names,
        cleared,
      });
      return ids.map((id) => rows.get(id) ?? null);
    });
    loaders.set(selection, loader);
  }
  return loader;
}

/**
 * One object, in a batch with all others asked for in this tick. Null if it is missing, or hidden
 * and not `cleared` to be seen all the same.
 */
export function loadRow(
  context: Context,
  selection: Selection,
  id: number,
  cleared = false,
): Promise<AnyRow | null> {
  return loaderOf(context, selection, cleared).load(id);
}

/**
 * Calls `use` with the row, after loading what it lacks of the selection. So a resolver may return
 * any row that the caller is allowed to see, even `{ id }` alone.
 */
export function completed<T>(
  context: Context,
  selection: Selection,
  row: AnyRow,
  use: (row: AnyRow) => T | Promise<T>,
): T | Promise<T> {
  if (selection.names.every((name) => row[name] !== undefined)) return use(row);
  return loaderOf(context, selection, true)
    .load(row.id)
    .then((more) => use({ ...more, ...row }));
}

/** The rows, each with what it lacked of the selection. */
export function allCompleted(
  context: Context,
  selection: Selection,
  rows: readonly AnyRow[],
): readonly AnyRow[] | Promise<AnyRow[]> {
  if (selection.names.every((name) => rows.every((row) => row[name] !== undefined))) return rows;
  return Promise.all(rows.map(async (row) => completed(context, selection, row, (full) => full)));
}
