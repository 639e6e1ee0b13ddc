import { sql } from 'drizzle-orm';
import { vi } from 'vitest';
import type { Plinth } from '../harness/index.ts';

export const until = <T>(check: () => T | Promise<T>) =>
  vi.waitUntil(check, { timeout: 50_000, interval: 25 });

/** Waits until no background task runs or is due within half a minute. */
export async function settled({ runtime }: Pick<Plinth, 'runtime'>) {
  const open = sql`select from core_task
    where status in ('queued', 'started') and due < now() + interval '30 seconds'`;
  await until(async () => (await runtime.db.rows(open)).length === 0);
}

/** The job, once it has ended. */
export async function ended(plinth: Plinth, id: number | string) {
  await until(async () => (await plinth.stored('core.job', id))?.completed);
  return (await plinth.rest('GET', `/api/core/jobs/${id}/`)).body;
}
