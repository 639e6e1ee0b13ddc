import { type Context, editDistance, typed } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { inScope, placeOf } from './find/conditions.ts';
import { searchedFields, searchedModels } from './indexing/entries.ts';
import type { SearchQuery } from './query/index.ts';
import type { Word } from './query/words.ts';

const SHORTEST = 4;
const LONGEST = 40;

/** The word with two neighbours swapped, or one letter dropped: slips that leave few trigrams whole. */
function slipsOf(text: string): string[] {
  const letters = [...text];
  return letters.flatMap((letter, at) => [
    letters.toSpliced(at, 1).join(''),
    letters.toSpliced(at, 2, letters[at + 1] ?? '', letter).join(''),
  ]);
}

/** The weights of names, serial numbers and the like, as opposed to prose. */
const nameWeights = (): number[] =>
  [
    ...new Set(
      searchedModels()
        .flatMap(searchedFields)
        .map(([, weight]) => weight),
    ),
  ].filter((weight) => weight <= 200);

async function valuesNear(
  context: Context,
  { scope }: SearchQuery,
  text: string,
): Promise<string[]> {
  const visible = inScope(context, scope, placeOf('e'));
  const rows = await context.db.transaction(async (db) => {
    await db.rows(sql`set local pg_trgm.word_similarity_threshold = 0.45`);
    return db.rows<{ folded: string }>(
      sql`(select folded from search_entry e where folded %> ${typed(text, 'text')} and ${visible} limit 300)
        union select near.folded from unnest(${typed(slipsOf(text), 'text[]')}) slip cross join lateral (
          select folded from search_entry e where weight = any(${typed(nameWeights(), 'integer[]')})
            and object_type = any(${typed(
              [...scope.keys()].map(({ key }) => key),
              'text[]',
            )})
            and head >= slip and head < slip || chr(1114111) and ${visible} limit 3) near`,
    );
  });
  return rows.map(({ folded }) => folded);
}

/** Words of visible values that differ little from this one, the nearest first. */
export async function spellingsNear(
  context: Context,
  query: SearchQuery,
  { spellings: [text = ''] }: Word,
): Promise<string[]> {
  if (text.length < SHORTEST || text.length > LONGEST || query.scope.size === 0) return [];
  const pieces = (await valuesNear(context, query, text)).flatMap((value) => [
    ...value.split(/\s+/),
    ...value.split(/[^\p{L}\p{N}]+/u),
    ...value.split(/\P{L}+/u),
  ]);
  return [...new Set(pieces)]
    .filter((piece) => piece !== text && Math.abs(piece.length - text.length) <= 3)
    .map((piece) => ({ piece, edits: editDistance(text, piece) }))
    .filter(({ edits }) => edits <= Math.max(1, Math.floor(text.length / 4)))
    .sort((a, b) => a.edits - b.edits || a.piece.localeCompare(b.piece))
    .map(({ piece }) => piece);
}
