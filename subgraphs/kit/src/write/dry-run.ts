import { sql } from 'drizzle-orm';
import { type Context, inTransaction } from '../runtime/context.ts';
import { type Change, Journal } from './journal.ts';
import { journalOf, onlookers } from './transaction.ts';
import { explained } from './violations.ts';

class Rollback extends Error {}

/** What the `writeTransaction` that the context belongs to has changed so far. */
export function changesSoFar(context: Context): Change[] {
  return journalOf(context)?.changes() ?? [];
}

/**
 * Runs any number of writes, recorders and foreign keys included, and keeps none of them. `changes`
 * gives the net effect of those that have finished.
 */
export async function dryRun<T>(
  outer: Context,
  work: (context: Context, changes: () => Change[]) => Promise<T>,
): Promise<T> {
  const [request, journal] = [{ ...outer.request }, new Journal()];
  onlookers.set(request, journal);
  let result: T | undefined;
  await inTransaction({ ...outer, request }, async (context) => {
    result = await work(context, () => journal.changes());
    await context.db.rows(sql`set constraints all immediate`);
    throw new Rollback();
  }).catch((error: unknown) => {
    if (!(error instanceof Rollback)) throw explained(error);
  });
  return result as T;
}
