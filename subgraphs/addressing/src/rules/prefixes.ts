import { lock, rowsWhere, rule, type WriteHook } from '@plinth/kit';
import { aggregate, prefix } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { addressLocks } from '../space/locks.ts';
import { ipOf, networkSpan, vrfSql } from '../space/networks.ts';
import { heldUnique, tableName } from './uniqueness.ts';

const networksAreNotEverything = rule([aggregate.key, prefix.key], (rows, { model, refuse }) => {
  for (const row of rows.filter((one) => ipOf(one.prefix as string).length === 0))
    refuse(row, 'prefix', `No ${model.name} can have the mask /0.`);
});

const aggregatesAreLocked = lock(aggregate, (rows, { changed }) =>
  addressLocks(
    'aggregates',
    rows.filter((row) => changed(row, 'prefix')).map((row) => networkSpan(row.prefix)),
  ),
);

const aggregatesDoNotOverlap = rule(aggregate, async (rows, tools) => {
  const moved = rows.filter((row) => tools.changed(row, 'prefix'));
  const overlaps = sql`exists (select from ipam_aggregate other
    where other.prefix && t.prefix and other.id <> t.id)`;
  for (const row of await rowsWhere(tools, moved, overlaps))
    tools.refuse(row, 'prefix', `${row.prefix} overlaps another aggregate.`);
});

const prefixesAreLocked = lock(prefix, (rows, { changed }) => {
  const moved = rows.filter((row) => changed(row, 'prefix', 'vrf'));
  const spans = moved.map((row) => ({ ...networkSpan(row.prefix), vrf_id: row.vrf_id }));
  return addressLocks('prefixes', spans);
});

const prefixesAreUniqueWhereEnforced = rule(prefix, async (rows, tools) => {
  const moved = rows.filter((row) => tools.changed(row, 'prefix', 'vrf'));
  const repeats = sql`exists (select from ipam_prefix other
    where other.prefix = t.prefix and ${vrfSql('other')} = ${vrfSql('t')} and other.id <> t.id)`;
  for (const row of await heldUnique(await rowsWhere(tools, moved, repeats), tools))
    tools.refuse(row, 'prefix', `${row.prefix} can be in ${tableName(row)} only once.`);
});

export const prefixHooks: readonly WriteHook[] = [
  networksAreNotEverything,
  aggregatesAreLocked,
  aggregatesDoNotOverlap,
  prefixesAreLocked,
  prefixesAreUniqueWhereEnforced,
];
