import { escapeLike } from '@plinth/kit';
import { formatHost, formatIp, type Ip, parseIp } from '@plinth/schema';
import { RE2JS } from 're2js';
import { fold, withoutAccents } from '../fold.ts';
import { mistake, type Token } from './parse.ts';

export const MODES = ['partial', 'exact', 'starts_with', 'ends_with', 'glob', 'regex'] as const;

export type Mode = (typeof MODES)[number];

/** What one word or phrase looks for in folded values. */
export interface Word {
  readonly token: Token;
  /** The texts that a value is closest to when it equals one, and next when it starts with one. */
  readonly spellings: readonly string[];
  /** Patterns for LIKE, any of which may match; or one regular expression. */
  readonly patterns: readonly string[];
  readonly isRegex: boolean;
  /** Finds the matches in a folded value, in linear time. */
  readonly marker: RE2JS;
  readonly network?: Ip & { readonly isHost: boolean };
}

const MAC_SPELLINGS =
  /^([\da-f]{4}(\.[\da-f]{4}){1,3}|[\da-f]{2}(-[\da-f]{2}){2,7}|[\da-f]{6}-?[\da-f]{6})$/;

/** The word as Plinth would store it, if it is an address. */
function storedSpelling(text: string, ip: Ip | undefined): string {
  if (ip) return text.includes('/') ? formatIp(ip) : formatHost(ip);
  return MAC_SPELLINGS.test(text) ? text.match(/[\da-f]{2}/g)!.join(':') : text;
}

function regexWord(token: Token): Word {
  const source = withoutAccents(token.text);
  try {
    const marker = RE2JS.compile(source, RE2JS.CASE_INSENSITIVE);
    // PostgreSQL spells a word boundary \y.
    const pattern = source.replace(
      /\\(.)/g,
      (whole, letter: string) => ({ b: '\\y', B: '\\Y' })[letter] ?? whole,
    );
    return { token, spellings: [], patterns: [pattern], isRegex: true, marker };
  } catch (error) {
    throw mistake(token.start, `This is not a regular expression: ${(error as Error).message}.`);
  }
}

export function wordOf(token: Token, mode: Mode): Word {
  if (mode === 'regex') return regexWord(token);
  const text = fold(token.text);
  if (!text) throw mistake(token.start, 'This holds nothing but accents.');
  if (mode === 'glob') {
    const pattern = escapeLike(text).replaceAll('*', '%').replaceAll('?', '_');
    return {
      token,
      spellings: [],
      patterns: [pattern],
      isRegex: false,
      marker: RE2JS.compile('(?s).+'),
    };
  }
  const ip = parseIp(text);
  const spellings = [...new Set([text, storedSpelling(text, ip)])];
  const [openStart, openEnd] = [
    mode === 'partial' || mode === 'ends_with',
    mode === 'partial' || mode === 'starts_with',
  ];
  const either = spellings.map((spelling) => RE2JS.quote(spelling)).join('|');
  return {
    token,
    spellings,
    patterns: spellings.map(
      (one) => `${openStart ? '%' : ''}${escapeLike(one)}${openEnd ? '%' : ''}`,
    ),
    isRegex: false,
    marker: RE2JS.compile(`${openStart ? '' : '^'}(?:${either})${openEnd ? '' : '$'}`),
    network:
      ip && (mode === 'partial' || mode === 'exact')
        ? { ...ip, isHost: mode === 'exact' || !text.includes('/') }
        : undefined,
  };
}
