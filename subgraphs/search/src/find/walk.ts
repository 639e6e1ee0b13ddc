import { type Context, typed } from '@plinth/kit';
import { type SQL, sql } from 'drizzle-orm';
import { HEAD_LENGTH } from '../fold.ts';
import type { SearchQuery } from '../query/index.ts';
import type { Word } from '../query/words.ts';
import { closeness, every, holds, inScope, isAt, matches, placeOf } from './conditions.ts';

/**
 * For a word that very many values hold. The rank index has the entries of each weight by value, so
 * exact matches and prefixes are ranges of it, and a statement can stop as soon as it has enough.
 * It leans on nested loops and UNION ALL giving their rows in order.
 */

const WEIGHTS = sql`with recursive weights(weight) as (
  select min(weight) from search_entry union all
  select (select min(weight) from search_entry where weight > weights.weight) from weights where weight is not null)`;

export const canWalk = ({ wanted: [word, another] }: SearchQuery): boolean =>
  !another &&
  !word?.network &&
  (word?.spellings.length ?? 0) <= 1 &&
  (word?.spellings[0]?.length ?? 0) < HEAD_LENGTH;

/** The part of the index for each closeness. */
function stretchesOf(word: Word | undefined): [closeness: number, where: SQL][] {
  const [text] = word?.spellings ?? [];
  if (!word || text === undefined) return [[2, sql`true`]];
  const [start, end] = [typed(text, 'text'), typed(`${text}\u{10ffff}`, 'text')];
  const stretches: [number, SQL][] = [
    [0, sql`r.head = ${start}`],
    [1, sql`r.head > ${start} and r.head < ${end}`],
    [2, sql`not starts_with(r.head, ${start})`],
  ];
  return word.patterns[0]!.startsWith('%') ? stretches : stretches.slice(0, 2);
}

/** Reads the index alone, but for values longer than their head. */
function entriesIn(word: Word | undefined, [close, where]: [number, SQL]): SQL {
  const whole = sql`exists (select from search_entry e
    where ${isAt('e', placeOf('r'))} and e.field = r.field and ${matches(word, sql`e.folded`)} offset 0)`;
  return sql`(select r.weight, r.head, r.object_type, r.object_id, r.field, ${sql.raw(String(close))} as closeness
    from search_entry r where r.weight = weights.weight and ${where}
      and case when octet_length(r.head) < ${sql.raw(String(HEAD_LENGTH))} then ${matches(word, sql`r.head`)} else ${whole} end
    order by r.head, r.object_type, r.object_id, r.field offset 0)`;
}

function walked(context: Context, query: SearchQuery, stretches: [number, SQL][]): SQL {
  const {
    wanted: [word],
    unwanted,
    scope,
  } = query;
  const place = placeOf('hit');
  return sql`select hit.* from weights cross join lateral (
      ${sql.join(
        stretches.map((stretch) => entriesIn(word, stretch)),
        sql` union all `,
      )}) hit
    where ${every([inScope(context, scope, place), ...unwanted.map((one) => sql`not ${holds(one, place)}`)])}`;
}

/** A page of hits, in order. An entry is a hit if its object has none that ranks before it. */
export function walkToPage(context: Context, query: SearchQuery, window: SQL): SQL {
  const [word] = query.wanted;
  const folded = sql`e.folded`;
  return sql`${WEIGHTS} select hit.*, best.value from (${walked(context, query, stretchesOf(word))} offset 0) hit
    cross join lateral (
      select e.field, e.value from (select * from search_entry e where ${isAt('e', placeOf('hit'))} offset 0) e
      where ${matches(word, folded)} order by e.weight, ${closeness(word, folded)}, e.head, e.field limit 1) best
    where best.field = hit.field ${window}`;
}

/** Up to `limit` matching entries, the cheapest to reach first. */
export function walkToSample(context: Context, query: SearchQuery, limit: number): SQL {
  const parts = stretchesOf(query.wanted[0]).map((stretch) => walked(context, query, [stretch]));
  return sql`${WEIGHTS} select * from (${sql.join(parts, sql` union all `)}) sample limit ${typed(limit, 'bigint')}`;
}
