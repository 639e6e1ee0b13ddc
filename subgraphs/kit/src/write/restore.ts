import type { AnyRow, Model } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import type { Context } from '../runtime/context.ts';
import { idList, tableOf } from '../runtime/sql.ts';
import { Batch, type Input, itemOf } from './batch.ts';
import { copyOf, newRow } from './rows.ts';
import { saveRows } from './save.ts';
import { runHooks } from './tools.ts';
import { inPipeline } from './transaction.ts';

/** An earlier state of an object. Without `before` the object is gone, and comes back. */
export interface Restoration {
  readonly before?: AnyRow;
  /** The ID, and the columns and many-to-many IDs to put back. */
  readonly row: AnyRow;
  /** What rules see as the writer's input. */
  readonly input?: Input;
}

/**
 * Stores earlier states as they were, with no hook but locks and no permission. Objects of several
 * types only make sense together, so `reviewRestored` follows once all are back.
 */
export function restoreRows(
  outer: Context,
  model: Model,
  restorations: readonly Restoration[],
  message?: string,
): Promise<void> {
  return inPipeline(outer, async (context, journal) => {
    const items = restorations.map(({ before, row }, index) => ({
      ...itemOf(index, {}, before),
      id: row.id,
      row: { ...(before ? copyOf(before) : newRow(model)), ...row },
    }));
    const options = { message, trusted: true, skip: ['prepare', 'rule', 'effect'] } as const;
    await saveRows(new Batch(context, model, items, options), journal);
    // An imported object may have no time of creation, and the insert has just given it one.
    const undated = items.filter((_, at) => restorations[at]!.row.created === null);
    if (undated.length === 0) return;
    for (const { row } of undated) row.created = null;
    const ids = idList(undated.map(({ id }) => id));
    await context.db.rows(sql`update ${tableOf(model)} set created = null where id = any(${ids})`);
  });
}

/** Runs one stage of hooks on whole rows that are already stored. */
export function reviewRestored(
  outer: Context,
  model: Model,
  stage: 'rule' | 'effect',
  restorations: readonly Restoration[],
  message?: string,
): Promise<void> {
  return inPipeline(outer, async (context) => {
    const items = restorations.map(({ before, row, input }, index) => ({
      ...itemOf(index, input, before),
      id: row.id,
      row,
    }));
    const batch = new Batch(context, model, items, { message });
    await runHooks(batch, stage);
    batch.failIfRefused();
  });
}
