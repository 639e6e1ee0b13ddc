import type { Database, Runtime } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { Polled } from './polling.ts';

async function writers(db: Database): Promise<string[]> {
  const rows = await db.rows<{ id: string }>(sql`select virtualtransaction as id from pg_locks
    where relation = 'core_objectchange'::regclass and mode = 'RowExclusiveLock' and granted
      and database = (select oid from pg_database where datname = current_database())`);
  return rows.map(({ id }) => id);
}

/**
 * The ID up to which the change log is final. IDs do not commit in order. But a transaction locks
 * the table before it draws an ID, so any that holds a lower one than we can see is among the
 * writers of that moment, and once those have ended nothing lower can appear.
 */
export function horizon(runtime: Runtime): Polled<number | undefined> {
  const { db } = runtime;
  let settled: number | undefined;
  let pending: { id: number; writers: string[] } | undefined;
  return new Polled(runtime, async () => {
    const [newest] = await db.rows<{ id: number }>(
      sql`select coalesce(max(id), 0) as id from core_objectchange`,
    );
    const { id } = newest!;
    if (id === settled) return settled;
    const active = await writers(db);
    if (pending?.writers.every((writer) => !active.includes(writer)))
      [settled, pending] = [pending.id, undefined];
    if (active.length === 0) settled = id;
    else pending ??= { id, writers: active };
    return settled;
  });
}

export async function currentHorizon(runtime: Runtime, signal: AbortSignal): Promise<number> {
  for (;;) {
    const id = await runtime.use(horizon).next(signal);
    if (id !== undefined) return id;
  }
}
