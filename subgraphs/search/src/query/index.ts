import { type Context, invalid, naming } from '@plinth/kit';
import { objectTypeKind, quoted, storable } from '@plinth/schema';
import { mistake, tokensOf } from './parse.ts';
import { scopeFor, type SearchScope } from './scope.ts';
import { MODES, type Word, wordOf } from './words.ts';

export interface Asked {
  readonly q: string;
  readonly mode?: string | null;
  readonly types?: readonly string[] | null;
}

export interface SearchQuery {
  readonly wanted: readonly Word[];
  readonly unwanted: readonly Word[];
  /** Empty where nothing can be found. */
  readonly scope: SearchScope;
}

const MAX_LENGTH = 500;

export async function parseQuery(
  context: Context,
  { q, mode: given, types }: Asked,
): Promise<SearchQuery> {
  const mode = MODES.find((one) => one === (given ?? 'partial'));
  if (!mode)
    throw invalid('mode', `${quoted(given)} is not a mode. Choose from ${MODES.join(', ')}.`);
  if (q.length > MAX_LENGTH)
    throw mistake(MAX_LENGTH, `A query may have at most ${MAX_LENGTH} characters.`);
  const tokens = tokensOf(naming('q', () => storable(q)));
  const keys = naming('types', () => types?.map((type) => objectTypeKind().parse(type)));
  const words = tokens.filter(({ name }) => !name).map((token) => wordOf(token, mode));
  return {
    wanted: words.filter(({ token }) => !token.negated),
    unwanted: words.filter(({ token }) => token.negated),
    scope: tokens.length > 0 ? await scopeFor(context, keys, tokens) : new Map(),
  };
}
