import { type SQL, sql } from 'drizzle-orm';
import { isObject } from '../kinds/json.ts';

/** Stands for a credential. Written back, it leaves the stored one as it is. */
export const MASK = '********';

/** Stands for a credential that differs from the one before. Both marks are NetBox's. */
export const CHANGED_MASK = '***CHANGED***';

/** Says which parts of a field's value are credentials. */
export interface Credentials {
  /** The value with each credential replaced. One replaced with `undefined` is left out. */
  map(value: unknown, replace: (credential: unknown, part: string) => unknown): unknown;
  /** The same as `map` with `MASK`, in SQL. */
  masked(value: SQL): SQL;
}

/** The values under these keys of a JSON object. */
export function underKeys(...keys: readonly string[]): Credentials {
  return {
    map(value, replace) {
      if (!isObject(value)) return value;
      const entries = Object.entries(value).map(([key, held]) => [
        key,
        keys.includes(key) && (held ?? '') !== '' ? replace(held, key) : held,
      ]);
      return Object.fromEntries(entries.filter(([, held]) => held !== undefined));
    },
    masked: (value) => sql`case when jsonb_typeof(${value}) = 'object' then ${value} || (
        select coalesce(jsonb_object_agg(name, ${MASK}::text), '{}')
        from unnest(${sql.param(keys)}::text[]) name where ${value} ->> name <> ''
      ) else ${value} end`,
  };
}

/**
 * Over HTTP a token may stand in the place of the name; elsewhere a name alone is no secret. The
 * first form also finds a password whose slash was not escaped. PostgreSQL reads this too.
 */
const USER_INFO = String.raw`^(\w+://)([^/@:[]*:(?!\d+/)[^@]*(?:@[^/@]*)*|(?<=^https?://)[^/]+)@`;

/** What a URL has before the `@` of its host. */
export const userInfo: Credentials = {
  map(value, replace) {
    if (typeof value !== 'string') return value;
    return value.replace(new RegExp(USER_INFO, 'i'), (_, scheme: string, login: string) => {
      const shown = replace(login, 'login') as string | undefined;
      return shown === undefined ? scheme : `${scheme}${shown}@`;
    });
  },
  masked: (value) => sql`regexp_replace(${value}, ${USER_INFO}::text, ${`\\1${MASK}@`}::text, 'i')`,
};

/** All of a value of this SQL type. Where the type cannot hold the mask, SQL gives null. */
export function wholeValue(sqlType: string): Credentials {
  return {
    map: (value, replace) => ((value ?? '') === '' ? value : replace(value, 'value')),
    masked(value) {
      if (sqlType === 'text') return sql`regexp_replace(${value}, '^.+', ${MASK}::text)`;
      if (sqlType !== 'jsonb') return sql`null::${sql.raw(sqlType)}`;
      return sql`case when ${value} is not null then to_jsonb(${MASK}::text) end`;
    },
  };
}
