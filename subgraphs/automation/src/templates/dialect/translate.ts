import type { EnvironmentParams } from '../environment.ts';
import { type Dialect, MUTATORS, rewriteExpression } from './expressions.ts';
import { matchAt, readTokens, spelled, syntaxError, type Token } from './tokens.ts';

/** Prints as Python does: `None`, `True`, `['a']`. It takes no line of its own. */
const PRELUDE =
  '{% macro _print(v) %}{{ v if v is string or v is number or v is undefined else v|string }}{% endmacro +%}';

const MUTATION = new RegExp(`(?<![\\w.])(\\w+)\\.(?:${MUTATORS.join('|')})\\(`, 'g');

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

export function mutatedNames(source: string): Set<string> {
  return new Set([...source.matchAll(MUTATION)].map((match) => match[1]!));
}

function statement(tokens: readonly Token[], dialect: Dialect): string {
  const rest = (from: number): string => rewriteExpression(tokens.slice(from), dialect);
  const after = (text: string): number => tokens.findIndex((token) => token.text === text) + 1;
  const upTo = (cut: number): string => spelled(tokens.slice(0, cut)) + rest(cut);
  switch (tokens[0]?.text) {
    case 'if':
    case 'elif':
    case 'with':
      return upTo(1);
    case 'do':
      return `${tokens[0].space}set _ = (${rest(1)})`;
    case 'for':
      return after('in') ? upTo(after('in')) : spelled(tokens);
    case 'call':
      return upTo(tokens[1]?.inner ? 2 : 1);
    case 'set': {
      if (!after('=') || after('=') === tokens.length) return spelled(tokens);
      const target = spelled(tokens.slice(1, after('=') - 1));
      const boxed = dialect.mutated.has(target.trim()) ? '_box' : '';
      const names = tokens.slice(1, after('=')).some(({ text }) => text === ',')
        ? `(${target})`
        : target;
      return `${tokens[0].space}set ${names} = ${boxed}((${rest(after('='))}))`;
    }
    default:
      return spelled(tokens);
  }
}

function output(tokens: readonly Token[], dialect: Dialect, params: EnvironmentParams): string {
  if (tokens.length === 0) return ' ';
  const expression = rewriteExpression(tokens, dialect);
  const [only, next] = tokens;
  // Blocks write straight to the output, which a macro would not see.
  if (only!.text === 'super') return expression;
  const echoed = params.undefined === 'jinja2.DebugUndefined' && only!.kind === 'name' && !next;
  return ` _print((${expression})${echoed ? `|default('{{ ${only!.text} }}')` : ''})`;
}

/** Turns Jinja2 as NetBox runs it into what MiniJinja runs, line for line. Throws `TemplateSyntaxError`. */
export function translate(given: string, params: EnvironmentParams, checkOnly = false): string {
  const source = given.replace(/\r\n?/g, '\n');
  const dialect = { mutated: mutatedNames(source), checkOnly };
  const {
    block_start_string: block = '{%',
    block_end_string: blockEnd = '%}',
    variable_start_string: variable = '{{',
    variable_end_string: variableEnd = '}}',
    comment_start_string: comment = '{#',
    comment_end_string: commentEnd = '#}',
  } = params;
  const starts = [block, variable, comment].sort((a, b) => b.length - a.length);
  const opener = new RegExp(`(${starts.map(escaped).join('|')})([-+]?)`, 'g');
  const rawEnd = new RegExp(`${escaped(block)}([-+]?\\s*endraw\\s*[-+]?)${escaped(blockEnd)}`, 'g');
  const literal = (text: string): string => text.replace(/\{(?=[{%#]|$)/g, "{{ '{' }}");
  let [result, at] = [PRELUDE, 0];
  for (let tag = matchAt(opener, source, at); tag; tag = matchAt(opener, source, at)) {
    const [whole, start, sign] = tag;
    result += literal(source.slice(at, tag.index));
    at = tag.index + whole.length;
    if (start === comment) {
      const end = source.indexOf(commentEnd, at);
      if (end < 0) throw syntaxError(source, at, `"${commentEnd}" is missing.`);
      result += `{#${sign}${source.slice(at, end).replaceAll('#}', '')}#}`;
      at = end + commentEnd.length;
      continue;
    }
    const { tokens, tail, end } = readTokens(source, at, start === block ? blockEnd : variableEnd);
    at = end;
    result +=
      start === block
        ? `{%${sign}${statement(tokens, dialect)} ${tail}%}`
        : `{{${sign}${output(tokens, dialect, params)} ${tail}}}`;
    const raw = start === block && tokens[0]?.text === 'raw' && matchAt(rawEnd, source, at);
    if (raw)
      [result, at] = [
        `${result}${source.slice(at, raw.index)}{%${raw[1]}%}`,
        raw.index + raw[0].length,
      ];
  }
  return result + literal(source.slice(at));
}
