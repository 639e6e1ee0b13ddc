import {
  type Context,
  DateTimeScalar,
  type Guard,
  Guarded,
  invalid,
  JsonScalar,
  PlinthError,
  refusal,
  toId,
} from '@plinth/kit';
import { type SQL, sql } from 'drizzle-orm';
import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  Field,
  ID,
  Int,
  Mutation,
  ObjectType,
  Query,
  Resolver,
} from 'type-graphql';
import { cancelTasks, requeueTask } from './control.ts';
import { TASK_STATUSES } from './tasks.ts';
import { WORKER_PREFIX } from './worker.ts';

const optional = (description: string): object => ({ nullable: true, description });

@ObjectType({ description: 'A piece of work in the queue, such as the delivery of a webhook.' })
class BackgroundTask {
  @Field(() => ID, { description: 'A UUID that stays the same over all attempts.' })
  readonly id!: string;

  @Field(() => String, { description: 'What sort of work it is, such as extras.webhook.' })
  readonly kind!: string;

  @Field(() => String, { description: 'What it does.' })
  readonly name!: string;

  @Field(() => String, { description: `One of ${TASK_STATUSES.join(', ')}.` })
  readonly status!: string;

  @Field(() => Int, { description: 'How often it was tried.' })
  readonly attempts!: number;

  @Field(() => String, { description: 'Why its last attempt failed.' })
  readonly error!: string;

  @Field(() => JsonScalar, optional('What it gave, such as the status of an answer.'))
  readonly result?: unknown;

  @Field(() => ID, optional('The job that it runs, if it is one that users see.'))
  readonly job_id?: number;

  @Field(() => String, optional('The worker that took it last.'))
  readonly worker?: string;

  @Field(() => DateTimeScalar, { description: 'When it was queued.' })
  readonly created!: string;

  @Field(() => DateTimeScalar, { description: 'When its next or last attempt is due.' })
  readonly due!: string;

  @Field(() => DateTimeScalar, optional('When its last attempt began.'))
  readonly started?: string;

  @Field(() => DateTimeScalar, optional('When it ended.'))
  readonly ended?: string;
}

@ObjectType({ description: 'A process that runs jobs.' })
class BackgroundWorker {
  @Field(() => String, { description: 'Its host, process number and a random part.' })
  readonly name!: string;

  @Field(() => DateTimeScalar, { description: 'When its oldest connection was opened.' })
  readonly since!: string;

  @Field(() => Int, { description: 'How many tasks it is running.' })
  readonly running!: number;
}

@ArgsType()
class TaskFilter {
  @Field(() => String, optional(`One of ${TASK_STATUSES.join(', ')}.`))
  readonly status?: string | null;

  @Field(() => String, optional('Only this sort of work; extras.webhook gives all deliveries.'))
  readonly kind?: string | null;

  @Field(() => ID, optional('Only the deliveries of this webhook.'))
  readonly webhook_id?: string | null;
}

const superuser: Guard = (context) => {
  if (!context.caller.superuser && context.system === undefined)
    throw refusal(context, 'manage background tasks');
};

const TASK_ID = { description: 'The ID of the task.' };
const NAME_START = sql.raw(String(WORKER_PREFIX.length + 1));
const COLUMNS = sql`id, kind, name, status, attempts, error, result, job_id, created, due, started,
  ended, substr(worker, ${NAME_START}) as worker`;

function conditionOf({ status, kind, webhook_id }: TaskFilter): SQL {
  if (status && !TASK_STATUSES.some((known) => known === status))
    throw invalid('status', `Choose from ${TASK_STATUSES.join(', ')}.`);
  const parts = [
    status && sql`status = ${status}`,
    kind && sql`kind = ${kind}`,
    webhook_id && sql`object_type = 'extras.webhook' and object_id = ${toId(webhook_id)}`,
  ].filter((part) => !!part) as SQL[];
  return sql.join([sql`true`, ...parts], sql` and `);
}

async function loadTask({ db }: Context, id: string): Promise<BackgroundTask> {
  const [task] = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(id)
    ? await db.rows<BackgroundTask>(sql`select ${COLUMNS} from core_task where id = ${id}`)
    : [];
  if (!task) throw new PlinthError('NOT_FOUND', 'There is no background task with this ID.');
  return task;
}

@Resolver()
export class TaskResolver {
  @Query(() => BackgroundTask, { description: 'One background task. For superusers.' })
  @Guarded(superuser)
  background_task(
    @Ctx() context: Context,
    @Arg('id', () => ID, TASK_ID) id: string,
  ): Promise<BackgroundTask> {
    return loadTask(context, id);
  }

  @Query(() => [BackgroundTask], { description: 'Background tasks, newest first. For superusers.' })
  @Guarded(superuser)
  background_tasks(
    @Ctx() { db }: Context,
    @Args(() => TaskFilter) filter: TaskFilter,
    @Arg('limit', () => Int, { defaultValue: 50, description: 'The most to give.' }) limit: number,
    @Arg('offset', () => Int, { defaultValue: 0, description: 'How many to skip.' }) offset: number,
  ): Promise<BackgroundTask[]> {
    if (limit < 0 || offset < 0)
      throw invalid(limit < 0 ? 'limit' : 'offset', 'It cannot be negative.');
    return db.rows(sql`select ${COLUMNS} from core_task where ${conditionOf(filter)}
      order by created desc, id limit ${limit} offset ${offset}`);
  }

  @Query(() => Int, { description: 'How many background tasks there are. For superusers.' })
  @Guarded(superuser)
  async background_task_count(
    @Ctx() { db }: Context,
    @Args(() => TaskFilter) filter: TaskFilter,
  ): Promise<number> {
    const [row] = await db.rows<{ count: number }>(
      sql`select count(*) from core_task where ${conditionOf(filter)}`,
    );
    return row!.count;
  }

  @Query(() => [BackgroundWorker], { description: 'The running workers. For superusers.' })
  @Guarded(superuser)
  background_workers(@Ctx() { db }: Context): Promise<BackgroundWorker[]> {
    return db.rows(sql`select substr(application_name, ${NAME_START}) as name,
        min(backend_start) as since,
        (select count(*) from core_task
          where status = 'started' and worker = application_name) as running
      from pg_stat_activity
      where datname = current_database() and starts_with(application_name, ${WORKER_PREFIX})
      group by application_name order by 1`);
  }

  @Mutation(() => BackgroundTask, { description: 'Tries a failed or waiting task now.' })
  @Guarded(superuser)
  async background_task_requeue(
    @Ctx() context: Context,
    @Arg('id', () => ID, TASK_ID) id: string,
  ): Promise<BackgroundTask> {
    await loadTask(context, id);
    await requeueTask(context, id);
    return loadTask(context, id);
  }

  @Mutation(() => BackgroundTask, { description: 'Stops a task that waits or runs.' })
  @Guarded(superuser)
  async background_task_cancel(
    @Ctx() context: Context,
    @Arg('id', () => ID, TASK_ID) id: string,
  ): Promise<BackgroundTask> {
    await loadTask(context, id);
    if ((await cancelTasks(context, sql`id = ${id}`)).length === 0)
      throw new PlinthError('CONFLICT', 'The task has already ended.');
    return loadTask(context, id);
  }

  @Mutation(() => BackgroundTask, { description: 'Cancels a task if need be, and forgets it.' })
  @Guarded(superuser)
  async background_task_delete(
    @Ctx() context: Context,
    @Arg('id', () => ID, TASK_ID) id: string,
  ): Promise<BackgroundTask> {
    const task = await loadTask(context, id);
    await cancelTasks(context, sql`id = ${id}`);
    await context.db.rows(sql`delete from core_task where id = ${id}`);
    return task;
  }
}
