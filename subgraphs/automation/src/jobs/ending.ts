import { type Context, enqueue, type JobKind, type JobOrder, jsonb, wakingFor } from '@plinth/kit';
import type { RowOf } from '@plinth/schema';
import type { job as jobModel } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { announceJob } from '../events/job-events.ts';
import { notify } from '../notifications/notify.ts';
import { objectOf, storableJson, storableText, type Task } from './tasks.ts';

export type Job = RowOf<typeof jobModel>;

export interface Outcome {
  readonly status: 'completed' | 'failed' | 'errored';
  readonly error: string;
  readonly data: unknown;
}

/** Runs stay on the grid that the first one set, and those that were missed are left out. */
export function nextRun(due: string, minutes: number, now = Date.now()): string {
  const [start, step] = [Date.parse(due), minutes * 60_000];
  return new Date(start + (Math.max(Math.floor((now - start) / step), 0) + 1) * step).toISOString();
}

/** The order that runs a job again. */
export function orderOf(task: Task, job: Job): JobOrder {
  const notifications = job.notifications as JobOrder['notifications'];
  return { input: task.input, name: task.name, object: objectOf(task), notifications };
}

/** Records the end of a listed job, and tells those who want to know. */
export async function endJob(
  context: Context,
  id: number,
  { status, error, data }: Outcome,
): Promise<Job | undefined> {
  const [job] = await context.db.rows<Job>(sql`update core_job
    set status = ${status}, error = ${storableText(error)}, completed = clock_timestamp(),
      data = nullif(${jsonb(storableJson(data))}, 'null')
    where id = ${id} returning *`);
  if (!job) return undefined;
  const event = `job_${status}`;
  await announceJob(context, job, event);
  const wanted = job.notifications === 'always' || (job.notifications === 'on_failure' && error);
  const object = { type: 'core.job', id };
  if (wanted && job.user_id)
    await notify(context, [{ userId: job.user_id, object, event, display: job.name, own: true }]);
  return job;
}

/** Ends an attempt: the task is over, or waits for another. Runs in a transaction. */
export async function endAttempt(
  context: Context,
  kind: JobKind,
  task: Task,
  outcome: Outcome,
): Promise<void> {
  const { db, runtime } = context;
  const failed = outcome.status !== 'completed';
  const error = storableText(outcome.error);
  const delay = failed ? kind.retryDelays?.(runtime)[task.attempts - 1] : undefined;
  if (delay !== undefined) {
    await db.rows(
      wakingFor(sql`update core_task set status = 'queued', error = ${error}, worker = null,
        due = now() + ${delay}::float * interval '1 second' where id = ${task.id} returning *`),
    );
    await db.rows(sql`update core_job set status = 'scheduled', error = ${error},
      scheduled = (select due from core_task where id = ${task.id}) where id = ${task.job_id}`);
    return;
  }
  const result = task.job_id === null ? storableJson(outcome.data) : null;
  await db.rows(sql`update core_task
    set status = ${failed ? 'failed' : 'finished'}, error = ${error}, ended = now(),
      result = ${jsonb(result)}, input = ${kind.kept ? jsonb(kind.kept(task.input)) : sql`input`}
    where id = ${task.id}`);
  const job = task.job_id === null ? undefined : await endJob(context, task.job_id, outcome);
  const userIsGone = task.user_id !== null && context.caller.userId === null;
  if (!job?.interval || userIsGone) return;
  const { interval } = job;
  const scheduleAt = nextRun(task.due, interval);
  await enqueue(context, kind, { ...orderOf(task, job), interval, scheduleAt });
}
