import {
  ALWAYS,
  compile,
  type Context,
  type Filter,
  literal,
  permitted,
  permittedSql,
  scopeOf,
  tableOf,
  typed,
} from '@plinth/kit';
import type { Model } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import type { SearchScope } from '../query/scope.ts';
import type { Word } from '../query/words.ts';
import { networkMatches } from './networks.ts';

/** The type and the ID of an object, as SQL. */
export type Place = readonly [type: SQL, id: SQL];

export const placeOf = (alias: string): Place => [
  sql.raw(`${alias}.object_type`),
  sql.raw(`${alias}.object_id`),
];

export const isAt = (alias: string, [type, id]: Place): SQL =>
  sql`${sql.raw(alias)}.object_id = ${id} and ${sql.raw(alias)}.object_type = ${type}`;

export const every = (conditions: SQL[]): SQL => sql.join([sql`true`, ...conditions], sql` and `);

const either = (conditions: SQL[]): SQL =>
  sql`(${sql.join([sql`false`, ...conditions], sql` or `)})`;

/** Without a word, every value matches. */
export function matches(word: Word | undefined, text: SQL): SQL {
  if (!word) return sql`true`;
  const operator = sql.raw(word.isRegex ? '~*' : 'like');
  return either(word.patterns.map((pattern) => sql`${text} ${operator} ${typed(pattern, 'text')}`));
}

/** 0 for a value that is the word, 1 for one that starts with it, 2 for the rest. */
export function closeness(word: Word | undefined, text: SQL): SQL {
  const spellings = (word?.spellings ?? []).map((one) => typed(one, 'text'));
  return sql`case when ${either(spellings.map((one) => sql`${text} = ${one}`))} then 0
    when ${either(spellings.map((one) => sql`starts_with(${text}, ${one})`))} then 1 else 2 end`;
}

/** The entries that a word matches, each with its `closeness`. */
export function entriesMatching(word: Word | undefined): SQL {
  const folded = sql`e.folded`;
  const byText = sql`select e.*, ${closeness(word, folded)} as closeness from search_entry e where ${matches(word, folded)}`;
  if (!word?.network) return sql`(${byText})`;
  return sql`(${byText} union all select e.*, n.closeness from (${networkMatches(word.network)}) n
    join search_entry e on ${isAt('e', placeOf('n'))} and e.field = n.field)`;
}

/** Looks among the few entries of the object. The offset keeps the planner from starting at the word. */
export function holds(word: Word, place: Place): SQL {
  return sql`exists (select from ${entriesMatching(word)} held where ${isAt('held', place)} offset 0)`;
}

export const isOpen = (context: Context, model: Model, filter: Filter): boolean =>
  filter === ALWAYS && permitted(context, model) === ALWAYS;

/** For the row `t`: the caller may view it, and it meets the filter. */
export function admits(context: Context, model: Model, filter: Filter): SQL {
  return sql`${permittedSql(context, model, 't')} and ${compile(scopeOf(context), filter, sql.raw('t'))}`;
}

export function inScope(context: Context, scope: SearchScope, [type, id]: Place): SQL {
  const open = [...scope].filter((entry) => isOpen(context, ...entry)).map(([{ key }]) => key);
  const cases = [...scope]
    .filter(([{ key }]) => !open.includes(key))
    .map(
      ([model, filter]) => sql`when ${literal(model.key)} then exists (
      select from ${tableOf(model)} t where t.id = ${id} and ${admits(context, model, filter)} offset 0)`,
    );
  const isOpenType = sql`${type} = any(${typed(open, 'text[]')})`;
  return cases.length === 0
    ? isOpenType
    : sql`case ${type} ${sql.join(cases, sql` `)} else ${isOpenType} end`;
}
