import {
  asSystem,
  type Context,
  enqueue,
  type JobKind,
  notFound,
  rowsById,
  updateObjects,
  writeTransaction,
} from 'plinth/plugin';
import { type Order, order } from '../models/order.ts';
import { cancel, submit } from '../models/workflow.ts';

export async function lockOrder(context: Context, id: number): Promise<Order | undefined> {
  return (await rowsById(context, order, [id], { lock: 'no key update' })).get(id);
}

/** Saves what a command changed. That is no edit, so the rules for edits are left out. */
export async function saveProgress(context: Context, row: Order): Promise<Order> {
  const { id, status, submitted_at, submitted_by_id, completed_at, error, claimed_by, circuit_id } =
    row;
  const input = {
    id,
    status,
    submitted_at,
    submitted_by_id,
    completed_at,
    error,
    claimed_by,
    circuit_id,
  };
  const system = asSystem(
    context,
    'a transition may take an order outside the constraints that allowed it',
  );
  return (await updateObjects(system, order, [input], { trusted: true, skip: ['rule'] }))[0]!;
}

function transition(outer: Context, id: number, command: (row: Order) => void): Promise<Order> {
  return writeTransaction(outer, async (context) => {
    const row = await lockOrder(context, id);
    if (!row) throw notFound(order, id);
    command(row);
    return saveProgress(context, row);
  });
}

export function submitOrder(outer: Context, id: number, job: JobKind<null>): Promise<Order> {
  return writeTransaction(outer, async (context) => {
    const submitted = await transition(context, id, (row) => submit(row, context.caller.userId));
    await enqueue(context, job);
    return submitted;
  });
}

export const cancelOrder = (context: Context, id: number): Promise<Order> =>
  transition(context, id, cancel);
