import type { Caller, Runtime } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { ACCOUNT, type Account, callerOf } from '../callers/account.ts';
import { isWithin } from '../callers/networks.ts';
import { unauthenticated } from '../callers/refusals.ts';
import { plainDigest, secretMatches, type TokenColumns } from './digests.ts';

interface PresentedToken extends Account, TokenColumns {
  readonly id: number;
  readonly enabled: boolean;
  readonly write_enabled: boolean;
  readonly expired: boolean | null;
  readonly allowed_ips: readonly string[] | null;
  readonly use_is_news: boolean;
}

const USE_IS_NEWS = sql.raw(`(last_used is null or last_used < now() - interval '1 minute')`);

async function findToken(runtime: Runtime, text: string): Promise<PresentedToken | undefined> {
  const [, key, secret] = /^nbt_([^.]+)\.(.+)$/.exec(text) ?? [];
  const match = key
    ? sql`t.version = 2 and t.key = ${key}`
    : sql`t.version = 1 and t.hmac_digest = ${plainDigest(text)}`;
  const [token] = await runtime.db.rows<PresentedToken>(
    sql`select t.id, t.pepper_id, t.hmac_digest, t.enabled, t.write_enabled,
        t.expires <= now() as expired, to_json(t.allowed_ips) as allowed_ips,
        ${USE_IS_NEWS} as use_is_news, ${ACCOUNT}
      from users_token t join users_user u on u.id = t.user_id where ${match}`,
    { prepare: true },
  );
  return token && (!secret || secretMatches(runtime, token, secret)) ? token : undefined;
}

export async function tokenCaller(
  runtime: Runtime,
  text: string,
  clientAddress: string | undefined,
): Promise<Caller> {
  const token = await findToken(runtime, text);
  if (!token) throw unauthenticated('This API token is not valid.');
  if (!token.enabled) throw unauthenticated('This API token is disabled.');
  if (token.expired) throw unauthenticated('This API token has expired.');
  if (!token.is_active) throw unauthenticated('The user of this API token is deactivated.');
  if (token.allowed_ips?.length && !isWithin(clientAddress, token.allowed_ips))
    throw unauthenticated(`This API token may not be used from ${clientAddress ?? 'here'}.`);
  if (token.use_is_news) {
    // Skipping a locked row keeps a read from waiting for a transaction that edits its token.
    await runtime.db.rows(
      sql`update users_token set last_used = now() where id = (select id from users_token
        where id = ${token.id} and ${USE_IS_NEWS} for no key update skip locked)`,
      { prepare: true },
    );
  }
  return { ...callerOf(runtime, token), readOnly: !token.write_enabled };
}
