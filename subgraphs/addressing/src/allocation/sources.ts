import { type Context, type Input, InvalidInput, type LockKey } from '@plinth/kit';
import { type AnyRow, bitsOf, formatIp, type Model, sizeOf } from '@plinth/schema';
import { asn, asnRange, ipAddress, ipRange, prefix, vlan, vlanGroup } from '@plinth/schema/models';
import type { Prefix } from '../space/contents.ts';
import { addressLocks, asnLocks, vlanGroupLock } from '../space/locks.ts';
import { ipOf, networkSpan, prefixOf } from '../space/networks.ts';
import { carve } from '../space/spans.ts';
import {
  type AddressPool,
  type AsnRange,
  freeAddresses,
  freeAsns,
  freeSpans,
  freeVids,
  type IpRange,
  prefixPool,
  rangePool,
  type VlanGroup,
} from './free.ts';

/** One object that a caller asks for. */
export interface Claim {
  readonly prefix_length?: number | null;
  readonly fields?: Input | null;
}

/** A type whose objects hand out objects of another. */
export interface Source<P extends AnyRow> {
  readonly parent: Model<P>;
  readonly member: Model;
  locks(parent: P): LockKey[];
  /** The fields that the parent decides, for as many of the claims as fit. */
  assign(context: Context, parent: P, claims: readonly Claim[]): Promise<Input[]>;
}

function checkLengths(
  claims: readonly Claim[],
  { least, most, required }: { least: number; most: number; required: boolean },
): void {
  const problems = claims.flatMap(({ prefix_length: length }, index) => {
    const fits = typeof length === 'number' ? length >= least && length <= most : !required;
    const message = `Give a length from ${least} to ${most}.`;
    return fits ? [] : [{ index, field: 'prefix_length', message }];
  });
  if (problems.length > 0) throw new InvalidInput(problems);
}

function addressSource<P extends Prefix | IpRange>(
  parent: Model<P>,
  poolOf: (parent: P) => AddressPool,
): Source<P> {
  return {
    parent,
    member: ipAddress,
    locks: (row) => addressLocks('addresses', [{ ...poolOf(row), vrf_id: row.vrf_id }]),
    async assign(context, row, claims) {
      const pool = poolOf(row);
      checkLengths(claims, { least: pool.length, most: bitsOf(pool.family), required: false });
      const free = await freeAddresses(context, pool, claims.length);
      return free.map((address, place) => ({
        address: formatIp({
          ...ipOf(address),
          length: claims[place]!.prefix_length ?? pool.length,
        }),
        vrf: row.vrf_id,
      }));
    },
  };
}

export const addressesOfPrefix: Source<Prefix> = addressSource(prefix, prefixPool);

export const addressesOfRange: Source<IpRange> = addressSource(ipRange, rangePool);

export const prefixesOfPrefix: Source<Prefix> = {
  parent: prefix,
  member: prefix,
  locks: (row) => addressLocks('prefixes', [{ ...networkSpan(row.prefix), vrf_id: row.vrf_id }]),
  async assign(context, row, claims) {
    const { family } = ipOf(row.prefix);
    checkLengths(claims, { least: 0, most: bitsOf(family), required: true });
    const free = await freeSpans(context, row);
    return claims.flatMap((claim) => {
      const block = carve(free, sizeOf({ family, length: claim.prefix_length! }));
      return block ? [{ prefix: prefixOf(family, block), vrf: row.vrf_id }] : [];
    });
  },
};

export const vlansOfGroup: Source<VlanGroup> = {
  parent: vlanGroup,
  member: vlan,
  locks: ({ id }) => [vlanGroupLock(id)],
  assign: async (context, group, claims) =>
    (await freeVids(context, group, claims.length)).map((vid) => ({ vid, group: group.id })),
};

export const asnsOfRange: Source<AsnRange> = {
  parent: asnRange,
  member: asn,
  locks: ({ start, end }) => asnLocks(start, end),
  assign: async (context, range, claims) =>
    (await freeAsns(context, range, claims.length)).map((free) => ({
      asn: free,
      rir: range.rir_id,
    })),
};
