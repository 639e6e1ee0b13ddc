import { type Context, idList, permittedSql, provide, type Provider } from '@plinth/kit';
import { aggregate, asn, asnRange, ipAddress, ipRange, prefix } from '@plinth/schema/models';
import { type SQL, sql } from 'drizzle-orm';
import { prefixPool, rangePool } from '../allocation/free.ts';
import {
  coveredSpans,
  markedRanges,
  type Parent,
  type Region,
  regionsSql,
} from '../space/contents.ts';
import { hostSql, networkSpan, vrfSql } from '../space/networks.ts';
import { lengthOf, percentage, totalOf, without } from '../space/spans.ts';

/** How many different addresses each region holds. Every region must name its VRF. */
async function countAddresses(context: Context, regions: readonly Region[]): Promise<bigint[]> {
  if (regions.length === 0) return [];
  const host: SQL = hostSql('t.address');
  const rows = await context.db.rows<{ count: number }>(
    sql`select (select count(*) from (select distinct ${host} from ipam_ipaddress t
          where ${vrfSql('t')} = region.vrf and ${host} between region.first and region.last
            and ${permittedSql(context, ipAddress, 't')}) hosts) as count
      from ${regionsSql(regions)} order by region.place`,
  );
  return rows.map(({ count }) => BigInt(count));
}

/** A range that is marked as utilised counts whole, and the addresses in it do not count again. */
async function addressUse(context: Context, pools: readonly Region[]): Promise<number[]> {
  const marked = await markedRanges(context, pools, 'mark_utilized');
  const open = pools.map((pool, place) =>
    without(pool, marked[place]!).map((span) => ({ ...pool, ...span })),
  );
  const counts = (await countAddresses(context, open.flat())).values();
  return pools.map((pool, place) => {
    const free = open[place]!.reduce(
      (sum, span) => sum + lengthOf(span) - counts.next().value!,
      0n,
    );
    return percentage(lengthOf(pool) - free, lengthOf(pool));
  });
}

async function prefixUse(context: Context, parents: readonly Parent[]): Promise<number[]> {
  const covered = await coveredSpans(context, parents);
  return parents.map((parent, place) =>
    percentage(totalOf(covered[place]!), lengthOf(networkSpan(parent.prefix))),
  );
}

const ofAggregates = provide(aggregate, 'utilization', ['prefix'], (rows, context) =>
  prefixUse(context, rows),
);

const ofPrefixes = provide(
  prefix,
  'utilization',
  ['prefix', 'vrf_id', 'status', 'is_pool', 'mark_utilized'],
  async (rows, context) => {
    const counted = rows.filter((row) => !row.mark_utilized);
    const containers = counted.filter(({ status }) => status === 'container');
    const networks = counted.filter(({ status }) => status !== 'container');
    const shares = await Promise.all([
      prefixUse(context, containers),
      addressUse(context, networks.map(prefixPool)),
    ]);
    const order = [...containers, ...networks];
    const byRow = new Map(shares.flat().map((share, place) => [order[place], share]));
    return rows.map((row) => byRow.get(row) ?? 100);
  },
);

const ofRanges = provide(
  ipRange,
  'utilization',
  ['start_address', 'end_address', 'vrf_id', 'mark_utilized'],
  async (rows, context) => {
    const pools = rows.map(rangePool);
    const counts = await countAddresses(context, pools);
    return rows.map((row, place) =>
      row.mark_utilized ? 100 : percentage(counts[place]!, lengthOf(pools[place]!)),
    );
  },
);

const asnCounts = provide(asnRange, 'asn_count', ['start', 'end'], async (rows, context) => {
  const [starts, ends] = [rows.map(({ start }) => start), rows.map(({ end }) => end)];
  const counts = await context.db.rows<{ count: number }>(
    sql`select (select count(*) from ipam_asn t
          where t.asn between span.first and span.last and ${permittedSql(context, asn, 't')})
      from unnest(${idList(starts)}, ${idList(ends)}) with ordinality span(first, last, place)
      order by span.place`,
  );
  return counts.map(({ count }) => count);
});

export const utilizationProviders: readonly Provider[] = [
  ofAggregates,
  ofPrefixes,
  ofRanges,
  asnCounts,
];
