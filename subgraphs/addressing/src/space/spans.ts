/** Whole numbers from `first` to `last`, both included: addresses, VLAN IDs or AS numbers. */
export interface Span {
  readonly first: bigint;
  readonly last: bigint;
}

export function lengthOf({ first, last }: Span): bigint {
  return last - first + 1n;
}

export function totalOf(spans: readonly Span[]): bigint {
  return spans.reduce((total, span) => total + lengthOf(span), 0n);
}

const byFirst = (a: Span, b: Span): number => Number(a.first > b.first) - Number(a.first < b.first);

/** Joins each span to the one before it, where it starts inside that or right after it. */
function joinRuns(spans: Iterable<Span>): Span[] {
  const runs: { first: bigint; last: bigint }[] = [];
  for (const { first, last } of spans) {
    const run = runs.at(-1);
    if (!run || first < run.first || first > run.last + 1n) runs.push({ first, last });
    else if (last > run.last) run.last = last;
  }
  return runs;
}

/** The fewest spans that hold the same numbers, in order. Most come in runs, which need no sorting. */
export function unionOf(spans: Iterable<Span>): Span[] {
  return joinRuns(joinRuns(spans).sort(byFirst));
}

/** What is left of a span without the others, in order. Those may overlap or reach outside it. */
export function without(whole: Span, taken: readonly Span[]): Span[] {
  const free: Span[] = [];
  let next = whole.first;
  for (const { first, last } of taken.toSorted(byFirst)) {
    if (first > whole.last) break;
    if (first > next) free.push({ first: next, last: first - 1n });
    if (last >= next) next = last + 1n;
  }
  return next <= whole.last ? [...free, { first: next, last: whole.last }] : free;
}

/** The smallest span that holds all of them. There must be one. */
export function hullOf(spans: readonly Span[]): Span {
  return spans.reduce((hull, { first, last }) => ({
    first: first < hull.first ? first : hull.first,
    last: last > hull.last ? last : hull.last,
  }));
}

/** The lowest numbers of spans that are in order. */
export function lowest(spans: readonly Span[], count: number): bigint[] {
  const numbers: bigint[] = [];
  for (const { first, last } of spans) {
    for (let number = first; number <= last && numbers.length < count; number += 1n)
      numbers.push(number);
  }
  return numbers;
}

export function bitLength(number: bigint): number {
  return number === 0n ? 0 : number.toString(2).length;
}

/** The fewest blocks that make up the span, each a power of two long and aligned to its length. */
export function alignedBlocks({ first, last }: Span): Span[] {
  const blocks: Span[] = [];
  for (let start = first; start <= last;) {
    const fitting = 1n << BigInt(bitLength(last - start + 1n) - 1);
    const alignment = start & -start;
    const size = start !== 0n && alignment < fitting ? alignment : fitting;
    blocks.push({ first: start, last: start + size - 1n });
    start += size;
  }
  return blocks;
}

/** Takes the lowest aligned block of a size out of free spans that are in order. */
export function carve(free: Span[], size: bigint): Span | undefined {
  for (const [place, span] of free.entries()) {
    const first = ((span.first + size - 1n) / size) * size;
    const block = { first, last: first + size - 1n };
    if (block.last > span.last) continue;
    free.splice(place, 1, ...without(span, [block]));
    return block;
  }
  return undefined;
}

/** To two places. Only what is full reads 100. */
export function percentage(used: bigint, size: bigint): number {
  if (size === 0n) return 0;
  if (used >= size) return 100;
  return Math.min(Number((used * 20_000n + size) / (size * 2n)), 9999) / 100;
}
