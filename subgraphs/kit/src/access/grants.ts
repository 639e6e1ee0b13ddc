import type { Model } from '@plinth/schema';
import type { Context, Grant } from '../runtime/context.ts';
import { PlinthError } from '../runtime/errors.ts';

/** What the caller may do an action to: everything, what meets some constraints, or nothing. */
export function grantOf(
  { caller, system }: Context,
  model: Model,
  action: string,
): Grant | undefined {
  if (system !== undefined || caller.superuser) return true;
  const { access, internal } = model;
  if (action === 'view' && (internal || access?.open || access?.governedBy)) return true;
  const held = caller.grants[model.key];
  // An action may be a caller's own text, such as `constructor`.
  return held && Object.hasOwn(held, action) ? held[action] : undefined;
}

export function refusal({ caller }: Context, what: string): PlinthError {
  return caller.userId === null
    ? new PlinthError('UNAUTHENTICATED', `Sign in, or send an API token, to ${what}.`)
    : new PlinthError('FORBIDDEN', `You have no permission to ${what}.`);
}

/** For an object that the caller may view, but that the constraints of this action leave out. */
export function outsideConstraints(model: Model, action: string, id: number): PlinthError {
  const what = `${action.replaceAll('_', ' ')} the ${model.name} with the ID ${id}`;
  return new PlinthError('FORBIDDEN', `You have no permission to ${what}.`, {
    outside_constraints: true,
  });
}

export function requireGrant(context: Context, model: Model, action: string): void {
  if (!grantOf(context, model, action))
    throw refusal(context, `${action.replaceAll('_', ' ')} ${model.plural}`);
}
