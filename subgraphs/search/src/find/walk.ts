import { type Context, typed } from '@plinth/kit';
import { type SQL, sql } from 'drizzle-orm';
import { HEAD_LENGTH } from '../fold.ts';
import type { SearchQuery } from '../query/index.ts';
import type { Word } from '../query/words.ts';
import { closeness, every, holds, inScope, isAt, matches, placeOf } from './conditions.ts';

/**
 * For a word that very many values hold. The rank index has the entries of each weight and type (a
 * shelf) by value, so exact matches and prefixes are ranges of it, and a statement can stop as soon
 * as it has enough. It leans on nested loops and UNION ALL giving their rows in order.
 */

function shelvesOf({ scope }: SearchQuery): SQL {
  const keys = typed(
    [...scope.keys()].map(({ key }) => key),
    'text[]',
  );
  return sql`with recursive every_shelf as (
      (select weight, object_type from search_entry order by 1, 2 limit 1)
      union all select next.* from every_shelf last cross join lateral (
        select weight, object_type from search_entry
        where (weight, object_type) > (last.weight, last.object_type) order by 1, 2 limit 1) next),
    shelves as materialized (select * from every_shelf where object_type = any(${keys}))`;
}

export const canWalk = ({ wanted: [word, another] }: SearchQuery): boolean =>
  !another &&
  !word?.network &&
  (word?.spellings.length ?? 0) <= 1 &&
  (word?.spellings[0]?.length ?? 0) < HEAD_LENGTH;

/** The part of a shelf for each closeness. */
function stretchesOf(word: Word | undefined): SQL[] {
  const [text] = word?.spellings ?? [];
  if (!word || text === undefined) return [sql`true`];
  const [start, end] = [typed(text, 'text'), typed(`${text}\u{10ffff}`, 'text')];
  const atStart = [sql`r.head = ${start}`, sql`r.head > ${start} and r.head < ${end}`];
  return word.patterns[0]!.startsWith('%')
    ? [...atStart, sql`not starts_with(r.head, ${start})`]
    : atStart;
}

/** The matches in one stretch of each shelf. It reads the index alone, but for values longer than their head. */
function entriesIn(word: Word | undefined, shelves: SQL, stretch: SQL): SQL {
  const whole = sql`exists (select from search_entry e
    where ${isAt('e', placeOf('r'))} and e.field = r.field and ${matches(word, sql`e.folded`)} offset 0)`;
  return sql`select r.* from ${shelves} shelf cross join lateral (
    select r.weight, r.object_type, r.object_id, r.field from search_entry r
    where r.weight = shelf.weight and r.object_type = shelf.object_type and ${stretch}
      and (${matches(word, sql`r.head`)} or octet_length(r.head) >= ${sql.raw(String(HEAD_LENGTH))})
      and (octet_length(r.head) < ${sql.raw(String(HEAD_LENGTH))} or ${whole})
    order by r.head, r.object_id, r.field offset 0) r`;
}

function admitted(context: Context, { unwanted, scope }: SearchQuery): SQL {
  const place = placeOf('hit');
  return every([
    inScope(context, scope, place),
    ...unwanted.map((one) => sql`not ${holds(one, place)}`),
  ]);
}

/** A page of hits, in order. An entry is a hit if its object has none that ranks before it. */
export function walkToPage(context: Context, query: SearchQuery, window: SQL): SQL {
  const [word] = query.wanted;
  const folded = sql`e.folded`;
  const ofWeight = sql`(select * from shelves where weight = weights.weight offset 0)`;
  const stretches = stretchesOf(word).map((stretch) => entriesIn(word, ofWeight, stretch));
  return sql`${shelvesOf(query)} select hit.*, best.value from (
      select hit.* from (select distinct weight from shelves order by 1 offset 0) weights
      cross join lateral (${sql.join(stretches, sql` union all `)} offset 0) hit
      where ${admitted(context, query)} offset 0) hit
    cross join lateral (
      select e.field, e.value from (select * from search_entry e where ${isAt('e', placeOf('hit'))} offset 0) e
      where ${matches(word, folded)} order by e.weight, ${closeness(word, folded)}, e.head, e.field limit 1) best
    where best.field = hit.field ${window}`;
}

/** Counts up to `limit` hits. Unlike DISTINCT, a recursive UNION drops repeats as the rows come. */
export function walkToCount(context: Context, query: SearchQuery, limit: number): SQL {
  const [word] = query.wanted;
  const stretches = stretchesOf(word).map((stretch) => entriesIn(word, sql`shelves`, stretch));
  return sql`${shelvesOf(query)}, found as (
      select object_type, object_id from (${sql.join(stretches, sql` union all `)} offset 0) hit
      where ${admitted(context, query)}
      union select * from found where false)
    select count(*) from (select from found limit ${typed(limit, 'bigint')}) counted`;
}
