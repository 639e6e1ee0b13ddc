import { bind, type Dict, isDict, listOf, order, padded, percent, str, toJson } from './python.ts';
import type { Session } from './session.ts';

type Filter = (value: unknown, ...given: unknown[]) => unknown;

const taking =
  (names: string, run: (value: unknown, options: Dict) => unknown): Filter =>
  (value, ...given) =>
    run(value, bind(names.split(' '), given));

const quote = (value: unknown): string =>
  encodeURIComponent(str(value)).replace(
    /[!'()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );

function numberOf(value: unknown, base = 10): number {
  if (typeof value !== 'string') return typeof value === 'object' ? NaN : Number(value);
  if (base !== 10) return parseInt(str(value), base);
  return /^\s*[+-]?[\d.]/.test(value) && !/[xob]/i.test(value) ? Number(str(value)) : NaN;
}

const orElse = (number: number, fallback: unknown = 0): unknown =>
  Number.isFinite(number) ? number : fallback;

const ROUNDINGS: Readonly<Record<string, (number: number) => number>> = {
  ceil: Math.ceil,
  floor: Math.floor,
};

/** Filters of text and numbers that the engine lacks, or runs otherwise than Jinja2. */
const PLAIN: Readonly<Record<string, Filter>> = {
  string: (value) => str(value),
  header_safe: (value) => str(value).replace(/[\p{Cc}\u2028\u2029]/gu, ''),
  tojson: taking('indent', (value, { indent }) =>
    toJson(value, (indent ?? undefined) as number | undefined),
  ),
  format: (value, ...given) => percent(str(value), given),
  int: taking('default base', (value, options) =>
    orElse(Math.trunc(numberOf(value, options.base as number)), options.default),
  ),
  center: taking('width', (value, { width = 80 }) => padded(str(value), Number(width), '^')),
  wordcount: (value) => str(value).match(/[\p{L}\p{N}_]+/gu)?.length ?? 0,
  urlencode: (value) =>
    isDict(value)
      ? Object.entries(value)
          .map((pair) => pair.map(quote).join('=').replaceAll('%20', '+'))
          .join('&')
      : quote(value).replaceAll('%2F', '/'),
  indent: taking('width first blank', (value, { width = 4, first, blank }) => {
    const margin = typeof width === 'string' ? width : ' '.repeat(Number(width));
    const indented = (line: string, place: number): string =>
      (place === 0 ? first : line || blank) ? margin + line : line;
    return str(value).split('\n').map(indented).join('\n');
  }),
  _round: taking('precision method', (value, { precision = 0, method }) => {
    const scale = 10 ** Number(precision);
    const scaled = Number(value) * scale;
    const even = Math.abs(scaled % 1) === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled);
    return (ROUNDINGS[str(method)]?.(scaled) ?? even) / scale;
  }),
};

/** Those, and the filters that read an attribute of each item, which may be an object. */
export function filtersOf(session: Session): Readonly<Record<string, Filter>> {
  const keyOf = (
    item: unknown,
    { attribute, case_sensitive, default: fallback }: Dict,
  ): unknown => {
    const paths =
      typeof attribute === 'string' ? attribute.split(',').map((path) => path.trim()) : [attribute];
    return paths
      .map((path) => session.along(item, path) ?? fallback ?? null)
      .map((key) => (typeof key === 'string' && !case_sensitive ? key.toLowerCase() : key));
  };
  const sorted = (value: unknown, options: Dict): unknown[] =>
    listOf(value)
      .map((item) => ({ item, key: keyOf(item, options) }))
      .sort((a, b) => order(a.key, b.key) * (options.reverse ? -1 : 1))
      .map(({ item }) => item);
  const grouped = (items: unknown[], options: Dict): unknown[][] => {
    const groups = new Map<string, unknown[]>();
    for (const item of items) {
      const key = JSON.stringify(keyOf(item, options));
      if (!groups.get(key)?.push(item)) groups.set(key, [item]);
    }
    return [...groups.values()];
  };
  const plucked = (value: unknown, { attribute, default: fallback }: Dict): unknown[] =>
    listOf(value).map((item) => {
      const found = session.along(item, attribute);
      return found === undefined ? fallback : found;
    });
  return {
    ...PLAIN,
    attr: (value, name) => session.along(value, name),
    _pluck: taking('attribute default', plucked),
    _keyed: (value, path) =>
      listOf(value).map((it) => {
        const key = session.along(it, path);
        return key === undefined ? { it } : { it, key };
      }),
    join: taking('d attribute', (value, { d = '', attribute }) =>
      plucked(value, { attribute, default: '' }).map(str).join(str(d)),
    ),
    sum: taking('attribute start', (value, { attribute, start = 0 }) => {
      const items = plucked(value, { attribute });
      return Array.isArray(start)
        ? [start, ...items].flat()
        : items.reduce<number>((sum, item) => sum + Number(item), Number(start));
    }),
    sort: taking('reverse case_sensitive attribute', sorted),
    min: taking('case_sensitive attribute', (value, options) => sorted(value, options)[0]),
    max: taking(
      'case_sensitive attribute',
      (value, options) => sorted(value, { ...options, reverse: true })[0],
    ),
    unique: taking('case_sensitive attribute', (value, options) =>
      grouped(listOf(value), options).map(([item]) => item),
    ),
    groupby: taking('attribute default case_sensitive', (value, options) =>
      grouped(sorted(value, options), options).map((items) => [
        plucked([items[0]], options)[0],
        items,
      ]),
    ),
  };
}
