import { invalid } from 'plinth/plugin';
import type { Status } from './choices.ts';

export interface Progress {
  status: Status;
  submitted_at: string | null;
  submitted_by_id: number | null;
  completed_at: string | null;
  error: string;
  claimed_by: string | null;
}

type Standing = Pick<Progress, 'status'>;

const isIn =
  (...statuses: Status[]) =>
  (order: Standing): boolean =>
    statuses.includes(order.status);

export const canSubmit = isIn('draft', 'failed');
export const canCancel = isIn('draft', 'submitted', 'failed');
export const canEdit = isIn('draft', 'failed');
export const isUnderWay = isIn('submitted', 'provisioning');

export function isOverdue(order: Standing & { due_date: string | null }): boolean {
  return (
    !!order.due_date &&
    order.due_date < new Date().toISOString().slice(0, 10) &&
    !isIn('completed', 'cancelled')(order)
  );
}

function move(
  order: Progress,
  allowed: (order: Standing) => boolean,
  status: Status,
  more: Partial<Progress> = {},
): void {
  if (!allowed(order))
    throw invalid('status', `An order that is ${order.status} cannot become ${status}.`);
  Object.assign(order, { status, claimed_by: null }, more);
}

export function submit(order: Progress, userId: number | null): void {
  move(order, canSubmit, 'submitted', {
    submitted_at: new Date().toISOString(),
    submitted_by_id: userId,
    error: '',
  });
}

export function cancel(order: Progress): void {
  move(order, canCancel, 'cancelled');
}

export function claim(order: Progress, job: string): void {
  move(order, isIn('submitted'), 'provisioning', { claimed_by: job });
}

export function complete(order: Progress): void {
  move(order, isIn('provisioning'), 'completed', { completed_at: new Date().toISOString() });
}

export function fail(order: Progress, error: string): void {
  move(order, isIn('provisioning'), 'failed', { error });
}
