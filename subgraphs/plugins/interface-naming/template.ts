export class TemplateError extends Error {}

export type Variables = Readonly<Record<string, string | number | null>>;

type Part = string | { readonly variable: string } | { readonly arithmetic: Part[] };

function parse(template: string): Part[] {
  const open: Part[][] = [[]];
  for (const [piece, variable] of template.matchAll(/\{([a-z_]\w*)\}|[{}]|[^{}]+/gi)) {
    const parts = open.at(-1)!;
    if (variable) parts.push({ variable });
    else if (piece === '{') {
      open.push([]);
      parts.push({ arithmetic: open.at(-1)! });
    } else if (piece !== '}') parts.push(piece);
    else if (open.length > 1) open.pop();
    else throw new TemplateError('A "}" has no "{" before it.');
  }
  if (open.length > 1) throw new TemplateError('A "{" is never closed.');
  return open[0]!;
}

type Divide = (dividend: bigint, divisor: bigint) => bigint;

const roundingDown: Divide = (dividend, divisor) => {
  if (divisor === 0n) throw new TemplateError('It divides by zero.');
  const below = dividend % divisor !== 0n && dividend < 0n !== divisor < 0n;
  return dividend / divisor - (below ? 1n : 0n);
};

function calculate(source: string, divide: Divide): bigint {
  const tokens: string[] = source.match(/\d+|\/\/|\w+|\S/g) ?? [];
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens[0] ?? '') ? tokens.shift() : undefined;
  const fault = (): TemplateError => {
    if (tokens[0] === '/') return new TemplateError('Write "//" to divide.');
    const found = tokens[0] ? `"${tokens[0]}" is out of place` : 'Something is missing';
    return new TemplateError(
      `${found} in arithmetic, which takes numbers, variables in braces, +, -, *, // and parentheses.`,
    );
  };
  function factor(): bigint {
    const sign = take('+', '-');
    if (sign) return sign === '-' ? -factor() : factor();
    if (/^\d/.test(tokens[0] ?? '')) return BigInt(tokens.shift()!);
    if (!take('(')) throw fault();
    const value = sum();
    if (!take(')')) throw fault();
    return value;
  }
  function product(): bigint {
    let value = factor();
    for (let sign; (sign = take('*', '//'));)
      value = sign === '*' ? value * factor() : divide(value, factor());
    return value;
  }
  function sum(): bigint {
    let value = product();
    for (let sign; (sign = take('+', '-'));) value += sign === '+' ? product() : -product();
    return value;
  }
  const result = sum();
  if (tokens.length > 0) throw fault();
  return result;
}

function fill(
  parts: readonly Part[],
  variables: Variables,
  divide: Divide,
  numeric = false,
): string {
  const textOf = (part: Part): string => {
    if (typeof part === 'string') return part;
    if ('arithmetic' in part)
      return String(calculate(fill(part.arithmetic, variables, divide, true), divide));
    const { variable } = part;
    if (!Object.hasOwn(variables, variable)) {
      const known = Object.keys(variables).map((name) => `{${name}}`);
      throw new TemplateError(
        `This rule has no variable {${variable}}. It has ${known.join(', ')}.`,
      );
    }
    const value = variables[variable];
    if (value === null) throw new TemplateError(`The device has no {${variable}}.`);
    // Otherwise a position such as "1-2" would be calculated.
    if (numeric && !/^\d+$/.test(String(value)))
      throw new TemplateError(`{${variable}} is used in arithmetic, but is no number.`);
    return String(value);
  };
  return parts.map(textOf).join('');
}

export function render(template: string, variables: Variables): string {
  return fill(parse(template), variables, roundingDown).trim();
}

/** Throws for a fault that no values of the variables would mend. */
export function checkTemplate(template: string, names: readonly string[]): void {
  fill(parse(template), Object.fromEntries(names.map((name) => [name, 1])), (dividend) => dividend);
}
