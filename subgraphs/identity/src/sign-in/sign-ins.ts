import { randomUUID } from 'node:crypto';
import { type Caller, type Context, idList, type Runtime, setting } from '@plinth/kit';
import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { audit } from '../audit/audit.ts';
import { ACCOUNT, type Account, callerOf } from '../callers/account.ts';
import { unauthenticated } from '../callers/refusals.ts';
import { roleOf } from '../users/roles.ts';
import { sign, verify } from './signing.ts';

/** A sign-in is a row. Its tokens work while the row exists, so deleting it revokes them all. */

const minutes = (fallback: number): z.ZodType<number> =>
  z.coerce.number().positive().max(5_256_000).default(fallback);

const ACCESS_TOKEN_EXPIRE_MINUTES = setting(
  'ACCESS_TOKEN_EXPIRE_MINUTES',
  minutes(15),
  'How long an access token works.',
);

const REFRESH_TOKEN_EXPIRE_MINUTES = setting(
  'REFRESH_TOKEN_EXPIRE_MINUTES',
  minutes(1440),
  'How long a refresh token can be exchanged for a new pair.',
);

const SIGN_IN_EXPIRE_MINUTES = setting(
  'SIGN_IN_EXPIRE_MINUTES',
  minutes(20_160),
  'How long refreshing can keep one sign-in alive.',
);

export interface TokenPair {
  readonly access_token: string;
  readonly refresh_token: string;
  readonly token_type: 'bearer';
  readonly expires_in: number;
  readonly refresh_expires_in: number;
}

interface Claims {
  readonly id: number;
  readonly sub: string;
  readonly sid: string;
  readonly jti: string;
}

export type Person = Omit<Account, 'permissions'>;

export const PERSON: SQL = sql.raw(
  'u.id as user_id, u.username, u.is_active, u.is_superuser, u.is_admin',
);

const ENDED = 'This sign-in has ended. Sign in again.';

async function issuePair(
  runtime: Runtime,
  person: Person,
  sid: string,
  refreshId: string,
): Promise<TokenPair> {
  const claims = { sub: person.username, id: person.user_id, role: roleOf(person), sid };
  const access = Math.ceil(runtime.settings.get(ACCESS_TOKEN_EXPIRE_MINUTES) * 60);
  const refresh = Math.ceil(runtime.settings.get(REFRESH_TOKEN_EXPIRE_MINUTES) * 60);
  return {
    access_token: await sign(runtime, 'access', claims, access),
    refresh_token: await sign(runtime, 'refresh', { ...claims, jti: refreshId }, refresh),
    token_type: 'bearer',
    expires_in: access,
    refresh_expires_in: refresh,
  };
}

/** A user whose identity was just proved, and the password hash that they had then. */
export interface Proven extends Person {
  readonly password_hash?: string;
}

export async function beginSignIn({ db, runtime }: Context, person: Proven): Promise<TokenPair> {
  const [sid, refreshId] = [randomUUID(), randomUUID()];
  const lifetime = runtime.settings.get(SIGN_IN_EXPIRE_MINUTES) * 60;
  const samePassword = person.password_hash
    ? sql`password_hash = ${person.password_hash}`
    : sql`true`;
  // The update waits for a password change or deactivation under way, and then sees its outcome.
  const begun = await db.rows(
    sql`with swept as (delete from users_signin where user_id = ${person.user_id} and expires < now()),
      seen as (update users_user set last_login = now()
        where id = ${person.user_id} and is_active and ${samePassword} returning id)
      insert into users_signin (user_id, sid, refresh_jti, expires)
      select id, ${sid}, ${refreshId}, now() + make_interval(secs => ${lifetime}) from seen
      returning id`,
  );
  if (begun.length === 0) throw unauthenticated(ENDED);
  return issuePair(runtime, person, sid, refreshId);
}

const current = (sid: string): SQL =>
  sql`s.sid = ${sid} and s.expires > now() and u.id = s.user_id and u.is_active`;

export async function accessTokenCaller(runtime: Runtime, token: string): Promise<Caller> {
  const { sid } = await verify<Claims>(runtime, 'access', token);
  const [account] = await runtime.db.rows<Account>(
    sql`select ${ACCOUNT} from users_signin s, users_user u where ${current(sid)}`,
    { prepare: true },
  );
  if (!account) throw unauthenticated(ENDED);
  return { ...callerOf(runtime, account), signIn: sid };
}

/** Uses up the refresh token. One that comes back was copied, so its whole sign-in ends. */
export async function refreshSignIn(context: Context, token: string): Promise<TokenPair> {
  const { runtime } = context;
  const { sid, jti } = await verify<Claims>(runtime, 'refresh', token);
  const nextId = randomUUID();
  const [person] = await runtime.db.rows<Person>(
    sql`update users_signin s set refresh_jti = ${nextId} from users_user u
      where ${current(sid)} and s.refresh_jti = ${jti} returning ${PERSON}`,
  );
  if (person) return issuePair(runtime, person, sid, nextId);
  await endWhere(context, sql`s.sid = ${sid} and s.refresh_jti <> ${jti}`, 'refresh_token_reused');
  throw unauthenticated(ENDED);
}

async function endWhere(
  request: Context,
  condition: SQL,
  event: 'logout' | 'refresh_token_reused',
): Promise<void> {
  const context = { ...request, db: request.runtime.db };
  const [ended] = await context.db.rows<Person>(
    sql`delete from users_signin s using users_user u
      where u.id = s.user_id and ${condition} returning ${PERSON}`,
  );
  if (!ended) return;
  await endSessionKeys(context, [ended.user_id]);
  await audit(context, [{ event, actor: { id: ended.user_id, name: ended.username } }]);
}

export function endSignIn(context: Context, sid: string): Promise<void> {
  return endWhere(context, sql`s.sid = ${sid}`, 'logout');
}

export async function signInOfRefreshToken(runtime: Runtime, token: string): Promise<string> {
  return (await verify<Claims>(runtime, 'refresh', token)).sid;
}

export async function endSessionKeys({ db }: Context, userIds: readonly number[]): Promise<void> {
  await db.rows(sql`delete from secrets_sessionkey where user_id = any(${idList(userIds)})`);
}

/** Gives the number of sign-ins that were still in force. */
export async function endAllSignIns(context: Context, userIds: readonly number[]): Promise<number> {
  if (userIds.length === 0) return 0;
  await endSessionKeys(context, userIds);
  const ended = await context.db.rows<{ live: boolean }>(
    sql`delete from users_signin where user_id = any(${idList(userIds)})
      returning expires > now() as live`,
  );
  return ended.filter(({ live }) => live).length;
}
