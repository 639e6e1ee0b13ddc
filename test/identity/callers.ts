import { sql } from 'drizzle-orm';
import { createClient, PASSWORD, type Plinth, type RestAnswer } from '../harness/index.ts';

export const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

export const presenting = (plinth: Plinth, authorization: string) =>
  createClient(plinth, async () => authorization);

export const signIn = (plinth: Plinth, username: string, password = PASSWORD, headers = {}) =>
  plinth.anonymous.rest(
    'POST',
    '/api/v1/auth/token',
    new URLSearchParams({ username, password }).toString(),
    { ...FORM, ...headers },
  );

export const whoIs = (plinth: Plinth, accessToken: string) =>
  presenting(plinth, `Bearer ${accessToken}`).rest('GET', '/api/v1/users/me');

export const refresh = (plinth: Plinth, refresh_token: string) =>
  plinth.anonymous.rest('POST', '/api/v1/auth/refresh', { refresh_token });

/** The cookies that an answer sets, as a browser would send them back. */
export const cookiesOf = ({ headers }: Pick<RestAnswer, 'headers'>) =>
  headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');

export async function auditOf(plinth: Plinth, filters: Record<string, string>) {
  const query = new URLSearchParams({ ...filters, ordering: 'id' });
  const { body } = await plinth.rest('GET', `/api/users/audit-events/?${query}`);
  return body.results.map((entry: any) => ({ ...entry, event: entry.event.value }));
}

/** Every row of every table, as text. */
export async function dumpTables({ runtime: { db } }: Plinth) {
  const tables = await db.rows<{ name: string }>(
    sql`select tablename as name from pg_tables where schemaname = 'public' order by 1`,
  );
  const selects = tables.map(
    ({ name }) => sql`select ${name}::text as name, t::text as row from ${sql.identifier(name)} t`,
  );
  const rows = await db.rows<{ name: string; row: string }>(sql.join(selects, sql` union all `));
  return rows.map(({ name, row }) => `${name} ${row}`).sort();
}

export function capturedLog() {
  const lines: string[] = [];
  return { lines, write: (line: string) => void lines.push(line) };
}
