import { randomBytes } from 'node:crypto';
import { cached, type Context, inTransaction, invalid } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { clearCookie, type Cookie, readCookie } from '../callers/cookies.ts';
import { fromColumn, KEY_BYTES, seal, toColumn, unseal } from './cipher.ts';
import { lockKeys, masterKeyFrom } from './master-key.ts';

export const SESSION_KEY_COOKIE: Cookie = { name: 'session_key', sameSite: 'strict' };

interface SessionKeyRecord {
  readonly sealed_master_key: string;
  readonly sealed_session_key: string;
}

async function recordOf({ db, caller }: Context): Promise<SessionKeyRecord | undefined> {
  const [record] = await db.rows<SessionKeyRecord>(
    sql`select sealed_master_key, sealed_session_key from secrets_sessionkey
      where user_id = ${caller.userId}`,
    { prepare: true },
  );
  return record;
}

/** Binds both halves of a record to its user, so that it is worthless in another's row. */
const ownerOf = ({ caller }: Context): string => `user ${caller.userId}`;

/** The caller's session key as base64: a new one, unless the existing one is to be preserved. */
export function issueSessionKey(
  request: Context,
  privateKey: string | undefined,
  preserve: boolean,
): Promise<string> {
  return inTransaction(request, async (context) => {
    await lockKeys(context, 'shared');
    const masterKey = await masterKeyFrom(context, privateKey);
    const owner = ownerOf(context);
    const record = preserve ? await recordOf(context) : undefined;
    const existing = record && unseal(masterKey, fromColumn(record.sealed_session_key), owner);
    if (existing) return existing.toString('base64');
    const key = randomBytes(KEY_BYTES);
    await context.db.rows(
      sql`insert into secrets_sessionkey (user_id, sealed_master_key, sealed_session_key)
        values (${context.caller.userId}, ${toColumn(seal(key, masterKey, owner))},
          ${toColumn(seal(masterKey, key, owner))})
        on conflict (user_id) do update set sealed_master_key = excluded.sealed_master_key,
          sealed_session_key = excluded.sealed_session_key`,
    );
    return key.toString('base64');
  });
}

async function unlock(context: Context): Promise<Buffer | undefined> {
  const inHeader = context.request.http?.header('x-session-key');
  const presented = inHeader || readCookie(context, SESSION_KEY_COOKIE);
  if (!presented) return undefined;
  const sealed = fromColumn((await recordOf(context))?.sealed_master_key ?? null);
  const masterKey = unseal(Buffer.from(presented, 'base64'), sealed, ownerOf(context));
  if (masterKey) return masterKey;
  // A browser cannot drop an HttpOnly cookie itself, and would be refused until it closes.
  if (!inHeader) clearCookie(context, SESSION_KEY_COOKIE);
  throw invalid('session_key', 'This session key is not valid. Ask for a new one.');
}

/** The master key, if the request has a session key. One that is not valid is an error. */
export function unlockedMasterKey(context: Context): Promise<Buffer | undefined> {
  return cached(context, unlock, () => unlock(context));
}
