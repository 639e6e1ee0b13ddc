import {
  type Context,
  defineJob,
  type JobKind,
  PlinthError,
  removeUnusedUploads,
  setting,
} from '@plinth/kit';
import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { forgetDropped } from '../custom-fields/dropped-values.ts';
import { scheduleSyncs } from '../data-sources/schedule.ts';

const days = z.coerce.number().int().min(0).max(36_500);

const CHANGELOG_RETENTION = setting(
  'CHANGELOG_RETENTION',
  days.default(0),
  'Days for which change records are kept. 0 keeps them all.',
);

const JOB_RETENTION = setting(
  'JOB_RETENTION',
  days.default(90),
  'Days for which ended jobs and failed webhook deliveries are kept. 0 keeps them all.',
);

const IMAGE_RETENTION = setting(
  'IMAGE_RETENTION',
  days.default(30),
  'Days after its upload from which an image is removed if no object and no change record refers to it. 0 keeps them all, as a bucket that several databases share needs.',
);

/** Successful background tasks are many, and of little interest. */
const FINISHED_TASK_DAYS = 7;
const ROWS_PER_STATEMENT = 5000;

/** In short transactions, since live updates wait for whoever writes the change log. */
async function purge(
  { db }: Context,
  table: string,
  column: string,
  age: number,
  also: SQL = sql`true`,
): Promise<number> {
  const name = sql.raw(table);
  for (let total = 0; age > 0;) {
    const gone = await db.rows(sql`delete from ${name} where id in (select id from ${name}
      where ${sql.raw(column)} < now() - ${age}::integer * interval '1 day' and ${also}
      limit ${ROWS_PER_STATEMENT}) returning 1`);
    total += gone.length;
    if (gone.length < ROWS_PER_STATEMENT) return total;
  }
  return 0;
}

async function purgeImages(context: Context): Promise<number> {
  const age = context.runtime.settings.get(IMAGE_RETENTION);
  if (age === 0) return 0;
  const before = new Date(Date.now() - age * 86_400_000);
  return removeUnusedUploads(context, before).catch((error: unknown) => {
    // A bucket whose key may only read and write has logged its refusal.
    if (error instanceof PlinthError && error.code === 'UNAVAILABLE') return 0;
    throw error;
  });
}

/** Removes what is older than the settings allow. Gives how many of each. */
export async function keepHouse(context: Context): Promise<Record<string, number>> {
  const { db, runtime } = context;
  const jobDays = runtime.settings.get(JOB_RETENTION);
  const changeDays = runtime.settings.get(CHANGELOG_RETENTION);
  const changes = await purge(context, 'core_objectchange', 'time', changeDays);
  await forgetDropped(context);
  const jobs = await purge(context, 'core_job', 'completed', jobDays);
  const unlisted = sql`job_id is null`;
  const finished = sql`${unlisted} and status = 'finished'`;
  const tasks =
    (await purge(context, 'core_task', 'ended', jobDays, unlisted)) +
    (await purge(context, 'core_task', 'ended', FINISHED_TASK_DAYS, finished));
  await db.rows(sql`delete from extras_notification n where object_type = 'core.job'
    and not exists (select from core_job where id = n.object_id)`);
  await db.rows(sql`select graphile_worker.complete_jobs(
    array(select id from graphile_worker.jobs where attempts >= max_attempts))`);
  await scheduleSyncs(context);
  return { changes, jobs, tasks, images: await purgeImages(context) };
}

export const housekeeping: JobKind<null> = defineJob('core.housekeeping', {
  name: 'Housekeeping',
  unlisted: true,
  every: 24 * 60,
  run: async (run) => run.report(await keepHouse(run.context)),
});
