import { markOf, unmarked } from '../protocol.ts';

export type Dict = Record<string, unknown>;

/** A mistake in the template, as opposed to one of ours. */
export class TemplateFault extends Error {}

export const isDict = (value: unknown): value is Dict =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Keyword arguments and dictionaries both arrive as maps, and none as `undefined`. */
export function fromEngine(value: unknown): unknown {
  if (value instanceof Map)
    return Object.fromEntries(
      [...(value as Map<string, unknown>)].map(([key, item]) => [key, fromEngine(item)]),
    );
  return Array.isArray(value) ? value.map(fromEngine) : (value ?? null);
}

/** Arguments by name. A last dictionary whose keys are all parameters counts as keywords. */
export function bind(names: readonly string[], given: readonly unknown[]): Dict {
  const last = given.at(-1);
  const keywords =
    isDict(last) && Object.keys(last).every((key) => names.includes(key)) ? last : undefined;
  const positional = keywords ? given.slice(0, -1) : given;
  return {
    ...Object.fromEntries(positional.map((value, place) => [names[place] ?? '', value])),
    ...keywords,
  };
}

function repr(value: unknown): string {
  if (typeof value !== 'string') return str(value);
  const body = JSON.stringify(unmarked(value)).slice(1, -1).replaceAll('\\"', '"');
  return body.includes("'") && !body.includes('"')
    ? `"${body}"`
    : `'${body.replaceAll("'", "\\'")}'`;
}

export function str(value: unknown): string {
  if (value === null || value === undefined) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'string') return unmarked(value);
  if (Array.isArray(value)) return `[${value.map(repr).join(', ')}]`;
  if (!isDict(value)) return String(value as number);
  return `{${Object.entries(value)
    .map(([key, item]) => `${repr(key)}: ${repr(item)}`)
    .join(', ')}}`;
}

export function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value === 'string' && !markOf(value)) return [...value];
  if (isDict(value)) return Object.keys(value);
  if (value === null) return [];
  throw new TemplateFault(`${repr(value)} is not a list.`);
}

export function order(a: unknown, b: unknown): number {
  if (Array.isArray(a) && Array.isArray(b))
    return (
      a.reduce<number>((found, item, place) => found || order(item, b[place]), 0) ||
      a.length - b.length
    );
  const [left, right] = [a ?? '', b ?? ''] as [string, string];
  return left < right ? -1 : Number(left > right);
}

export function padded(text: string, width: number, align: string, fill = ' '): string {
  if (align === '<') return text.padEnd(width, fill);
  if (align === '^')
    return text.padStart(Math.floor((width + text.length) / 2), fill).padEnd(width, fill);
  const sign = align === '=' ? /^[+-]?/.exec(text)![0] : '';
  return sign + text.slice(sign.length).padStart(width - sign.length, fill);
}

const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, x: 16, X: 16, o: 8, b: 2 };

function converted(value: unknown, type: string, precision: string | undefined): string {
  if (type === 'r') return repr(value);
  if (type === 's' || type === '')
    return str(value).slice(0, precision ? Number(precision) : undefined);
  if (typeof value !== 'number' && typeof value !== 'boolean')
    throw new TemplateFault(`The format "${type}" needs a number, not ${repr(value)}.`);
  if (type === 'f') return Number(value).toFixed(Number(precision ?? 6));
  if (!RADIXES[type]) throw new TemplateFault(`There is no format "${type}".`);
  const digits = Math.trunc(Number(value)).toString(RADIXES[type]);
  return type === 'X' ? digits.toUpperCase() : digits;
}

/** `'%04d' % value` */
export function percent(format: string, given: unknown): string {
  const values = Array.isArray(given) ? [...(given as unknown[])] : [given];
  const pattern = /%(?:\((\w+)\))?([-+0]*)(\d*)(?:\.(\d+))?(.)/g;
  return format.replace(
    pattern,
    (
      _,
      key: string | undefined,
      flags: string,
      width: string,
      precision: string | undefined,
      type: string,
    ) => {
      if (type === '%') return '%';
      const value = key ? (values[0] as Dict | null)?.[key] : values.shift();
      if (value === undefined) throw new TemplateFault(`The format ${repr(format)} lacks a value.`);
      const sign = flags.includes('+') && Number(value) >= 0 ? '+' : '';
      const text = sign + converted(value, type, precision);
      if (flags.includes('-')) return padded(text, Number(width), '<');
      return flags.includes('0')
        ? padded(text, Number(width), '=', '0')
        : padded(text, Number(width), '>');
    },
  );
}

/** `'{:>4}'.format(value)` */
export function braces(format: string, given: readonly unknown[]): string {
  let next = 0;
  const pattern = /\{\{|\}\}|\{(\w*)(?::(?:(.)?([<>^]))?(0)?(\d*)(,)?(?:\.(\d+))?(\w)?)?\}/g;
  return format.replace(pattern, (whole, ...parts: (string | undefined)[]) => {
    const [key, fill, align, zero, width, commas, precision, type = ''] = parts;
    if (key === undefined) return whole[0]!;
    const value = /^\d*$/.test(key)
      ? given[key ? Number(key) : next++]
      : (given.at(-1) as Dict | null)?.[key];
    if (value === undefined) throw new TemplateFault(`The format ${repr(format)} lacks a value.`);
    const plain = converted(value, type, precision);
    const text = commas
      ? plain.replace(/\d+/, (digits) => BigInt(digits).toLocaleString('en'))
      : plain;
    const usual = zero ? '=' : typeof value === 'number' ? '>' : '<';
    return padded(text, Number(width ?? 0), align ?? usual, fill ?? zero);
  });
}

/** As Jinja2's `tojson`: keys in order, ASCII only, and safe inside HTML. */
export function toJson(value: unknown, indent?: number, depth = 0): string {
  if (typeof value !== 'object' || value === null) {
    return JSON.stringify(typeof value === 'string' ? unmarked(value) : value).replace(
      /[<>&'\u007f-\uffff]/g,
      (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  }
  const inner = (item: unknown): string => toJson(item, indent, depth + 1);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const items = Array.isArray(value)
    ? value.map(inner)
    : Object.keys(value)
        .sort()
        .map((key) => `${inner(key)}: ${inner((value as Dict)[key])}`);
  if (indent === undefined || items.length === 0) return `${open}${items.join(', ')}${close}`;
  const line = (level: number): string => `\n${' '.repeat(indent * level)}`;
  return `${open}${line(depth + 1)}${items.join(`,${line(depth + 1)}`)}${line(depth)}${close}`;
}
