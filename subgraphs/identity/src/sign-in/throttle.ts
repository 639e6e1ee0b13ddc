import { type Context, PlinthError, type Runtime, setting } from '@plinth/kit';
import { type SQL, sql } from 'drizzle-orm';
import pLimit, { type LimitFunction } from 'p-limit';
import { z } from 'zod';
import { auditedName } from '../audit/audit.ts';

const LOGIN_FAILURE_LIMIT = setting(
  'LOGIN_FAILURE_LIMIT',
  z.coerce.number().int().positive().default(5),
  'How many wrong passwords one address may try for one name before it must wait. Twenty times as many are allowed for a name from all addresses, and for an address over all names.',
);

const LOGIN_FAILURE_MINUTES = setting(
  'LOGIN_FAILURE_MINUTES',
  z.coerce.number().positive().default(5),
  'How long a wrong password counts towards LOGIN_FAILURE_LIMIT.',
);

const WIDER_LIMIT = 20;
const MAX_WAITING = 200;

/** Attempts queue before they are counted, so a burst cannot outrun the record of its failures. */
const attempts = (_: Runtime): LimitFunction => pLimit(3);

function tooMany({ request }: Context, seconds: number): PlinthError {
  request.http?.addHeader('retry-after', String(seconds));
  const message = `There were too many attempts to sign in. Try again in ${seconds} seconds.`;
  return new PlinthError('RATE_LIMITED', message, { retry_after: seconds });
}

/** A directory takes many spellings for one name: other cases and widths, spaces, soft hyphens. */
const plainName = (name: SQL): SQL =>
  sql`regexp_replace(lower(normalize(${name}, nfkc) collate "und-x-icu"), '[^[:alnum:]_.@+-]', '', 'g')`;

/**
 * The audit log is the count, so every process sees the same one. Only a success under the very
 * name clears it, since another user's name may look alike.
 */
async function secondsToWait({ runtime, request }: Context, name: string): Promise<number> {
  const limit = runtime.settings.get(LOGIN_FAILURE_LIMIT);
  const window = sql`make_interval(secs => ${runtime.settings.get(LOGIN_FAILURE_MINUTES) * 60})`;
  const [row] = await runtime.db.rows<{ seconds: number | null }>(
    sql`with recent as (
        select time, user_name, event = 'login_failure' as failed,
          ${plainName(sql`user_name`)} = ${plainName(sql`${auditedName(name)}::text`)} as named,
          client_address = ${request.clientAddress ?? ''} as here
        from users_auditevent
        where event in ('login_failure', 'login_success') and time > now() - ${window})
      select ceil(extract(epoch from ${window} - (now() - greatest(
        (select time from recent where failed and named and here
          and time > all (select time from recent
            where not failed and here and lower(user_name) = lower(trim(${auditedName(name)})))
          order by time desc offset ${limit - 1} limit 1),
        (select time from recent where failed and named
          order by time desc offset ${limit * WIDER_LIMIT - 1} limit 1),
        (select time from recent where failed and here
          order by time desc offset ${limit * WIDER_LIMIT - 1} limit 1))))) as seconds`,
  );
  return row?.seconds ?? 0;
}

/** Runs an attempt, which must audit its outcome, unless too many like it have failed. */
export function throttled<T>(
  context: Context,
  name: string,
  attempt: () => Promise<T>,
): Promise<T> {
  const queue = context.runtime.use(attempts);
  if (queue.pendingCount >= MAX_WAITING) return Promise.reject(tooMany(context, 30));
  return queue(async () => {
    const seconds = await secondsToWait(context, name);
    if (seconds > 0) throw tooMany(context, seconds);
    return attempt();
  });
}
