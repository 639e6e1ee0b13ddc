import { randomUUID } from 'node:crypto';
import { type SQL, sql } from 'drizzle-orm';
import type { ObjectRef } from '../read/providers.ts';
import type { Context, RequestFacts } from '../runtime/context.ts';
import { jsonb, typed } from '../runtime/sql.ts';
import type { JobKind } from './define.ts';

export interface JobOrder<Input = unknown> {
  readonly input?: Input;
  readonly name?: string;
  /** What it works on. For a listed job, its type needs the feature `jobs`. */
  readonly object?: ObjectRef;
  /** In ISO 8601; at once unless given. */
  readonly scheduleAt?: string;
  /** Minutes from the start of one run to that of the next, which is queued when it ends. */
  readonly interval?: number;
  readonly notifications?: 'always' | 'on_failure' | 'never';
  /** For an unlisted job: nothing is added while one with this key still waits. */
  readonly key?: string;
  /** It waits for the end of the request, where that has several transactions. */
  readonly afterRequest?: boolean;
}

export interface QueuedJob {
  readonly uuid: string;
  /** The ID of its `core.job`; null for an unlisted one. */
  readonly id: number | null;
}

/** The name of our only task in graphile-worker. */
export const WAKE_UP = 'plinth';

/** How long a job that waits for its request is held if the process dies first. */
const HOLD_MS = 20_000;
const ORDERS_PER_STATEMENT = 1000;

const held = new WeakMap<RequestFacts, Set<string>>();

/** Asks graphile-worker to run, when it is due, each task that the statement returns. */
export function wakingFor(tasks: SQL, before: SQL = sql``): SQL {
  return sql`with ${before} task as (${tasks})
    select task.id as uuid, task.job_id as id from task,
      graphile_worker.add_job(${WAKE_UP}::text, json_build_object('id', task.id),
        run_at => task.due, job_key => task.id::text)`;
}

function recordOf(context: Context, kind: JobKind, order: JobOrder): Record<string, unknown> {
  const { input, name = kind.name, object, scheduleAt, interval, key, notifications } = order;
  const holding = order.afterRequest && held.has(context.request);
  return {
    id: randomUUID(),
    name: [...name].slice(0, 200).join(''),
    input,
    object_type: object?.type,
    object_id: object?.id,
    due: holding ? new Date(Date.now() + HOLD_MS).toISOString() : scheduleAt,
    minutes: interval,
    key,
    notifications: notifications ?? 'always',
  };
}

/** Queues jobs in the context's transaction, so they exist exactly if it commits. */
export async function enqueueAll<Input>(
  context: Context,
  kind: JobKind<Input>,
  orders: readonly JobOrder<Input>[],
): Promise<QueuedJob[]> {
  const { id, origin, clientAddress, method, path, depth } = context.request;
  const request = jsonb({ id, origin, clientAddress, method, path, depth });
  const user = typed(context.caller.userId, 'bigint');
  const queued: QueuedJob[] = [];
  for (let start = 0; start < orders.length; start += ORDERS_PER_STATEMENT) {
    const batch = orders.slice(start, start + ORDERS_PER_STATEMENT);
    const records = batch.map((order) => recordOf(context, kind, order));
    const jobs = sql`asked as (
        select * from jsonb_to_recordset(${jsonb(records)}) as asked(id uuid, name text,
          input jsonb, object_type text, object_id bigint, due timestamptz, minutes integer,
          key text, notifications text)),
      job as (
        insert into core_job (job_id, name, object_type, object_id, status, created, scheduled,
          "interval", user_id, queue_name, notifications, error, log_entries)
        select id, name, object_type, object_id,
          case when due is null then 'pending' else 'scheduled' end, clock_timestamp(), due,
          minutes, (select id from users_user where id = ${user}), 'default', notifications, '', '[]'
        from asked where ${sql.raw(String(!kind.unlisted))} returning id, job_id),`;
    const tasks = sql`insert into core_task
        (id, kind, name, input, job_id, object_type, object_id, user_id, request, key, due, created)
      select asked.id, ${kind.kind}::text, name, input, job.id, object_type, object_id, ${user},
        ${request}, key, coalesce(due, now()), clock_timestamp()
      from asked left join job on job.job_id = asked.id
      on conflict (key) where status = 'queued' and started is null do nothing returning *`;
    const added = await context.db.rows<QueuedJob>(wakingFor(tasks, jobs), { prepare: true });
    const byUuid = new Map(added.map((job) => [job.uuid, job]));
    records.forEach((record, place) => {
      const job = byUuid.get(record.id as string);
      if (job) queued.push(job);
      if (job && batch[place]!.afterRequest) held.get(context.request)?.add(job.uuid);
    });
  }
  return queued;
}

/** Queues one job. Gives nothing only where one with the order's `key` already waits. */
export async function enqueue<Input>(
  context: Context,
  kind: JobKind<Input>,
  order: JobOrder<Input> = {},
): Promise<QueuedJob | undefined> {
  return (await enqueueAll(context, kind, [order]))[0];
}

/** Runs work of several transactions, whose `afterRequest` jobs start only when it has ended. */
export async function asOneRequest<T>(context: Context, work: () => Promise<T>): Promise<T> {
  const { db, request, runtime } = context;
  if (held.has(request) || db.inTransaction) return work();
  const waiting = new Set<string>();
  held.set(request, waiting);
  try {
    return await work();
  } finally {
    held.delete(request);
    const release = sql`update core_task set due = now()
      where id = any(${typed([...waiting], 'uuid[]')}) and status = 'queued' returning *`;
    if (waiting.size > 0)
      await db.rows(wakingFor(release)).catch((err: unknown) => {
        runtime.log.warn({ err }, 'The jobs of a request will start late');
      });
  }
}
