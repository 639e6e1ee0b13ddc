import { type Context, PlinthError } from '@plinth/kit';
import { audit } from '../audit/audit.ts';
import type { Person } from './sign-ins.ts';

/** An attempt that failed. `reason` is for the audit log; the caller reads `message`. */
export class Refused extends PlinthError {
  constructor(
    readonly attemptedName: string,
    readonly reason: string,
    message = reason,
  ) {
    super('UNAUTHENTICATED', message);
  }
}

/** Outside the request's transaction, which the refusal would undo. */
export function auditFailure(context: Context, method: string, refused: Refused): Promise<void> {
  return audit({ ...context, db: context.runtime.db }, [
    {
      event: 'login_failure',
      actor: { id: null, name: refused.attemptedName },
      details: { method, reason: refused.reason },
    },
  ]);
}

/** Records how an attempt to prove an identity went. */
export async function audited<P extends Person>(
  context: Context,
  method: string,
  attempt: () => Promise<P>,
): Promise<P> {
  try {
    const person = await attempt();
    const actor = { id: person.user_id, name: person.username };
    await audit(context, [{ event: 'login_success', actor, details: { method } }]);
    return person;
  } catch (error) {
    if (error instanceof Refused) await auditFailure(context, method, error);
    throw error;
  }
}
