import {
  afterDelete,
  beforeDelete,
  type Context,
  effect,
  idList,
  PlinthError,
  prepare,
  rule,
  takeLocks,
  type WriteHook,
} from '@plinth/kit';
import type { RowOf } from '@plinth/schema';
import { user } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { hashPassword, NO_PASSWORD } from '../passwords/hashing.ts';
import { passwordProblem } from '../passwords/policy.ts';
import { endAllSignIns } from '../sign-in/sign-ins.ts';
import { requireRank } from './rank.ts';

type User = RowOf<typeof user>;

const nobodyReachesAboveTheirRole = prepare(user, async (users, { callerContext, before }) => {
  await requireRank(
    callerContext,
    'change',
    users.flatMap((row) => before(row) ?? []),
  );
  await requireRank(callerContext, 'make', users);
});

const passwordsAreStrongAndHashed = prepare(
  user,
  async (users, { callerContext, before, input, refuse }) => {
    const { runtime, system } = callerContext;
    const settle = async (row: User): Promise<void> => {
      const { password } = input(row) as { password?: string | null };
      if (!before(row)) row.date_joined ??= new Date().toISOString();
      if (typeof password !== 'string') {
        if (!before(row) && system === undefined)
          refuse(row, 'password', 'This field is required.');
        row.password_hash ||= NO_PASSWORD;
        return;
      }
      const problem = passwordProblem(runtime.settings, password);
      if (problem) refuse(row, 'password', problem);
      else row.password_hash = await hashPassword(password);
    };
    await Promise.all(users.map(settle));
  },
);

/** Imported users may differ in case alone, so this is a rule and no constraint. */
const namesDifferInMoreThanCase = rule(user, async (users, { context, changed, refuse }) => {
  const renamed = users.filter((row) => changed(row, 'username'));
  if (renamed.length === 0) return;
  const twins = await context.db.rows<{ id: number }>(
    sql`select u.id from users_user u join users_user other
      on lower(other.username) = lower(u.username) and other.id <> u.id
      where u.id = any(${idList(renamed.map(({ id }) => id))})`,
  );
  for (const row of renamed.filter(({ id }) => twins.some((twin) => twin.id === id)))
    refuse(row, 'username', 'Another user has this name, in other capitals.');
});

const isActiveSuperuser = (row?: User): boolean => !!row?.is_superuser && row.is_active;

async function noSuperuserIsLeft(context: Context): Promise<boolean> {
  await takeLocks(context, ['superusers:all']);
  const left = await context.db.rows(
    sql`select from users_user where is_superuser and is_active limit 1`,
  );
  return left.length === 0;
}

const LAST_SUPERUSER = 'This is the last active superuser. Make another one first.';

const aSuperuserRemainsActive = rule(user, async (users, { callerContext, before, refuse }) => {
  const lost = users.find((row) => isActiveSuperuser(before(row)) && !isActiveSuperuser(row));
  // Single sign-on must be able to demote anyone.
  if (!lost || callerContext.system !== undefined) return;
  if (await noSuperuserIsLeft(callerContext))
    refuse(lost, lost.is_active ? 'is_superuser' : 'is_active', LAST_SUPERUSER);
});

/** Without any user, the next visitor could register as the superuser. */
const aSuperuserRemains = afterDelete(user, async (users, { context }) => {
  if (users.some(isActiveSuperuser) && (await noSuperuserIsLeft(context)))
    throw new PlinthError('CONFLICT', LAST_SUPERUSER);
});

const signInsEndWithTheirPassword = effect(user, async (users, { context, before, changed }) => {
  const ended = users.filter(
    (row) => before(row) && (changed(row, 'password_hash') || !row.is_active),
  );
  await endAllSignIns(
    context,
    ended.map(({ id }) => id),
  );
});

export const userHooks: readonly WriteHook[] = [
  nobodyReachesAboveTheirRole,
  passwordsAreStrongAndHashed,
  namesDifferInMoreThanCase,
  aSuperuserRemainsActive,
  signInsEndWithTheirPassword,
  beforeDelete(user, (users, { callerContext }) => requireRank(callerContext, 'delete', users)),
  aSuperuserRemains,
];
