import { sql } from 'drizzle-orm';
import type { Context } from '../runtime/context.ts';
import { typed } from '../runtime/sql.ts';
import { groupBy } from './batch.ts';
import { journalOf } from './transaction.ts';

/** `<family>:<what>`, such as `rack:12`. Holders of a shared lock wait only for an exclusive one. */
export type LockKey = string | { readonly shared: string };

/** PostgreSQL's lock table holds a few thousand entries for all connections together. */
const MAX_LOCKS_PER_FAMILY = 300;
const MAX_LOCKS_PER_TRANSACTION = 1500;

const nameOf = (key: LockKey): string => (typeof key === 'string' ? key : key.shared);

/**
 * Holds advisory locks until the transaction ends. They are taken in the order of their names, so
 * two calls cannot deadlock. A write that needs very many locks their families instead.
 */
export async function takeLocks(context: Context, keys: Iterable<LockKey>): Promise<void> {
  const held = journalOf(context)?.locks ?? new Set();
  const exclusive = new Map<string, boolean>();
  for (const [family, members] of groupBy(keys, (key) => nameOf(key).split(':')[0]!)) {
    const tooMany =
      held.size > MAX_LOCKS_PER_TRANSACTION ||
      new Set(members.map(nameOf)).size > MAX_LOCKS_PER_FAMILY;
    exclusive.set(family, tooMany);
    for (const key of tooMany ? [] : members) {
      exclusive.set(nameOf(key), typeof key === 'string' || !!exclusive.get(nameOf(key)));
    }
  }
  if (exclusive.size === 0) return;
  const names = [...exclusive.keys()].sort();
  const modes = names.map((name) => Number(exclusive.get(name)));
  for (const name of names) held.add(name);
  await context.db.rows(
    sql`select count(case when mode = 1 then pg_advisory_xact_lock(hashtextextended(name, 0))
        else pg_advisory_xact_lock_shared(hashtextextended(name, 0)) end)
      from unnest(${typed(names, 'text[]')}, ${typed(modes, 'integer[]')}) wanted(name, mode)`,
    { prepare: true },
  );
}
