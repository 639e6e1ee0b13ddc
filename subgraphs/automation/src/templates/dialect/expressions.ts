import { MARK } from '../protocol.ts';
import { CLOSERS, type Token } from './tokens.ts';

export interface Dialect {
  /** Variables that the template changes in place. They live outside the engine. */
  readonly mutated: ReadonlySet<string>;
  /** Hides numbers, so that compiling cannot be made to work out a huge constant. */
  readonly checkOnly?: boolean;
}

export const MUTATORS: readonly string[] = [
  'append',
  'extend',
  'insert',
  'pop',
  'remove',
  'sort',
  'update',
  'setdefault',
];

const KEYWORDS = new Set('and or not in is if else recursive'.split(' '));
const TEXT_FILTERS = new Set(
  'capitalize lower replace split striptags title trim truncate upper'.split(' '),
);

const is = (token: Token | undefined, text: string): boolean => token?.text === text;

/**
 * MiniJinja copies values and cannot ask for an attribute when it is needed. So each attribute and
 * method of what may be an object goes through a function of ours, `_open` or `_method`.
 */
class Rewriter {
  private at = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly dialect: Dialect,
  ) {}

  all(): string {
    let text = '';
    for (let token = this.peek(); token; token = this.peek()) {
      const bare = token.kind === 'operator' || KEYWORDS.has(token.text) || is(this.peek(1), '=');
      text += token.space + (bare ? this.take().text : this.operand());
    }
    return text;
  }

  private peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  private take(): Token {
    return this.tokens[this.at++]!;
  }

  private group({ text, inner = [] }: Token): string {
    return text + rewriteExpression(inner, this.dialect) + CLOSERS[text];
  }

  private operand(): string {
    const negated = is(this.peek(-1), '-');
    const first = this.take();
    let text = first.inner ? this.group(first) : first.text;
    if (first.kind === 'number' && this.dialect.checkOnly) text = '_number';
    let variable = first.kind === 'name';
    const changes = is(this.peek(), '.') && MUTATORS.includes(this.peek(1)?.text ?? '');
    if (variable && this.dialect.mutated.has(text) && !changes)
      [text, variable] = [`_unbox(${text})`, false];
    for (let next = this.step(text, variable); next; next = this.step(text, false)) text = next;
    // The engine would negate the `a` of `-a.b`.
    if (negated) text = `(${text})`;
    while (is(this.peek(), '|') && this.peek(1)?.kind === 'name')
      text += this.take().space + this.filter();
    if (first.kind !== 'string' || !is(this.peek(), '%') || !this.peek(1)) return text;
    this.take();
    return `_percent(${text}, ${this.operand()})`;
  }

  /** One attribute, subscript or call more. A bare variable is tested first, which spares a copy. */
  private step(base: string, variable: boolean): string | undefined {
    const [token, name] = [this.peek(), this.peek(1)];
    if (!token) return undefined;
    const through = (helper: string, key: string, more: boolean, orList: boolean): string =>
      variable
        ? `(${helper}(${base}, ${key}, ${more}).it if ${base} is string${orList ? ` or ${base} is sequence` : ''} else ${base})`
        : `${helper}(${base}|default('${MARK.undefined}'), ${key}, ${more}).it`;
    if (is(token, '(')) return base + this.group(this.take());
    if (is(token, '[')) {
      const key = this.group(this.take());
      const named = token.inner!.every(
        ({ kind, text }) => kind === 'name' || kind === 'string' || text === '.',
      );
      return (
        (named && token.inner!.length > 0
          ? through('_open', `${key}[0]`, is(this.peek(), '.'), false)
          : base) + key
      );
    }
    if (!is(token, '.') || (name?.kind !== 'name' && name?.kind !== 'number')) return undefined;
    this.at += 2;
    if (name.kind === 'number') return `${base}[${name.text.replace('.', '][')}]`;
    const called = is(this.peek(), '(');
    const more = is(this.peek(called ? 1 : 0), '.');
    const ofList = called || name.text === 'grouper' || name.text === 'list';
    return `${through(called ? '_method' : '_open', `'${name.text}'`, more, ofList)}${token.space}.${name.text}`;
  }

  private filter(): string {
    const { text: name } = this.take();
    const given = is(this.peek(), '(') ? this.take().inner! : [];
    const rewritten = (tokens: readonly Token[]): string => rewriteExpression(tokens, this.dialect);
    if (name === 'selectattr' || name === 'rejectattr') {
      const comma = given.findIndex((token) => is(token, ','));
      const cut = comma < 0 ? given.length : comma;
      return `|_keyed(${rewritten(given.slice(0, cut))})|${name}('key'${rewritten(given.slice(cut))})|map(attribute='it')`;
    }
    if (name === 'default' || name === 'd') {
      const positional = given.filter(
        (token, place) => !is(token, '=') && !is(given[place + 1], '='),
      );
      return `|default(${is(given[0], 'boolean') && is(given[1], '=') ? "'', " : ''}${rewritten(positional)})`;
    }
    if (name === 'round') return `|_round(${rewritten(given)})|float`;
    const plucks = name === 'map' && is(given[1], '=');
    const blanked = name === 'string' || name === 'join' || TEXT_FILTERS.has(name);
    const before = (blanked ? "|default('')" : '') + (TEXT_FILTERS.has(name) ? '|string' : '');
    return `${before}|${plucks ? '_pluck' : name}(${rewritten(given)})`;
  }
}

export function rewriteExpression(tokens: readonly Token[], dialect: Dialect): string {
  return new Rewriter(tokens, dialect).all();
}
