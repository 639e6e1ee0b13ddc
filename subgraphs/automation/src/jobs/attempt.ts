import {
  ANONYMOUS,
  asSystem,
  type Context,
  createContext,
  type Database,
  inTransaction,
  JobFailed,
  type JobKind,
  jobKinds,
  jsonb,
  PlinthError,
  type Runtime,
  systemContext,
  wakingFor,
} from '@plinth/kit';
import { type SQL, sql } from 'drizzle-orm';
import { announceJob } from '../events/job-events.ts';
import { endAttempt, type Job, type Outcome } from './ending.ts';
import { Progress } from './progress.ts';
import { JobErrored, objectOf, storableJson, type Task } from './tasks.ts';

/** A process that runs tasks. */
export interface Shift {
  readonly runtime: Runtime;
  /** The `application_name` of its connections, by which others see that it lives. */
  readonly name: string;
  /** For bookkeeping, which must not wait for a connection that a job holds. */
  readonly db: Database;
  /** Aborted when running tasks must be handed back. */
  readonly stopping: AbortSignal;
}

const WATCH_MS = 500;

async function contextOf({ runtime }: Shift, task: Task, kind?: JobKind): Promise<Context> {
  // A listed job's changes can be found by its UUID.
  const request = task.job_id === null ? task.request : { ...task.request, id: task.id };
  const reason = `the job ${task.kind}`;
  const caller =
    task.user_id !== null &&
    (await runtime.callerFor(systemContext(runtime, reason), task.user_id));
  const context = createContext(runtime, caller || ANONYMOUS, request);
  return task.user_id === null || kind?.asSystem ? asSystem(context, reason) : context;
}

function outcomeOf(runtime: Runtime, task: Task, error: unknown): Omit<Outcome, 'data'> {
  const text = (error instanceof Error ? error.message : String(error)) || 'It gave no reason.';
  if (error instanceof JobFailed) return { status: 'failed', error: text };
  if (!(error instanceof JobErrored || error instanceof PlinthError)) {
    runtime.log.error({ err: error, task: task.id, kind: task.kind }, 'A job broke');
    for (const { onFault } of runtime.subgraphs) onFault?.(runtime, error, `job ${task.id}`);
  }
  return { status: 'errored', error: text };
}

/** Takes the task, unless it is not due or another worker has it. */
export async function claim({ db, name, runtime }: Shift, id: string): Promise<Task | undefined> {
  const [task] = await db.rows<Task>(
    sql`update core_task
      set status = 'started', worker = ${name}, started = now(), attempts = attempts + 1
      where id = ${id} and status = 'queued' and due <= now()
        and kind = any(${sql.param([...runtime.use(jobKinds).keys()])}::text[]) returning *`,
  );
  return task;
}

/** Puts tasks back in the queue, as if their attempt had never begun. */
export async function handBack(db: Database, which: SQL): Promise<number> {
  const queued = await db.rows<{ id: number | null }>(
    wakingFor(sql`update core_task set status = 'queued', worker = null, attempts = attempts - 1
      where status = 'started' and ${which} returning *`),
  );
  const jobs = queued.flatMap(({ id }) => id ?? []);
  if (jobs.length > 0)
    await db.rows(sql`update core_job job set status = 'pending', started = null
      from core_task task where task.job_id = job.id and task.status = 'queued'
        and job.id = any(${sql.param(jobs)}::bigint[])`);
  return queued.length;
}

function begin(context: Context, task: Task): Promise<void> {
  return inTransaction(context, async (inner) => {
    const [job] = await inner.db.rows<Job>(sql`update core_job
      set status = 'running', started = now(), error = ''
      where id = ${task.job_id} and completed is null returning *`);
    if (job) await announceJob(inner, job, 'job_started');
  });
}

/** Makes one attempt at a claimed task, and records how it went. */
export async function carryOut(shift: Shift, task: Task): Promise<void> {
  const { runtime, db, name, stopping } = shift;
  const { id } = task;
  const kind = runtime.use(jobKinds).get(task.kind)!;
  const mine = sql`id = ${id} and worker = ${name}`;
  const progress = new Progress(db, task);
  const abort = new AbortController();
  const stop = (): void => abort.abort(new JobErrored('It was stopped.'));
  const watch = async (): Promise<void> => {
    await progress.save();
    const [held] = await db.rows(sql`select from core_task where ${mine} and status = 'started'`);
    if (!held) stop();
  };
  const context = await contextOf(shift, task, kind);
  const system = asSystem(context, 'keeping track of a job');
  const timer = setInterval(() => void watch().catch(() => {}), WATCH_MS);
  stopping.addEventListener('abort', stop);
  if (stopping.aborted) stop();
  let outcome: Omit<Outcome, 'data'> = { status: 'completed', error: '' };
  try {
    if (task.job_id !== null) await begin(system, task);
    if (context.system === undefined && context.caller.userId === null)
      throw new JobErrored('The user who asked for it was deactivated or deleted.');
    if (!task.done)
      await kind.run({
        id,
        input: task.input,
        object: objectOf(task),
        context,
        signal: abort.signal,
        log: (level, message) => progress.log(level, message),
        report: (data) => (progress.data = data),
        async conclude(transaction) {
          const [held] = await transaction.db.rows(
            sql`update core_task set done = true where ${mine} and status = 'started' returning id`,
          );
          if (!held) throw new JobErrored('It was stopped.');
        },
      });
  } catch (error) {
    outcome = outcomeOf(runtime, task, abort.signal.aborted ? abort.signal.reason : error);
  } finally {
    clearInterval(timer);
    stopping.removeEventListener('abort', stop);
  }
  await progress.save();
  if (stopping.aborted && outcome.error && (await handBack(db, mine)) > 0) return;
  await inTransaction(system, async (inner) => {
    const [held] = await inner.db.rows<Task>(
      sql`select status from core_task where ${mine} for update`,
    );
    const { data } = progress;
    if (held?.status === 'started') await endAttempt(inner, kind, task, { ...outcome, data });
    else if (held?.status === 'cancelled')
      await inner.db.rows(sql`update core_job set data = ${jsonb(storableJson(data))}
        where id = ${task.job_id}`);
  });
}
