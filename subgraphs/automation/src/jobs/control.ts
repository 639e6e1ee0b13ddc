import {
  asSystem,
  type Context,
  enqueue,
  jobKinds,
  jsonb,
  notFound,
  PlinthError,
  refusal,
  rowsById,
  wakingFor,
  writeTransaction,
} from '@plinth/kit';
import { job as jobModel } from '@plinth/schema/models';
import { type SQL, sql } from 'drizzle-orm';
import { endJob, type Job, orderOf } from './ending.ts';
import { objectOf, type Task } from './tasks.ts';

export async function loadJob(context: Context, id: number): Promise<Job> {
  const job = (await rowsById(context, jobModel, [id])).get(id);
  if (!job) throw notFound(jobModel, id);
  return job;
}

const cancellation = ({ caller }: Context): string =>
  `Cancelled by ${caller.username || 'the system'}.`;

/** Cancels those of the tasks that still can be. A worker that runs one notices and stops. */
export function cancelTasks(outer: Context, which: SQL): Promise<Task[]> {
  return writeTransaction(asSystem(outer, 'cancelling a job'), async (context) => {
    const error = cancellation(context);
    const tasks = await context.db.rows<Task>(sql`update core_task
      set status = 'cancelled', ended = now(), error = ${error}
      where ${which} and status in ('queued', 'started') and not done returning *`);
    for (const { id, job_id, kind, input } of tasks) {
      const kept = context.runtime.use(jobKinds).get(kind)?.kept?.(input) ?? input;
      await context.db.rows(sql`update core_task set input = ${jsonb(kept)} where id = ${id}`);
      if (job_id) await endJob(context, job_id, { status: 'failed', error, data: null });
    }
    return tasks;
  });
}

export async function cancelJob(context: Context, id: number): Promise<Job> {
  const job = await loadJob(context, id);
  if ((await cancelTasks(context, sql`job_id = ${id}`)).length > 0) return loadJob(context, id);
  const [task] = await context.db.rows(sql`select from core_task where job_id = ${id}`);
  if (task || job.completed) throw new PlinthError('CONFLICT', 'The job has already ended.');
  // It was imported while it waited, and nothing here would ever run it.
  const outcome = { status: 'failed', error: cancellation(context), data: job.data } as const;
  await writeTransaction(asSystem(context, 'cancelling a job'), (inner) =>
    endJob(inner, id, outcome),
  );
  return loadJob(context, id);
}

/** Queues the same work once more, in the caller's name. The old job stays as it ended. */
export async function retryJob(context: Context, id: number): Promise<{ id: number }> {
  const job = await loadJob(context, id);
  if (!job.completed) throw new PlinthError('CONFLICT', 'The job has not ended yet.');
  const [task] = await context.db.rows<Task>(sql`select * from core_task where job_id = ${id}`);
  const kind = task && context.runtime.use(jobKinds).get(task.kind);
  if (!kind)
    throw new PlinthError('CONFLICT', 'The job was imported, or its plugin is no longer enabled.');
  if (kind.authorize) await kind.authorize(context, objectOf(task));
  else if (!context.caller.superuser) throw refusal(context, 'run this job again');
  return { id: (await enqueue(context, kind, orderOf(task, job)))!.id! };
}

/** Gives a failed or waiting background task another attempt now, under the same ID. */
export async function requeueTask({ db }: Context, id: string): Promise<void> {
  const [queued] = await db.rows(
    wakingFor(sql`update core_task
      set status = 'queued', due = now(), ended = null, worker = null, key = null
      where id = ${id}
        and (status = 'queued' or job_id is null and status in ('failed', 'cancelled'))
      returning *`),
  );
  if (queued) return;
  const message = 'Only a task that failed or waits can be requeued. A job is retried instead.';
  throw new PlinthError('CONFLICT', message);
}
