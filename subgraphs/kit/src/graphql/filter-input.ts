import {
  booleanKind,
  dateKind,
  dateTimeKind,
  float,
  InvalidValue,
  isObject,
  type Kind,
  type Model,
  type Relation,
  type Where,
} from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { compare } from '../filter/lookups.ts';
import { jsonAs, mapOperand, transformed, wholeNumber } from '../filter/operands.ts';
import { declaredParam } from '../filter/params.ts';
import {
  allOf,
  ALWAYS,
  anyOf,
  type Filter,
  NEVER,
  not,
  type Operand,
  related,
} from '../filter/tree.ts';
import { naming, parseWhere } from '../filter/where.ts';
import type { Context } from '../runtime/context.ts';
import { type FilterField, filterFieldsOf } from './filter-fields.ts';

type Input = Record<string, unknown>;

const given = (input: Input): [string, unknown][] =>
  Object.entries(input).filter(([, value]) => value !== null && value !== undefined);

const JSON_KINDS: Record<string, Kind | undefined> = {
  int: float().kind,
  float: float().kind,
  date: dateKind,
  datetime: dateTimeKind,
  boolean: booleanKind,
};

function lookupName(key: string): string {
  if (key === 'in_list' || key === 'in_') return 'in';
  return key === 'contained_by' ? key : key.replaceAll('_', '');
}

function oneLookup(operand: Operand, key: string, value: unknown): Filter {
  const { kind } = operand;
  if (key === 'start' || key === 'end')
    return compare(operand, key === 'start' ? 'gte' : 'lte', value);
  if (key === 'length') {
    const length = transformed(operand, 'len')!;
    const items = kind.item
      ? length
      : mapOperand(operand, [wholeNumber, (list) => sql`jsonb_array_length(${list})`]);
    return compare(items, 'exact', value);
  }
  if (key === 'contains' && kind.name === 'ranges')
    return compare(operand, 'range_contains', value);
  if (key === 'contains' && kind.family === 'json') return compare(operand, key, [[value]]);
  if (!isObject(value)) return compare(operand, lookupName(key), value);
  if (key.endsWith('_lookup') || key === 'range' || key === 'exact') return lookups(operand, value);
  const part = transformed(operand, key);
  if (!part) throw new InvalidValue(`"${key}" does not apply to this value.`);
  return lookups(part, value);
}

function lookups(operand: Operand, input: unknown): Filter {
  if (!isObject(input)) return compare(operand, Array.isArray(input) ? 'in' : 'exact', input);
  return allOf(given(input).map(([key, value]) => oneLookup(operand, key, value)));
}

function insideJson(operand: Operand, { path, lookup }: Input): Filter {
  const value = String(path)
    .split('__')
    .reduce((at, key) => transformed(at, key)!, operand);
  const typed = (key: string): Operand => jsonAs(value, JSON_KINDS[key.split('_')[0]!]);
  return allOf(given(lookup as Input).map(([key, input]) => lookups(typed(key), input)));
}

const TREE_MATCHES: Record<string, (id: unknown) => Where> = {
  EXACT: (id) => ({ id }),
  DESCENDANTS: (id) => ({ parent__lineage: id }),
  SELF_AND_DESCENDANTS: (id) => ({ lineage: id }),
  CHILDREN: (id) => ({ parent: id }),
  ANCESTORS: (id) => ({ subtree: id, $not: { id } }),
};

function treeNodes(model: Model, { id, match_type: match }: Input): Filter {
  if (match !== 'PARENT' && match !== 'SIBLINGS')
    return parseWhere(model, TREE_MATCHES[String(match)]!(id));
  const { table } = model;
  const itself = parseWhere(model, { id });
  const parent = sql`(select parent_id from ${sql.identifier(table)} where id = ${Number(id)})`;
  if (match === 'PARENT') return { op: 'sql', build: (row) => sql`${row}.id = ${parent}` };
  return allOf([
    not(itself),
    { op: 'sql', build: (row) => sql`${row}.parent_id is not distinct from ${parent}` },
  ]);
}

function along(links: readonly Relation[], filter: Filter): Filter {
  return filter === ALWAYS
    ? ALWAYS
    : links.reduceRight((inner, link) => related(link, inner), filter);
}

function oneField(context: Context, model: Model, field: FilterField, value: unknown): Filter {
  switch (field.means) {
    case 'nothing':
      return NEVER;
    case 'param':
      return declaredParam(context, model, field.param, [value].flat())!;
    case 'path':
      return parseWhere(model, { [field.path]: value });
    case 'tree node':
      return along(field.links, treeNodes(field.links.at(-1)!.target, value as Input));
    case 'related':
      return along(
        field.links,
        parseFilterInput(context, field.links.at(-1)!.target, value as Input),
      );
    case 'value': {
      const parse = field.type === 'JSONFilter' ? insideJson : lookups;
      return along(field.links, parse(field.operand, value as Input));
    }
  }
}

/** Parses a `filters` argument. Null and empty parts set no condition. */
export function parseFilterInput(
  context: Context,
  model: Model,
  input: Input | null | undefined,
): Filter {
  if (!input) return ALWAYS;
  const fields = filterFieldsOf(model);
  const part = (key: string): Filter =>
    parseFilterInput(context, model, input[key] as Input | undefined);
  const [excluded, alternative] = [part('NOT'), part('OR')];
  const own = given(input).flatMap(([name, value]) => {
    const field = fields.get(name);
    return field ? naming(name, () => oneField(context, model, field, value)) : [];
  });
  const required = allOf([...own, part('AND'), excluded === ALWAYS ? ALWAYS : not(excluded)]);
  if (alternative === ALWAYS) return required;
  return required === ALWAYS ? alternative : anyOf([required, alternative]);
}
