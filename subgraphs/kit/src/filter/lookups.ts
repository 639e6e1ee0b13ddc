import {
  InvalidValue,
  type Kind,
  parseBoolean,
  parseInteger,
  parseString,
  quoted,
} from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import { jsonb, typed } from '../runtime/sql.ts';
import { type Filter, NEVER, not, type Operand } from './tree.ts';

type Test = (value: SQL) => SQL;
type Lookup = (kind: Kind, term: unknown) => Test;

function parseTerm(kind: Kind, term: unknown): unknown {
  return kind.parseTerm ? kind.parseTerm(term) : kind.parse(term);
}

/** Wide enough for any term that the kind lets through. */
function termType({ family, sqlType }: Kind): string {
  if (family === 'number') return /int/.test(sqlType) ? 'bigint' : 'numeric';
  return family === 'network' ? 'inet' : sqlType;
}

function parameter(kind: Kind, term: unknown): SQL {
  return kind.family === 'json'
    ? jsonb(parseTerm(kind, term))
    : typed(parseTerm(kind, term), termType(kind));
}

function parameters(kind: Kind, terms: unknown): SQL {
  const values = [terms].flat().map((term) => parseTerm(kind, term));
  if (kind.family === 'json') return sql`array(select jsonb_array_elements(${jsonb(values)}))`;
  return typed(values, `${termType(kind)}[]`);
}

export function asText(kind: Kind, value: SQL): SQL {
  if (kind.family === 'json') return sql`(${value} #>> '{}')`;
  return kind.asText?.(value) ?? (kind.sqlType === 'text' ? value : sql`${value}::text`);
}

/** Makes `%`, `_` and `\` ordinary characters of a LIKE pattern. */
export function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}

function onText(operator: string, pattern: (text: string) => string): Lookup {
  return (kind, term) => {
    const text = pattern(typeof term === 'boolean' ? String(term) : parseString(term));
    return (value) => sql`${asText(kind, value)} ${sql.raw(operator)} ${text}::text`;
  };
}

const like = (operator: string, before: string, after: string): Lookup =>
  onText(operator, (text) => `${before}${escapeLike(text)}${after}`);

/** An ASCII term needs only ASCII's lower case, which is several times faster than a locale's. */
function likeAnyCase(before: string, after: string): Lookup {
  return (kind, term) => {
    if (typeof term !== 'string' || /\P{ASCII}/u.test(term))
      return like('ilike', before, after)(kind, term);
    const pattern = `${before}${escapeLike(parseString(term).toLowerCase())}${after}`;
    return (value) => sql`lower((${asText(kind, value)}) collate "C") like ${pattern}::text`;
  };
}

function binary(operator: string): Lookup {
  return (kind, term) => {
    const other = parameter(kind, term);
    const test: Test = (value) => sql`${value} ${sql.raw(operator)} ${other}`;
    if (kind.family !== 'json' || operator === '=') return test;
    return (value) => sql`jsonb_typeof(${value}) = jsonb_typeof(${other}) and ${test(value)}`;
  };
}

function onItems(operator: string): Lookup {
  return (kind, term) => {
    const items = parameters(kind.item!, term);
    return (value) =>
      sql`${value}::${sql.raw(termType(kind.item!))}[] ${sql.raw(operator)} ${items}`;
  };
}

function onHost(test: (value: SQL, other: SQL) => SQL): Lookup {
  return (kind, term) => {
    const other = parameter(kind, term);
    return (value) => test(value, other);
  };
}

const hostOf = (address: SQL): SQL => sql`host(${address})::inet`;

const GENERAL: Record<string, Lookup> = {
  exact: binary('='),
  gt: binary('>'),
  gte: binary('>='),
  lt: binary('<'),
  lte: binary('<='),
  in(kind, terms) {
    if (!Array.isArray(terms)) throw new InvalidValue(`Expected a list, got ${quoted(terms)}.`);
    if (terms.length === 1) return binary('=')(kind, terms[0]);
    const others = parameters(kind, terms);
    return (value) => sql`${value} = any(${others})`;
  },
  range(kind, ends) {
    if (!Array.isArray(ends) || ends.length !== 2)
      throw new InvalidValue('Expected [lowest, highest].');
    const [low, high] = ends.map((end) => parameter(kind, end));
    return (value) => sql`${value} between ${low} and ${high}`;
  },
  iexact(kind, term) {
    const text = typeof term === 'boolean' ? String(term) : parseString(term);
    return (value) => sql`lower(${asText(kind, value)}) = lower(${text}::text)`;
  },
  contains: like('like', '%', '%'),
  icontains: likeAnyCase('%', '%'),
  startswith: like('like', '', '%'),
  istartswith: likeAnyCase('', '%'),
  endswith: like('like', '%', ''),
  iendswith: likeAnyCase('%', ''),
  regex: onText('~', String),
  iregex: onText('~*', String),
};

const BY_FAMILY: Partial<Record<Kind['family'], Record<string, Lookup>>> = {
  list: {
    exact: (kind, term) => onItems(Array.isArray(term) ? '=' : '@>')(kind, term),
    in: onItems('&&'),
    contains: onItems('@>'),
    contained_by: onItems('<@'),
    overlap: onItems('&&'),
  },
  network: {
    net_equals: binary('='),
    net_contains: binary('>>'),
    net_contains_or_equals: binary('>>='),
    net_contained: binary('<<'),
    net_contained_or_equal: binary('<<='),
    net_host: onHost((value, other) => sql`${hostOf(value)} = ${hostOf(other)}`),
    // As a range, so that the index on the host serves both this and the order.
    net_host_contained: onHost(
      (value, other) =>
        sql`${hostOf(value)} between ${hostOf(sql`network(${other})`)} and ${hostOf(sql`broadcast(${other})`)}`,
    ),
  },
  json: {
    contains(kind, term) {
      const part = parameter(kind, term);
      return (value) => sql`${value} @> ${part}`;
    },
    has_key(_, term) {
      const key = parseString(term);
      return (value) => sql`${value} ? ${key}::text`;
    },
    range_contains(_, term) {
      const number = typed(parseInteger(term), 'bigint');
      return (value) =>
        sql`exists (select from jsonb_array_elements(${value}) r where ${number} between (r->>0)::bigint and (r->>1)::bigint)`;
    },
  },
};

function isNull({ family }: Kind): Test {
  return (value) =>
    family === 'json' ? sql`${value} is null or ${value} = 'null'` : sql`${value} is null`;
}

function isEmpty(kind: Kind): Test {
  const blank = { text: "''", list: "'{}'", json: `any(array['""', '[]', '{}']::jsonb[])` }[
    kind.family as string
  ];
  return (value) =>
    blank ? sql`${isNull(kind)(value)} or ${value} = ${sql.raw(blank)}` : isNull(kind)(value);
}

const ABSENCES: Record<string, (kind: Kind) => Test> = { isnull: isNull, empty: isEmpty };

export function isLookup({ family }: Kind, name: string): boolean {
  return [GENERAL, ABSENCES, BY_FAMILY[family] ?? {}].some((lookups) =>
    Object.hasOwn(lookups, name),
  );
}

/** Throws `InvalidValue` for a term that does not suit the operand or the lookup. */
export function compare(operand: Operand, lookup: string, term: unknown): Filter {
  const { kind } = operand;
  if (!isLookup(kind, lookup))
    throw new InvalidValue(`The lookup "${lookup}" does not apply here.`);
  if (term === null && lookup === 'exact') return compare(operand, 'isnull', true);
  if (lookup === 'in' && Array.isArray(term) && term.length === 0) return NEVER;
  const absence = ABSENCES[lookup];
  if (absence) {
    const absent: Filter = { op: 'compare', operand, test: absence(kind) };
    return parseBoolean(term) ? absent : not(absent);
  }
  const test = (BY_FAMILY[kind.family]?.[lookup] ?? GENERAL[lookup]!)(kind, term);
  return { op: 'compare', operand, test };
}
