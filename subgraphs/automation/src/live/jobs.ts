import { type Context, rowsById, type Runtime } from '@plinth/kit';
import type { AnyRow } from '@plinth/schema';
import { job } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { interruptible, Polled } from './polling.ts';

/** By ID, a text that differs whenever a job has moved on. Those that ended long ago are left out. */
function jobStates(runtime: Runtime): Polled<Map<number, string>> {
  return new Polled(runtime, async () => {
    const rows = await runtime.db.rows<{ id: number; state: string }>(sql`
      select job.id, job.xmin::text as state
      from core_task task join core_job job on job.id = task.job_id
      where task.status in ('queued', 'started') or task.ended > now() - interval '1 minute'`);
    return new Map(rows.map(({ id, state }) => [id, state]));
  });
}

/** Each job that is queued, logs or ends. One job alone is given at once, and until it has ended. */
export function watchJobs(opening: Context, only?: number): AsyncIterableIterator<AnyRow> {
  const { runtime, request } = opening;
  return interruptible(async function* (signal) {
    let known: ReadonlyMap<number, string> | undefined;
    for (;;) {
      const states = await runtime.use(jobStates).next(signal);
      const moved = (only === undefined ? [...states.keys()] : [only]).filter(
        (id) => !known || known.get(id) !== states.get(id),
      );
      known = states;
      if (moved.length === 0) continue;
      const context = (await request.renew?.()) ?? opening;
      const jobs = [...(await rowsById(context, job, moved)).values()];
      yield* jobs.sort((a, b) => a.id - b.id);
      if (only !== undefined && jobs[0]?.completed !== null) return;
    }
  });
}
