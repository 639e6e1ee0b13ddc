import {
  ALWAYS,
  anyOf,
  compare,
  type DynamicFilter,
  type Filter,
  jsonAs,
  naming,
  not,
  type Operand,
  operandOf,
  PARAM_SUFFIXES,
  transformed,
  wholeNumber,
} from '@plinth/kit';
import {
  booleanKind,
  dateKind,
  dateTimeKind,
  float,
  InvalidValue,
  type Kind,
  parseBoolean,
  quoted,
  textKind,
} from '@plinth/schema';
import { type CustomField, customFieldsOf } from './definitions.ts';
import { TEXT_TYPES } from './values.ts';

const TEXT = textKind('text');

const KINDS: Readonly<Record<string, Kind>> = {
  integer: wholeNumber,
  decimal: float().kind,
  boolean: booleanKind,
  date: dateKind,
  datetime: dateTimeKind,
  object: wholeNumber,
  multiobject: wholeNumber,
};

const ORDER_LOOKUPS = ['lt', 'lte', 'gt', 'gte'];

const isList = ({ type }: CustomField): boolean => type.startsWith('multi');

function takes(field: CustomField, lookup: string): boolean {
  if (lookup === 'exact' || lookup === 'empty') return true;
  const { family } = KINDS[field.type] ?? TEXT;
  if (family === 'text') return !ORDER_LOOKUPS.includes(lookup);
  return family !== 'boolean' && !isList(field) && ORDER_LOOKUPS.includes(lookup);
}

function matching(field: CustomField, stored: Operand, lookup: string, value: unknown): Filter {
  const kind = KINDS[field.type] ?? TEXT;
  const unset = compare(stored, 'empty', true);
  if (lookup === 'empty') return parseBoolean(value) ? unset : not(unset);
  if (value === 'null' || value === null) return unset;
  if (typeof value === 'object')
    throw new InvalidValue(`Expected a plain value, got ${quoted(value)}.`);
  if (isList(field) && lookup === 'exact') return compare(stored, 'contains', [kind.parse(value)]);
  return compare(jsonAs(stored, kind), lookup, value);
}

/** `cf_<name>`, with the lookups of the field's type. */
export const customFieldFilter: DynamicFilter = async (context, model, name, values) => {
  const [, fieldName, suffix] = /^cf_(.+?)(?:__([a-z]+))?$/.exec(name) ?? [];
  if (!fieldName) return undefined;
  const field = (await customFieldsOf(context, model)).find((one) => one.name === fieldName);
  if (!field || field.filter_logic === 'disabled') return undefined;
  const [asked, negated] = suffix ? (PARAM_SUFFIXES.get(suffix) ?? []) : ['exact', false];
  if (!asked || !takes(field, asked)) return undefined;
  if (values.length === 0) return ALWAYS;
  const loose =
    !suffix && field.filter_logic === 'loose' && [...TEXT_TYPES, 'json'].includes(field.type);
  const stored = transformed(operandOf(model, 'custom_field_data')!, field.name)!;
  const filter = naming(name, () =>
    anyOf(values.map((value) => matching(field, stored, loose ? 'icontains' : asked, value))),
  );
  return negated ? not(filter) : filter;
};
