import { PlinthError } from '@plinth/kit';

/** A word, a phrase, or with a `name` a filter. */
export interface Token {
  readonly text: string;
  readonly name?: string;
  readonly negated: boolean;
  /** Where it starts and ends in the query, from 0. */
  readonly start: number;
  readonly end: number;
}

export function mistake(start: number, cause: string): PlinthError {
  const message = `At character ${start + 1}: ${cause}`;
  const problems = [{ field: 'q', message }];
  return new PlinthError('BAD_USER_INPUT', `q: ${message}`, {
    field: 'q',
    position: start + 1,
    problems,
  });
}

const MAX_TOKENS = 12;

/** Hex digits before a colon start an IPv6 or MAC address, and slashes after one a URL. */
const TOKEN =
  /(?<sign>-(?=\S))?(?:(?![\da-f]+:)(?<name>[a-z_]\w*):(?!\/\/))?(?:"(?<phrase>[^"]*)(?<closed>")?|(?<word>\S*))/iy;

export function tokensOf(query: string): Token[] {
  const tokens: Token[] = [];
  for (let start = query.search(/\S/); start >= 0;) {
    TOKEN.lastIndex = start;
    const { sign, name, phrase, closed, word } = TOKEN.exec(query)!.groups!;
    const [text, end] = [phrase ?? word!, TOKEN.lastIndex];
    if (phrase !== undefined && !closed)
      throw mistake(end - phrase.length - 1, 'This quotation mark is never closed.');
    if (!text) throw mistake(start, name ? `"${name}:" needs a value.` : 'This phrase is empty.');
    if (tokens.length === MAX_TOKENS)
      throw mistake(start, `A query may have at most ${MAX_TOKENS} parts.`);
    tokens.push({ text, name: name?.toLowerCase(), negated: !!sign, start, end });
    const gap = query.slice(end).search(/\S/);
    start = gap < 0 ? -1 : end + gap;
  }
  return tokens;
}
