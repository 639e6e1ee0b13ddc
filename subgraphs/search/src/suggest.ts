import type { Context } from '@plinth/kit';
import { type Hit, Search } from './find/index.ts';
import { type Asked, parseQuery } from './query/index.ts';
import { typeWords } from './query/scope.ts';
import type { Word } from './query/words.ts';
import { spellingsNear } from './spellings.ts';

export type FoundHit = Hit & { readonly words: readonly Word[] };

export interface Suggestion {
  readonly kind: 'hit' | 'completion' | 'spelling';
  readonly text: string;
  readonly hit?: FoundHit;
}

export async function pageOf(search: Search, limit: number, offset: number): Promise<FoundHit[]> {
  return (await search.hits(limit, offset)).map((hit) => ({ ...hit, words: search.query.wanted }));
}

/** The query with one word spelt otherwise, where that finds something. */
async function respellings(
  context: Context,
  asked: Asked,
  { query }: Search,
  limit: number,
): Promise<Suggestion[]> {
  const found: Suggestion[] = [];
  for (const word of query.wanted) {
    for (const spelling of (await spellingsNear(context, query, word)).slice(0, 3)) {
      const written = /^[\p{L}\p{N}][^:"]*$/u.test(spelling)
        ? spelling
        : `"${spelling.replaceAll('"', '')}"`;
      const q = asked.q.slice(0, word.token.start) + written + asked.q.slice(word.token.end);
      const again = await Search.plan(context, await parseQuery(context, { ...asked, q }));
      if ((await again.hits(1, 0)).length > 0) found.push({ kind: 'spelling', text: q });
    }
  }
  return found.slice(0, limit);
}

/** For a query that is still being typed, so an open quotation or a bare filter name is no mistake. */
export async function suggest(
  context: Context,
  asked: Asked,
  limit: number,
): Promise<Suggestion[]> {
  const [, before, partial] = /^(.*(?<!\S)-?type:)(\w*)$/is.exec(asked.q) ?? [];
  const types = before ? typeWords().filter((word) => word.startsWith(partial!.toLowerCase())) : [];
  if (types.length > 0 && !types.includes(partial!))
    return types
      .sort()
      .slice(0, limit)
      .map((word) => ({ kind: 'completion', text: before + word }));
  const trimmed = asked.q.replace(/(?<!\S)(?![\da-f]+:)\w+:$/i, '');
  const open = trimmed.split('"').length % 2 === 0;
  const q = !open ? trimmed : trimmed.endsWith('"') ? trimmed.replace(/\S*"$/, '') : `${trimmed}"`;
  const search = await Search.plan(context, await parseQuery(context, { ...asked, q }));
  const hits = await pageOf(search, limit, 0);
  if (hits.length === 0) return respellings(context, { ...asked, q }, search, limit);
  return hits.map((hit) => ({ kind: 'hit', text: hit.value, hit }));
}
