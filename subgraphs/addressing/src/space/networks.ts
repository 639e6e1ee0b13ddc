import { bitsOf, formatHost, formatIp, type Ip, networkOf, parseIp, sizeOf } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import { bitLength, lengthOf, type Span } from './spans.ts';

/** Addresses of one family. */
export interface AddressSpan extends Span {
  readonly family: 4 | 6;
}

/** Reads a value that was parsed or stored before. */
export function ipOf(text: string): Ip {
  return parseIp(text)!;
}

export function networkSpan(prefix: string): AddressSpan {
  const network = networkOf(ipOf(prefix));
  const { family, value } = network;
  return { family, first: value, last: value + sizeOf(network) - 1n };
}

export function rangeSpan(range: { start_address: string; end_address: string }): AddressSpan {
  const { family, value } = ipOf(range.start_address);
  return { family, first: value, last: ipOf(range.end_address).value };
}

export function hostSpan(address: string): AddressSpan {
  return rangeSpan({ start_address: address, end_address: address });
}

/**
 * The addresses of a network that hosts may have: not the first, nor IPv4's broadcast address. A
 * pool, a point-to-point network (RFC 3021, RFC 6164) and a single host reserve none.
 */
export function usableSpan(prefix: string, isPool = false): AddressSpan {
  const whole = networkSpan(prefix);
  if (isPool || lengthOf(whole) <= 2n) return whole;
  return { ...whole, first: whole.first + 1n, last: whole.last - (whole.family === 4 ? 1n : 0n) };
}

/** An aligned block as a prefix. */
export function prefixOf(family: 4 | 6, block: Span): string {
  const length = bitsOf(family) - bitLength(block.last - block.first);
  return formatIp({ family, value: block.first, length });
}

/** The ends of a span, for SQL to compare with `hostSql`. */
export function endsOf({ family, first, last }: AddressSpan): { first: string; last: string } {
  return { first: formatHost({ family, value: first }), last: formatHost({ family, value: last }) };
}

/** An address without its mask, spelled as the indexes on addresses spell it. */
export function hostSql(column: string): SQL {
  return sql.raw(`host(${column})::inet`);
}

/** A VRF's ID, or 0 for the global table, spelled as the indexes spell it. */
export function vrfSql(alias: string): SQL {
  return sql.raw(`coalesce(${alias}.vrf_id, 0)`);
}
