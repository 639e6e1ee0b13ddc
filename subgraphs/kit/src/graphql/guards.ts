import type { Model } from '@plinth/schema';
import { Extensions } from 'type-graphql';
import { grantOf, outsideConstraints, refusal, requireGrant } from '../access/grants.ts';
import { rowsById } from '../read/rows.ts';
import type { Context } from '../runtime/context.ts';
import { notFound } from '../runtime/errors.ts';

/** Throws where the caller may not use a root field. The gateway runs it as a shield rule. */
export type Guard = (context: Context, args: Record<string, unknown>) => void | Promise<void>;

/** Every query, mutation and subscription needs one; the server does not start otherwise. */
export function Guarded(guard: Guard): MethodDecorator {
  return Extensions({ guard });
}

export const anyone: Guard = () => {};

export const signedIn: Guard = (context) => {
  if (context.caller.userId === null && context.system === undefined)
    throw refusal(context, 'do this');
};

/** Signed in, or anonymous on a server that shows something to everyone. */
export const admitted: Guard = (context, args) =>
  Object.keys(context.caller.grants).length > 0 ? undefined : signedIn(context, args);

export function allGuards(...guards: Guard[]): Guard {
  return async (context, args) => {
    for (const guard of guards) await guard(context, args);
  };
}

/** The caller has some grant of the action on the type. */
export function may(action: string, model: Model): Guard {
  return (context, args) => {
    void admitted(context, args);
    requireGrant(context, model, action);
  };
}

/** An ID argument as a number. Text that is no ID gives 0, which no object has. */
export function toId(value: unknown): number {
  return /^\d{1,15}$/.test(String(value)) ? Number(value) : 0;
}

interface IdGuardOptions {
  /** Where the IDs are; the argument `id` unless given. */
  readonly ids?: (args: Record<string, unknown>) => readonly unknown[];
  /** Leaves missing and hidden objects to the resolver; with `skip_missing`, all refused ones. */
  readonly lenient?: boolean;
}

/** The objects with the given IDs meet the constraints of the caller's grant. */
export function mayOn(
  action: string,
  model: Model,
  { ids = ({ id }) => [id], lenient }: IdGuardOptions = {},
): Guard {
  const test = async (context: Context, wanted: number[]): Promise<void> => {
    const allowed = await rowsById(context, model, wanted, { action, select: [] });
    const refused = wanted.filter((id) => !allowed.has(id));
    if (refused.length === 0) return;
    const [visible] = (await rowsById(context, model, refused, { select: [] })).keys();
    if (visible) throw outsideConstraints(model, action, visible);
    if (!lenient) throw notFound(model, refused[0]!);
  };
  return (context, args) => {
    void may(action, model)(context, args);
    return grantOf(context, model, action) === true || (lenient && args.skip_missing)
      ? undefined
      : test(context, ids(args).map(toId));
  };
}
