import { groupBy, type LockKey } from '@plinth/kit';
import { bitsOf } from '@plinth/schema';
import type { AddressSpan } from './networks.ts';
import { bitLength, hullOf, type Span } from './spans.ts';

/** The smallest aligned block around the span, alone, and a share in each block around that. */
function blockLocks(space: string, bits: number, { first, last }: Span): LockKey[] {
  const length = bits - bitLength(first ^ last);
  // Names sort from the widest block inwards, which is then the order in which all take them.
  const nameAt = (level: number): string =>
    `${space}:${String(level).padStart(3, '0')}:${(first >> BigInt(bits - level)).toString(16)}`;
  const around = Array.from({ length }, (_, level) => ({ shared: nameAt(level) }));
  return [...around, nameAt(length)];
}

/** Locks that make overlapping spans of a numbering space wait for each other, and few others. */
export function spanLocks(space: string, bits: number, span: Span): LockKey[] {
  const { first, last } = span;
  const width = BigInt(bitLength(first ^ last));
  if (last - first + 1n === 1n << width) return blockLocks(space, bits, span);
  // A short span across a round number would otherwise lock all that lies on both its sides.
  const middle = (last >> (width - 1n)) << (width - 1n);
  return [
    ...blockLocks(space, bits, { first, last: middle - 1n }),
    ...blockLocks(space, bits, { first: middle, last }),
  ];
}

export interface Placed extends AddressSpan {
  readonly vrf_id?: number | null;
}

/** Addresses and ranges share one space for each VRF and family; prefixes have their own. */
export function addressLocks(
  kind: 'addresses' | 'prefixes' | 'aggregates',
  spans: readonly Placed[],
): LockKey[] {
  const spaces = groupBy(spans, ({ family, vrf_id }) => `${kind}-v${family}-${vrf_id ?? 0}`);
  return [...spaces].flatMap(([space, group]) =>
    spanLocks(space, bitsOf(group[0]!.family), hullOf(group)),
  );
}

export function asnLocks(first: number, last: number): LockKey[] {
  return spanLocks('asns', 32, { first: BigInt(first), last: BigInt(last) });
}

export function vlanGroupLock(id: number): string {
  return `vlan-group:${id}`;
}
