import { asSystem, type Context, typed } from '@plinth/kit';
import { formatHost, formatIp, type RowOf } from '@plinth/schema';
import type { asnRange, ipRange, vlanGroup } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import {
  coveredSpans,
  markedRanges,
  type Prefix,
  type Region,
  vrfOfAddresses,
} from '../space/contents.ts';
import { hostSql, ipOf, networkSpan, rangeSpan, usableSpan, vrfSql } from '../space/networks.ts';
import { type Span, without } from '../space/spans.ts';
import { integers, lowestUnused } from './gaps.ts';

export type IpRange = RowOf<typeof ipRange>;
export type VlanGroup = RowOf<typeof vlanGroup>;
export type AsnRange = RowOf<typeof asnRange>;

/** What is taken is taken, whether or not the caller may view it. */
const seeingAll = (context: Context): Context => asSystem(context, 'finding free space');

/** Where addresses are handed out, and the mask that they get. */
export interface AddressPool extends Region {
  readonly length: number;
}

export function prefixPool(parent: Prefix): AddressPool {
  const { length } = ipOf(parent.prefix);
  return { ...usableSpan(parent.prefix, parent.is_pool), length, vrf: vrfOfAddresses(parent) };
}

export function rangePool(range: IpRange): AddressPool {
  return { ...rangeSpan(range), length: ipOf(range.start_address).length, vrf: range.vrf_id ?? 0 };
}

export async function freeAddresses(
  context: Context,
  pool: AddressPool,
  count: number,
): Promise<string[]> {
  const { family, length, vrf } = pool;
  const [populated = []] = await markedRanges(seeingAll(context), [pool], 'mark_populated');
  const inVrf = vrf === null ? sql`true` : sql`${vrfSql('t')} = ${typed(vrf, 'bigint')}`;
  const addresses = {
    used: sql`select ${hostSql('t.address')} as number from ipam_ipaddress t where ${inVrf}`,
    sqlType: 'inet',
    format: (value: bigint) => formatHost({ family, value }),
    parse: (text: string) => ipOf(text).value,
  } as const;
  const free = await lowestUnused(context, addresses, without(pool, populated), count);
  return free.map((value) => formatIp({ family, value, length }));
}

/** The stretches of a prefix that no prefix of its VRF covers. */
export async function freeSpans(context: Context, parent: Prefix): Promise<Span[]> {
  const [covered = []] = await coveredSpans(seeingAll(context), [parent]);
  return without(networkSpan(parent.prefix), covered);
}

function vidSpans({ vid_ranges }: VlanGroup): Span[] {
  return vid_ranges.map(([first, last]) => ({ first: BigInt(first), last: BigInt(last) }));
}

export async function freeVids(
  context: Context,
  group: VlanGroup,
  count: number,
): Promise<number[]> {
  const used = sql`select vid as number from ipam_vlan where group_id = ${typed(group.id, 'bigint')}`;
  return (await lowestUnused(context, integers(used), vidSpans(group), count)).map(Number);
}

export async function freeAsns(
  context: Context,
  range: AsnRange,
  count: number,
): Promise<number[]> {
  const span = { first: BigInt(range.start), last: BigInt(range.end) };
  const used = sql`select asn as number from ipam_asn`;
  return (await lowestUnused(context, integers(used), [span], count)).map(Number);
}
