export class TemplateSyntaxError extends Error {}

/** A word, literal or operator, or brackets with all that they hold. */
export interface Token {
  readonly kind: 'name' | 'string' | 'number' | 'operator' | 'group';
  /** For a group, its opening bracket. */
  readonly text: string;
  /** The white space before it, which keeps line numbers true. */
  readonly space: string;
  readonly inner?: readonly Token[];
}

export const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

const MAX_NESTING = 50;
const SPACE = /\s*/y;
const LEXEME =
  /(?<name>[\p{L}_][\p{L}\p{N}_]*)|(?<string>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|(?<number>0[xob][\da-f_]+|\d[\d_]*(?:\.\d+)?(?:e[+-]?\d+)?)|[=!<>]=|\*\*|\/\/|./isuy;

export function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

export function syntaxError(source: string, at: number, message: string): TemplateSyntaxError {
  return new TemplateSyntaxError(`Line ${source.slice(0, at).split('\n').length}: ${message}`);
}

export interface Read {
  readonly tokens: Token[];
  /** The white space before the closer, and its `-` or `+`. */
  readonly tail: string;
  readonly end: number;
}

/** Reads up to and including the closer. */
export function readTokens(source: string, start: number, closer: string, depth = 0): Read {
  if (depth > MAX_NESTING) throw syntaxError(source, start, 'Brackets nest too deeply.');
  const tokens: Token[] = [];
  let [at, carried] = [start, ''];
  for (;;) {
    const gap = matchAt(SPACE, source, at)![0];
    const space = carried + gap;
    [at, carried] = [at + gap.length, ''];
    const signs = depth === 0 ? ['', '-', '+'] : [''];
    const sign = signs.find((one) => source.startsWith(one + closer, at));
    if (sign !== undefined)
      return { tokens, tail: space + sign, end: at + sign.length + closer.length };
    const match = matchAt(LEXEME, source, at);
    if (!match) throw syntaxError(source, start, `"${closer}" is missing.`);
    const [text] = match;
    if (')]}'.includes(text)) throw syntaxError(source, at, `Expected "${closer}", got "${text}".`);
    at += text.length;
    if (Object.hasOwn(CLOSERS, text)) {
      const inner = readTokens(source, at, CLOSERS[text]!, depth + 1);
      tokens.push({ kind: 'group', text, space, inner: inner.tokens });
      [at, carried] = [inner.end, inner.tail];
    } else {
      const kind = (['name', 'string', 'number'] as const).find((one) => match.groups![one]);
      tokens.push({ kind: kind ?? 'operator', text, space });
    }
  }
}

/** The tokens as they were written. */
export function spelled(tokens: readonly Token[]): string {
  return tokens
    .map(({ space, text, inner }) => space + text + (inner ? spelled(inner) + CLOSERS[text] : ''))
    .join('');
}
