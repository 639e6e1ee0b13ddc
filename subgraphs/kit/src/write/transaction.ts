import { setTimeout as sleep } from 'node:timers/promises';
import { asSystem, type Context, inTransaction } from '../runtime/context.ts';
import type { Database } from '../runtime/database.ts';
import { PlinthError } from '../runtime/errors.ts';
import { holdingClaims } from '../runtime/memory.ts';
import { recordersOf } from './hooks.ts';
import { Journal } from './journal.ts';
import { explained, sqlStateOf } from './violations.ts';

type Work<T> = (context: Context) => Promise<T>;

const journals = new WeakMap<Database, Journal>();

/** By request, a journal that hears of each write once its recorders have run. */
export const onlookers = new WeakMap<Context['request'], Journal>();

export function journalOf({ db }: Context): Journal | undefined {
  return journals.get(db);
}

const MAX_ATTEMPTS = 4;
const CONTENTION = new Set(['40001', '40P01']);
/** The next attempt sees the row of the write that won, and can name the item that collides. */
const UNIQUE_VIOLATION = '23505';

async function attempt<T>(context: Context, work: Work<T>): Promise<T> {
  const outer = journals.get(context.db);
  const journal = new Journal(outer?.locks);
  const result = await inTransaction(context, async (inner) => {
    journals.set(inner.db, journal);
    const value = await work(inner);
    const changes = outer ? [] : journal.changes();
    if (changes.length === 0) return value;
    journals.delete(inner.db);
    const system = asSystem(inner, 'recording changes');
    for (const { run } of recordersOf(context.runtime)) await run(changes, system);
    return value;
  });
  (outer ?? onlookers.get(context.request))?.absorb(journal);
  return result;
}

/**
 * Makes several writes one: all or none, with one change for each object. The work may run again
 * after a deadlock, so it must do nothing outside the database.
 */
export async function writeTransaction<T>(context: Context, work: Work<T>): Promise<T> {
  for (let attempts = 1; ; attempts += 1) {
    try {
      return await holdingClaims(context, () => attempt(context, work));
    } catch (error) {
      const state = sqlStateOf(error) ?? '';
      if (context.db.inTransaction) throw explained(error);
      if (state === UNIQUE_VIOLATION && attempts === 1) continue;
      if (!CONTENTION.has(state)) throw explained(error);
      if (attempts === MAX_ATTEMPTS)
        throw new PlinthError('CONFLICT', 'Other writes kept changing these objects. Try again.');
      await sleep(Math.random() * 20 * attempts);
    }
  }
}

/** Runs one call of the pipeline, as part of the call whose hook made it if there is one. */
export async function inPipeline<T>(
  context: Context,
  work: (context: Context, journal: Journal) => Promise<T>,
): Promise<T> {
  const running = journals.get(context.db);
  if (running?.writing) return work(context, running).finally(() => context.cache.clear());
  return writeTransaction(context, (inner) => {
    const journal = journals.get(inner.db)!;
    journal.writing = true;
    return work(inner, journal);
  });
}
