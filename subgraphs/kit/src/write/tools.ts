import type { AnyRow, Model } from '@plinth/schema';
import { rowsById } from '../read/rows.ts';
import { asSystem } from '../runtime/context.ts';
import { InvalidInput } from '../runtime/errors.ts';
import type { Batch, Item, WriteOptions } from './batch.ts';
import { deleteObjects } from './delete.ts';
import { hooksOf, type Tools } from './hooks.ts';
import { createObjects, updateObjects } from './save.ts';
import { differs } from './state.ts';

export function toolsFor(batch: Batch): Tools {
  const { model, items } = batch;
  const context = asSystem(batch.context, `the hooks of ${model.key}`);
  let byRow: Map<AnyRow, Item> | undefined;
  const itemOf = (row: AnyRow): Item => {
    const item = (byRow ??= new Map(items.map((one) => [one.row, one]))).get(row);
    if (!item) throw new Error(`A hook of ${model.key} named a row that is not in its batch.`);
    return item;
  };
  const only = items.length === 1 ? items[0] : undefined;
  const inherited = { trusted: true, message: only?.message ?? batch.options.message };

  /** The places in a hook's own batch would mean nothing to the caller. */
  async function nested<T>(other: Model, write: Promise<T>): Promise<T> {
    try {
      return await write;
    } catch (error) {
      if (!(error instanceof InvalidInput)) throw error;
      const problems = error.problems.map(({ field, message }) => ({
        index: only?.index,
        field,
        message: `A related ${other.name} cannot be written. ${message}`,
      }));
      throw new InvalidInput(problems);
    }
  }
  const settled = (options?: WriteOptions): WriteOptions => ({ ...inherited, ...options });

  return {
    model,
    context,
    callerContext: batch.context,
    before: (row) => itemOf(row).before,
    input: (row) => itemOf(row).input,
    changed(row, ...fields) {
      const { before } = itemOf(row);
      return !before || differs(model, before, row, fields.length > 0 ? fields : undefined);
    },
    load: (other, ids) => rowsById(context, other, ids),
    refuse: (row, field, message) => batch.refuse(itemOf(row), field, message),
    create: (other, inputs, options) =>
      nested(other, createObjects(context, other, inputs, settled(options))),
    update: (other, inputs, options) =>
      nested(other, updateObjects(context, other, inputs, settled(options))),
    async remove(other, ids, options) {
      await nested(
        other,
        deleteObjects(context, other, ids, settled({ skipMissing: true, ...options })),
      );
    },
  };
}

/** Runs the type's hooks of one stage, on the items that have no problem so far. */
export async function runHooks(
  batch: Batch,
  stage: 'prepare' | 'rule' | 'effect' | 'beforeDelete' | 'afterDelete',
): Promise<void> {
  if (batch.skips(stage)) return;
  const rows = batch.sound.map(({ row }) => row);
  if (rows.length === 0) return;
  const tools = toolsFor(batch);
  for (const { run } of hooksOf(batch.context.runtime, stage, batch.model)) await run(rows, tools);
}
