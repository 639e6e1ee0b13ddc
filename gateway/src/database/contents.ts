import { type Database, literal, tableOf } from '@plinth/kit';
import { allModels, type Model } from '@plinth/schema';
import { sql } from 'drizzle-orm';

/** How many objects each of the types has, for those with any. Object types always exist. */
export async function countRows(
  db: Database,
  models: readonly Model[],
): Promise<Record<string, number>> {
  const counts = models
    .filter(({ table }) => table !== 'core_objecttype')
    .map((model) => sql`select ${literal(model.key)} as key, count(*) from ${tableOf(model)}`);
  const rows = await db.rows<{ key: string; count: number }>(
    sql`select * from (${sql.join(counts, sql` union all `)}) counts where count > 0 order by key`,
  );
  return Object.fromEntries(rows.map(({ key, count }) => [key, count]));
}

/** What a running server, or a user who only looks around, writes. */
const BY_PRODUCTS = [
  'core.job',
  'extras.dashboard',
  'extras.notification',
  'extras.script',
  'extras.scriptmodule',
  'users.auditevent',
  'users.userconfig',
];

/** How much of each type people have entered, change records included. */
export function countEntered(db: Database): Promise<Record<string, number>> {
  return countRows(
    db,
    allModels().filter(({ key, internal }) => !internal && !BY_PRODUCTS.includes(key)),
  );
}
