import { type Context, rowsById, violationsOf } from '@plinth/kit';
import {
  dateKind,
  idKind,
  InvalidValue,
  isObject,
  type Json,
  parseMoment,
  parseNumber,
  quoted,
  within,
} from '@plinth/schema';
import { customFieldChoiceSet } from '@plinth/schema/models';
import { offeredBy } from './choice-sets.ts';
import type { CustomField } from './definitions.ts';
import { matchesPattern } from './patterns.ts';

type Offered = (value: string) => boolean;
type Parser = (value: Json, field: CustomField, offered: Offered) => Json;

function expected(what: string, value: Json): never {
  throw new InvalidValue(`Expected ${what}, got ${quoted(value)}.`);
}

const text: Parser = (value, { validation_regex: pattern }) => {
  if (typeof value !== 'string') return expected('text', value);
  if (pattern && value !== '' && !matchesPattern(pattern, value))
    throw new InvalidValue(`${quoted(value)} does not match the pattern ${pattern}.`);
  return value;
};

const bounded = (number: number, field: CustomField): number =>
  within(number, field.validation_minimum ?? undefined, field.validation_maximum ?? undefined);

const choice: Parser = (value, _, offered) => {
  if (typeof value === 'string' && offered(value)) return value;
  throw new InvalidValue(`${quoted(value)} is not the value of one of its choices.`);
};

/** An ID, or the attributes that are still to be looked up. */
const reference: Parser = (value) => {
  if (!isObject(value)) return idKind.parse(value);
  return value.id === undefined ? value : idKind.parse(value.id);
};

const listOf =
  (item: Parser): Parser =>
  (value, ...rest) =>
    Array.isArray(value)
      ? [...new Set(value.map((one) => item(one, ...rest)))]
      : expected('a list', value);

const PARSERS: Readonly<Record<string, Parser>> = {
  text,
  longtext: text,
  // The console makes a link of it.
  url: (value, ...rest) =>
    typeof value === 'string' && /^(javascript|data|vbscript):/i.test(value.replace(/[^!-~]/g, ''))
      ? expected('a web address', value)
      : text(value, ...rest),
  integer: (value, field) =>
    Number.isSafeInteger(value)
      ? bounded(value as number, field)
      : expected('a whole number', value),
  decimal: (value, field) => bounded(parseNumber(value), field),
  boolean: (value) =>
    typeof value === 'boolean' || value === 0 || value === 1
      ? Boolean(value)
      : expected('true or false', value),
  date: (value) => dateKind.parse(value),
  datetime: parseMoment,
  json(value, { validation_schema: schema }) {
    const violations = schema ? violationsOf(schema, value) : [];
    if (violations.length > 0) throw new InvalidValue(violations.join(' '));
    return value;
  },
  select: choice,
  multiselect: listOf(choice),
  object: reference,
  multiobject: listOf(reference),
};

export const TEXT_TYPES: readonly string[] = ['text', 'longtext', 'url'];

export function isUnset(value: unknown): boolean {
  return (value ?? '') === '' || (Array.isArray(value) && value.length === 0);
}

/** Gives a function that checks and normalises a value of one of these fields. It throws `InvalidValue`. */
export async function valueParser(
  context: Context,
  fields: readonly CustomField[],
): Promise<(field: CustomField, value: Json) => Json> {
  const sets = await rowsById(
    context,
    customFieldChoiceSet,
    fields.map(({ choice_set_id }) => choice_set_id),
  );
  const offers = new Map([...sets].map(([id, set]) => [id, offeredBy(set)]));
  return (field, value) => {
    const keepsBlank = field.type === 'json' || TEXT_TYPES.includes(field.type);
    if (value === null || (value === '' && !keepsBlank)) return null;
    return PARSERS[field.type]!(
      value,
      field,
      offers.get(field.choice_set_id ?? 0) ?? (() => false),
    );
  };
}
