import {
  asSystem,
  type Context,
  countRows,
  findRows,
  invalid,
  type JobRun,
  models,
  writeTransaction,
} from 'plinth/plugin';
import type { Adapters } from '../adapters/interfaces.ts';
import { PENDING_PROVISIONING } from '../models/filters.ts';
import { type Order, order } from '../models/order.ts';
import { claim, complete, fail } from '../models/workflow.ts';
import { serviceFor } from './registry.ts';
import { lockOrder, saveProgress } from './transitions.ts';

type Run = Pick<JobRun, 'id' | 'context' | 'signal' | 'log'>;

/** Changes an order only if nobody has taken it further since it was read. */
function advance(
  outer: Context,
  seen: Order,
  command: (row: Order, context: Context) => void | Promise<void>,
): Promise<Order | undefined> {
  return writeTransaction(outer, async (context) => {
    const row = await lockOrder(
      asSystem(context, 'the job owns the orders that it claims'),
      seen.id,
    );
    if (row?.status !== seen.status || row.claimed_by !== seen.claimed_by) return undefined;
    await command(row, context);
    return saveProgress(context, row);
  });
}

async function submitterOf(
  system: Context,
  { submitted_by_id }: Order,
): Promise<Context | undefined> {
  const caller =
    submitted_by_id !== null && (await system.runtime.callerFor(system, submitted_by_id));
  return caller ? { ...system, caller, system: undefined, cache: new Map() } : undefined;
}

function reasonOf({ runtime }: Context, err: unknown): string {
  // The database driver's errors quote statements and rows.
  if (err instanceof Error && !('query' in err)) return err.message;
  runtime.log.error({ err }, 'A service order failed');
  return 'It failed unexpectedly. The server’s log has the cause.';
}

async function provisionOne(
  { id, context: system }: Run,
  adapters: Adapters,
  waiting: Order,
): Promise<Order | undefined> {
  const submitter = await submitterOf(system, waiting);
  const actor = submitter ?? system;
  const claimed = await advance(actor, waiting, (row) => claim(row, id));
  if (!claimed) return undefined;
  try {
    if (!submitter || claimed.submitted_by_id !== waiting.submitted_by_id)
      throw invalid(undefined, 'The user who submitted it is no longer active, or has changed.');
    return await advance(submitter, claimed, async (row, context) => {
      row.circuit_id = await serviceFor(row).provision(context, adapters, row);
      complete(row);
    });
  } catch (error) {
    return advance(actor, claimed, (row) => fail(row, reasonOf(system, error)));
  }
}

/** A claim in this job's own name is from an attempt that died. */
async function failIfAbandoned({ id, context }: Run, claimed: Order): Promise<Order | undefined> {
  const job_id = claimed.claimed_by;
  if (
    job_id &&
    job_id !== id &&
    (await countRows(context, models.job, { where: { job_id, status: 'running' } }))
  )
    return undefined;
  return advance(context, claimed, (row) => fail(row, 'The job that was provisioning it stopped.'));
}

/** Gives the number of orders that it completed. */
export async function provisionOrders(run: Run, adapters: Adapters): Promise<number> {
  const { context, signal } = run;
  let completed = 0;
  const conclude = async (ended: Order | undefined): Promise<void> => {
    if (!ended) return;
    const { id, name, status, error } = ended;
    if (status === 'completed') completed += 1;
    try {
      await adapters.notifications?.announce(context, { id, name, status, error });
    } catch (err) {
      context.runtime.log.warn({ err, order: id }, 'A service order could not be announced');
      run.log('warning', 'An order could not be announced. The server’s log has the cause.');
    }
  };
  for (const claimed of await findRows(context, order, { where: { status: 'provisioning' } }))
    await conclude(await failIfAbandoned(run, claimed));
  for (const waiting of await findRows(context, order, {
    where: PENDING_PROVISIONING,
    ordering: ['submitted_at'],
  })) {
    signal.throwIfAborted();
    await conclude(await provisionOne(run, adapters, waiting));
  }
  return completed;
}
