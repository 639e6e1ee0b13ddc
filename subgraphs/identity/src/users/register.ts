import {
  asSystem,
  type Context,
  createObjects,
  grantOf,
  writeTransaction,
  type Input,
  invalid,
  refusal,
  setting,
  takeLocks,
} from '@plinth/kit';
import { user } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { RANKS, type Role, roleColumns } from './roles.ts';

export const ALLOW_UNAUTHENTICATED_REGISTRATION = setting(
  'ALLOW_UNAUTHENTICATED_REGISTRATION',
  z.stringbool().default(false),
  'Whether anyone may create a plain user for themselves.',
);

export async function isFirstRun({ db }: Context): Promise<boolean> {
  return (await db.rows(sql`select from users_user limit 1`)).length === 0;
}

/** Whether the request may register someone. The guard asks early; `register` asks for sure. */
export async function mayRegister(context: Context): Promise<void> {
  const { caller, runtime } = context;
  const open = caller.userId === null && runtime.settings.get(ALLOW_UNAUTHENTICATED_REGISTRATION);
  if (!open && !grantOf(context, user, 'add') && !(await isFirstRun(context)))
    throw refusal(context, 'add users');
}

/** Creates a user, and gives their ID: the first as a superuser, others as far as is allowed. */
export function register(
  request: Context,
  { role: asked = 'user', ...input }: Input,
): Promise<number> {
  const create = async (context: Context, role: Role): Promise<number> =>
    (await createObjects(context, user, [{ ...input, ...roleColumns(role) }]))[0]!.id;
  const role = RANKS.find((one) => one === asked);
  if (!role) throw invalid('role', `Choose from ${RANKS.join(', ')}.`);
  if (!input.password) throw invalid('password', 'This field is required.');
  if (grantOf(request, user, 'add')) return create(request, role);
  return writeTransaction(request, async (context) => {
    await takeLocks(context, ['registration:first user']);
    const system = asSystem(context, 'registration');
    if (await isFirstRun(context)) return create(system, 'superuser');
    await mayRegister(context);
    if (role !== 'user') throw refusal(context, 'choose a role');
    return create(system, 'user');
  });
}
