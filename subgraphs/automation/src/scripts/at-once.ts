import { type Context, inTransaction } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { carryOut, claim } from '../jobs/attempt.ts';
import { cancelTasks, loadJob } from '../jobs/control.ts';
import type { Job } from '../jobs/ending.ts';
import { openShift } from '../jobs/worker.ts';
import { readModuleFiles } from './modules.ts';
import { type ScriptRequest, startScript } from './start.ts';

/** Runs a script in this process, and gives its job. Closing the runtime first cancels it. */
export async function runScriptAtOnce(context: Context, request: ScriptRequest): Promise<Job> {
  const { runtime } = context;
  await readModuleFiles(runtime);
  const shift = openShift(runtime);
  // Claimed before it is committed, so that no worker can take it.
  const task = await inTransaction({ ...context, db: shift.db }, async (inner) => {
    const { uuid } = await startScript(inner, request);
    return (await claim({ ...shift, db: inner.db }, uuid))!;
  });
  runtime.onClose(() => cancelTasks(context, sql`id = ${task.id}`));
  await carryOut(shift, task);
  return loadJob({ ...context, system: 'showing the outcome on the server' }, task.job_id!);
}
