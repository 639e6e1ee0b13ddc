import { bitsOf, formatIp, type Ip, networkOf, parseIp, sizeOf } from '@plinth/schema/ip';

/** Addresses or VLAN IDs, from the first to the last. */
export interface Span {
  readonly first: bigint;
  readonly last: bigint;
}

export const ipOf = (text: unknown): Ip => parseIp(String(text))!;

export const lengthOf = ({ first, last }: Span): bigint => last - first + 1n;

export function spanOf(prefix: unknown): Span {
  const network = networkOf(ipOf(prefix));
  return { first: network.value, last: network.value + sizeOf(network) - 1n };
}

export function overlap(a: Span, b: Span): Span | undefined {
  const shared = {
    first: a.first > b.first ? a.first : b.first,
    last: a.last < b.last ? a.last : b.last,
  };
  return shared.first <= shared.last ? shared : undefined;
}

/** What is left of a span without some others, in order. */
export function without(whole: Span, taken: readonly Span[]): Span[] {
  const left: Span[] = [];
  let next = whole.first;
  const inside = taken.flatMap((span) => overlap(span, whole) ?? []);
  for (const { first, last } of inside.sort((a, b) => (a.first < b.first ? -1 : 1))) {
    if (first > next) left.push({ first: next, last: first - 1n });
    if (last >= next) next = last + 1n;
  }
  return next <= whole.last ? [...left, { first: next, last: whole.last }] : left;
}

/** The fewest prefixes that cover a span exactly. */
export function blocksOf(family: 4 | 6, { first, last }: Span): string[] {
  const blocks: string[] = [];
  for (let value = first; value <= last;) {
    let bits = 0n;
    while (value % (2n << bits) === 0n && value + (2n << bits) - 1n <= last) bits += 1n;
    blocks.push(formatIp({ family, value, length: bitsOf(family) - Number(bits) }));
    value += 1n << bits;
  }
  return blocks;
}

/** The addresses that hosts may have: all in a pool or on a link, else not the network's own. */
export function hostsOf(prefix: unknown, isPool: boolean): Span {
  const [{ family }, span] = [ipOf(prefix), spanOf(prefix)];
  if (isPool || lengthOf(span) <= 2n) return span;
  return { first: span.first + 1n, last: family === 4 ? span.last - 1n : span.last };
}

export function amountOf(span: Span): string {
  const length = lengthOf(span);
  return length < 10n ** 9n
    ? length.toLocaleString('en')
    : `Over 2^${length.toString(2).length - 1}`;
}
