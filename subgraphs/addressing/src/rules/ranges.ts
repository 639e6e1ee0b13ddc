import { lock, prepare, rowsWhere, rule, type WriteHook } from '@plinth/kit';
import { asn, asnRange, ipRange } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { addressLocks, asnLocks } from '../space/locks.ts';
import { hostSql, ipOf, rangeSpan, vrfSql } from '../space/networks.ts';
import { tableName } from './uniqueness.ts';

const MAX_SIZE = 2n ** 32n - 1n;

const PLACE = ['start_address', 'end_address', 'vrf'];

function problemWith(startAddress: string, endAddress: string): string | undefined {
  const [start, end] = [ipOf(startAddress), ipOf(endAddress)];
  if (start.family !== end.family) return `It must be IPv${start.family}, as the start is.`;
  if (start.length !== end.length)
    return `It must have the mask /${start.length}, as the start has.`;
  if (end.value < start.value) return `It cannot come before the start, ${startAddress}.`;
  if (end.value - start.value >= MAX_SIZE) return `A range holds at most ${MAX_SIZE} addresses.`;
  return undefined;
}

/** Before the SQL, since the size and the lock follow from ends that make sense. */
const rangesHaveMatchingEnds = prepare(ipRange, (rows, { refuse }) => {
  for (const row of rows) {
    const problem = problemWith(row.start_address, row.end_address);
    if (problem) refuse(row, 'end_address', problem);
  }
});

const rangesAreLocked = lock(ipRange, (rows, { changed }) => {
  const moved = rows.filter((row) => changed(row, ...PLACE, 'mark_populated'));
  const spans = moved.map((row) => ({ ...rangeSpan(row), vrf_id: row.vrf_id }));
  return addressLocks('addresses', spans);
});

const rangesDoNotOverlap = rule(ipRange, async (rows, tools) => {
  const moved = rows.filter((row) => tools.changed(row, ...PLACE));
  const overlaps = sql`exists (select from ipam_iprange other
    where ${vrfSql('other')} = ${vrfSql('t')} and other.id <> t.id
      and ${hostSql('other.start_address')} <= ${hostSql('t.end_address')}
      and ${hostSql('other.end_address')} >= ${hostSql('t.start_address')})`;
  for (const row of await rowsWhere(tools, moved, overlaps))
    tools.refuse(row, 'start_address', `The range overlaps another in ${tableName(row)}.`);
});

const asnRangesRunUpwards = rule(asnRange, (rows, { refuse }) => {
  for (const row of rows.filter(({ start, end }) => end <= start))
    refuse(row, 'end', `It must be above the start, ${row.start}.`);
});

/** So that a number given by hand never races an allocation for it. */
const asnsAreLocked = lock(asn, (rows, { changed }) => {
  const numbers = rows.filter((row) => changed(row, 'asn')).map((row) => row.asn);
  numbers.sort((a, b) => a - b);
  return numbers.length > 0 ? asnLocks(numbers[0]!, numbers.at(-1)!) : [];
});

export const rangeHooks: readonly WriteHook[] = [
  rangesHaveMatchingEnds,
  rangesAreLocked,
  rangesDoNotOverlap,
  asnRangesRunUpwards,
  asnsAreLocked,
];
