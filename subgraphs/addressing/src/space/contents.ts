import { type Context, jsonb, permittedSql } from '@plinth/kit';
import type { RowOf } from '@plinth/schema';
import { ipRange, prefix } from '@plinth/schema/models';
import { type SQL, sql } from 'drizzle-orm';
import { type AddressSpan, endsOf, hostSql, rangeSpan, vrfSql } from './networks.ts';
import { type Span, unionOf } from './spans.ts';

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

const IPV4_SIZES = Array.from({ length: 33 }, (_, length) => 2 ** (32 - length));
const HOST_BITS = Array.from({ length: 129 }, (_, bits) => (1n << BigInt(bits)) - 1n);

/** Joins neighbours as plain numbers, since a big integer for each would be most of the work. */
function ipv4Spans(packed: Buffer): Span[] {
  const runs: [first: number, end: number][] = [];
  const view = new DataView(packed.buffer, packed.byteOffset);
  let run: (typeof runs)[number] | undefined;
  for (let at = 0; at < packed.length; at += 8) {
    const first = view.getUint32(at + 4);
    const end = first + IPV4_SIZES[packed[at + 1]!]!;
    if (!run || first < run[0] || first > run[1]) runs.push((run = [first, end]));
    else if (end > run[1]) run[1] = end;
  }
  return runs.map(([first, end]) => ({ first: BigInt(first), last: BigInt(end - 1) }));
}

function* ipv6Spans(packed: Buffer): Generator<Span> {
  for (let at = 0; at < packed.length; at += 20) {
    const first = (packed.readBigUInt64BE(at + 4) << 64n) | packed.readBigUInt64BE(at + 12);
    yield { first, last: first | HOST_BITS[128 - packed[at + 1]!]! };
  }
}

/** Networks of one family in PostgreSQL's binary form: family, mask length, a flag, byte count, address. */
const spansIn = (packed: Buffer): Iterable<Span> =>
  packed[3] === 4 ? ipv4Spans(packed) : ipv6Spans(packed);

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
  // Joining the prefixes with a window function takes PostgreSQL four times as long as sending them.
  const rows = await context.db.rows<{ packed: string | null }>(
    sql`select (select encode(string_agg(cidr_send(t.prefix), ''), 'base64') from ipam_prefix t
          where t.prefix <<= parent.network and ${permittedSql(context, prefix, 't')}
            and (parent.vrf is null or ${vrfSql('t')} = parent.vrf and t.prefix <> parent.network)
        ) as packed
      from jsonb_to_recordset(${jsonb(records)}) parent(place integer, network cidr, vrf bigint)
      order by place`,
  );
  return rows.map(({ packed }) => (packed ? unionOf(spansIn(Buffer.from(packed, 'base64'))) : []));
}
