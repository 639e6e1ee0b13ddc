import { type Context, typed } from '@plinth/kit';
import { type SQL, sql } from 'drizzle-orm';
import { lowest, type Span } from '../space/spans.ts';

/** Numbers in use, as rows of a table. */
export interface Numbering {
  /** Gives each as `number`. An index must serve a range of them in order. */
  readonly used: SQL;
  readonly sqlType: 'bigint' | 'inet';
  readonly format: (number: bigint) => string;
  readonly parse: (value: never) => bigint;
}

export function integers(used: SQL): Numbering {
  return { used, sqlType: 'bigint', format: String, parse: BigInt };
}

interface Edge {
  readonly place: number;
  readonly lowest: boolean;
  readonly number: never;
  readonly next: never | null;
}

/**
 * The lowest unused numbers of spans that are in order. PostgreSQL walks the index and stops after
 * enough gaps, so the cost follows the numbers in use before them, never the size of a span.
 */
export async function lowestUnused(
  { db }: Context,
  { used, sqlType, format, parse }: Numbering,
  spans: readonly Span[],
  count: number,
): Promise<bigint[]> {
  if (spans.length === 0 || count === 0) return [];
  const ends = (end: keyof Span): SQL => {
    const texts = spans.map((span) => format(span[end]));
    return sql`${typed(texts, 'text[]')}::${sql.raw(sqlType)}[]`;
  };
  const edges = await db.rows<Edge>(
    sql`select span.place, edge.*
      from unnest(${ends('first')}, ${ends('last')}) with ordinality span(first, last, place),
      lateral (
        select * from (
          select number, lead(number) over rising as next, row_number() over rising = 1 as lowest
          from (${used}) used where number between span.first and span.last
          window rising as (order by number rows unbounded preceding)
        ) step
        where lowest or next is null or case when next > number then next - 1 > number end
        limit ${typed(count + 1, 'bigint')}
      ) edge`,
  );
  const gaps = spans.flatMap((span, place) => {
    const own = edges.filter((edge) => edge.place === place + 1);
    if (own.length === 0) return [span];
    return own.flatMap((edge) => {
      const number = parse(edge.number);
      const last = edge.next === null ? span.last : parse(edge.next) - 1n;
      const after = { first: number + 1n, last };
      return edge.lowest ? [{ first: span.first, last: number - 1n }, after] : [after];
    });
  });
  return lowest(gaps, count);
}
