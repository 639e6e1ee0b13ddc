import { type Context, invalid, InvalidInput } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { auditedName } from '../audit/audit.ts';
import { hashPassword, isCurrentHash, verifyPassword } from '../passwords/hashing.ts';
import { directoryPerson } from '../sso/ldap.ts';
import { audited, auditFailure, Refused } from './attempts.ts';
import { PERSON, type Proven } from './sign-ins.ts';
import { throttled } from './throttle.ts';

type LocalUser = Required<Proven>;

const WRONG = 'The user name or password is wrong.';

async function localUser({ runtime }: Context, username: string): Promise<LocalUser | undefined> {
  if (auditedName(username) !== username) return undefined;
  const [found] = await runtime.db.rows<LocalUser>(
    sql`select ${PERSON}, u.password_hash from users_user u where u.username = ${username}`,
  );
  return found;
}

async function upgraded(context: Context, user: LocalUser, password: string): Promise<Proven> {
  if (isCurrentHash(user.password_hash)) return user;
  const password_hash = await hashPassword(password);
  const changed = await context.runtime.db.rows(
    sql`update users_user set password_hash = ${password_hash}
      where id = ${user.user_id} and password_hash = ${user.password_hash} returning id`,
  );
  // Otherwise another sign-in upgraded it first, or the password has just changed.
  return changed.length > 0
    ? { ...user, password_hash }
    : identify(context, user.username, password);
}

async function identify(context: Context, username: string, password: string): Promise<Proven> {
  const local = await localUser(context, username);
  if ((await verifyPassword(password, local?.password_hash)) && local) {
    if (!local.is_active) throw new Refused(username, 'The user is deactivated.', WRONG);
    return upgraded(context, local, password);
  }
  const remote = await directoryPerson(context, username, password).catch((error: unknown) => {
    throw error instanceof Refused ? new Refused(username, error.reason, WRONG) : error;
  });
  if (remote) return remote;
  throw new Refused(username, local ? 'The password is wrong.' : 'No user has this name.', WRONG);
}

/** The user whose name and password these are, here or in the directory. Every failure reads alike. */
export function checkPassword(
  context: Context,
  username: string,
  password: string,
): Promise<Proven> {
  const missing = Object.entries({ username, password })
    .filter(([, value]) => !value)
    .map(([field]) => ({ field, message: 'This field is required.' }));
  if (missing.length > 0) throw new InvalidInput(missing);
  return throttled(context, username, () =>
    audited(context, 'password', () => identify(context, username, password)),
  );
}

/** A signed-in user's proof that they know their password. Guesses count like any others. */
export function confirmPassword(context: Context, field: string, password: string): Promise<void> {
  const { username } = context.caller;
  return throttled(context, username, async () => {
    if (await verifyPassword(password, (await localUser(context, username))?.password_hash)) return;
    await auditFailure(context, 'password change', new Refused(username, 'The password is wrong.'));
    throw invalid(field, 'This is not your current password.');
  });
}
