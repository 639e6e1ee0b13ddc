import { type Context, jsonb, permittedSql } from '@plinth/kit';
import type { RowOf } from '@plinth/schema';
import { ipRange, prefix } from '@plinth/schema/models';
import { type SQL, sql } from 'drizzle-orm';
import { type AddressSpan, endsOf, hostSql, ipOf, rangeSpan, vrfSql } from './networks.ts';
import type { Span } from './spans.ts';

export type Prefix = RowOf<typeof prefix>;

/** Addresses in one VRF, in the global table (0), or in all of them (null). */
export interface Region extends AddressSpan {
  readonly vrf: number | null;
}

/** A container in the global table holds the addresses of every VRF. */
export function vrfOfAddresses({ vrf_id, status }: Prefix): number | null {
  return vrf_id ?? (status === 'container' ? null : 0);
}

/** The regions as a table `region`, numbered by `place` from 0. */
export function regionsSql(regions: readonly Region[]): SQL {
  const records = regions.map((region, place) => ({ ...endsOf(region), vrf: region.vrf, place }));
  return sql`jsonb_to_recordset(${jsonb(records)})
    region(place integer, first inet, last inet, vrf bigint)`;
}

function byPlace<R extends { place: number }>(
  count: number,
  rows: readonly R[],
  spanOf: (row: R) => Span,
): Span[][] {
  const spans = Array.from({ length: count }, (): Span[] => []);
  for (const row of rows) spans[row.place]!.push(spanOf(row));
  return spans;
}

/** For each region, the ranges with this mark that reach into it. */
export async function markedRanges(
  context: Context,
  regions: readonly Region[],
  mark: 'mark_populated' | 'mark_utilized',
): Promise<Span[][]> {
  if (regions.length === 0) return [];
  const rows = await context.db.rows<{ place: number; start_address: string; end_address: string }>(
    sql`select region.place, t.start_address, t.end_address from ${regionsSql(regions)}
      join ipam_iprange t on ${vrfSql('t')} = coalesce(region.vrf, 0)
        and ${hostSql('t.start_address')} <= region.last and ${hostSql('t.end_address')} >= region.first
      where t.${sql.raw(mark)} and ${permittedSql(context, ipRange, 't')}`,
  );
  return byPlace(regions.length, rows, rangeSpan);
}

export interface Parent {
  readonly prefix: string;
  /** Absent from an aggregate, which holds prefixes of every VRF, and one equal to itself too. */
  readonly vrf_id?: number | null;
}

interface Edge {
  readonly place: number;
  readonly first: string;
  readonly last: string;
  readonly reached: string | null;
  readonly starts: boolean;
}

/** For each parent, the stretches that the prefixes inside it cover. */
export async function coveredSpans(
  context: Context,
  parents: readonly Parent[],
): Promise<Span[][]> {
  if (parents.length === 0) return [];
  const records = parents.map((parent, place) => ({
    place,
    network: parent.prefix,
    vrf: parent.vrf_id === undefined ? null : (parent.vrf_id ?? 0),
  }));
  // In the order of cidr, a stretch starts at a prefix that none before it reaches or touches. Only
  // those come back, and the last one: each with how far the prefixes before it have reached.
  const rows = await context.db.rows<Edge>(
    sql`select parent.place, first, reached, greatest(last, reached) as last, starts
      from jsonb_to_recordset(${jsonb(records)}) parent(place integer, network cidr, vrf bigint),
      lateral (
        select *, case when first > reached then first - 1 > reached else reached is null end as starts
        from (
          select first, last, max(last) over earlier as reached, lead(true) over earlier is null as ends
          from (
            select t.prefix, set_masklen(t.prefix::inet, -1) as first,
              set_masklen(broadcast(t.prefix), -1) as last
            from ipam_prefix t
            where t.prefix <<= parent.network and ${permittedSql(context, prefix, 't')}
              and (parent.vrf is null or ${vrfSql('t')} = parent.vrf and t.prefix <> parent.network)
          ) inside window earlier as (order by prefix rows between unbounded preceding and 1 preceding)
        ) walked
      ) edge where starts or ends`,
  );
  const stretches = parents.map((): Span[] => []);
  for (const { place, first, reached, last, starts } of rows) {
    const spans = stretches[place]!;
    const open = spans.pop();
    if (open) spans.push({ first: open.first, last: ipOf(starts ? reached! : last).value });
    if (starts) spans.push({ first: ipOf(first).value, last: ipOf(last).value });
  }
  return stretches;
}
