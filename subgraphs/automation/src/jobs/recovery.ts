import { enqueue, jobKinds, systemContext, typed, wakingFor } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { handBack, type Shift } from './attempt.ts';

/** A new installation first does its periodic work this long after it starts. */
const FIRST_RUN_MINUTES = 10;

/** Tasks of workers that are gone, and those of our own whose end could not be recorded. */
async function recoverInterrupted(shift: Shift, running: readonly string[]): Promise<void> {
  const { db, name, runtime } = shift;
  const count = await handBack(
    db,
    sql`case when worker = ${name}
      then id <> all(${typed(running, 'uuid[]')}) and started < now() - interval '10 seconds'
      else started < statement_timestamp()
        and not exists (select from pg_stat_activity where application_name = worker) end`,
  );
  if (count > 0) runtime.log.warn({ count }, 'Queued interrupted jobs again');
}

/** A worker may die between taking a wake-up and claiming its task, and a backup holds none. */
async function replaceLostWakeUps({ db, runtime }: Shift): Promise<void> {
  const kinds = typed([...runtime.use(jobKinds).keys()], 'text[]');
  await db.rows(
    wakingFor(sql`select * from core_task t
      where status = 'queued' and kind = any(${kinds}) and due <= now() and not exists (
        select from graphile_worker.jobs w where w.key = t.id::text and w.attempts < w.max_attempts
          and coalesce(w.locked_at > now() - interval '3 seconds', w.run_at <= now()))`),
  );
}

async function schedulePeriodic({ db, runtime }: Shift): Promise<void> {
  const context = { ...systemContext(runtime, 'periodic jobs'), db };
  for (const job of runtime.use(jobKinds).values()) {
    if (!job.every) continue;
    const [open] = await db.rows(
      sql`select from core_task where kind = ${job.kind} and status in ('queued', 'started')`,
    );
    if (open) continue;
    await db.transaction(async (inner) => {
      await inner.rows(sql`select pg_advisory_xact_lock(hashtextextended(${job.kind}, 0))`);
      const [next] = await inner.rows<{ due: string; open: boolean | null }>(sql`
        select bool_or(status in ('queued', 'started')) as open,
          coalesce(max(started) + ${job.every}::float * interval '1 minute',
            now() + ${Math.min(job.every!, FIRST_RUN_MINUTES)}::float * interval '1 minute') as due
        from core_task where kind = ${job.kind}`);
      if (!next!.open) await enqueue({ ...context, db: inner }, job, { scheduleAt: next!.due });
    });
  }
}

/** Makes sure that all work which should run will. Any number of workers may do so at once. */
export async function sweep(shift: Shift, running: readonly string[]): Promise<void> {
  await recoverInterrupted(shift, running);
  await replaceLostWakeUps(shift);
  await schedulePeriodic(shift);
}
