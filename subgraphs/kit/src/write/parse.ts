import {
  type Field,
  idKind,
  InvalidValue,
  isObject,
  type Model,
  quoted,
  textKind,
  type ValueField,
} from '@plinth/schema';
import { credentialsOf, isMask } from '../access/credentials.ts';
import { suggestion } from '../filter/suggest.ts';
import type { Batch, Item } from './batch.ts';

export const REQUIRED = 'This field is required.';

export const messageKind = textKind('text', { max: 200 });

export function isEmpty(value: unknown): boolean {
  return value === null || value === '' || (Array.isArray(value) && value.length === 0);
}

/** Checks one value as a write does, with the field's rules for null and blank. */
export function parseValue({ kind, nullable, required }: ValueField, given: unknown): unknown {
  const blank = given === '' && kind.family !== 'json';
  if (given === null || blank) {
    if (required) throw new InvalidValue(REQUIRED);
    if (nullable) return null;
    if (kind.choices && kind.blank !== undefined) return kind.blank;
    if (given === null) throw new InvalidValue('This field cannot be null.');
  }
  const value = kind.parse(given);
  if (required && isEmpty(value)) throw new InvalidValue(REQUIRED);
  return nullable && value === '' && kind.family !== 'json' ? null : value;
}

/** A complaint about a value that holds credentials must not repeat it. A mask is checked later. */
function parseStored(field: ValueField, given: unknown): unknown {
  if (isMask(given) && credentialsOf(field) && !field.credentials) return given;
  try {
    return parseValue(field, given);
  } catch (error) {
    if (!(error instanceof InvalidValue) || !credentialsOf(field)) throw error;
    throw new InvalidValue(error.message.replace(quoted(given), '(the given value)'));
  }
}

/** The field that a key of an input stands for: `site` for `site_id`, `tags` for `add_tags`. */
function fieldBehind(model: Model, key: string): Field | undefined {
  const tagging = model.features.has('tags') && (key === 'add_tags' || key === 'remove_tags');
  return model.fields.get(tagging ? 'tags' : (model.columns.get(key)?.field ?? key));
}

function parseEntry({ model, options }: Batch, item: Item, key: string, given: unknown): void {
  if (key === 'id') {
    item.id = given === null ? undefined : idKind.parse(given);
    return;
  }
  if (key === 'changelog_message') {
    item.message = messageKind.parse(given ?? '') || undefined;
    return;
  }
  const field = fieldBehind(model, key);
  if (!field || (field.hidden && !options.trusted)) {
    const known = [...model.fields].filter(([, { hidden }]) => !hidden).map(([name]) => name);
    throw new InvalidValue(`The type ${model.key} has no such field.${suggestion(key, known)}`);
  }
  const derived = ['path', 'tally', 'computed'].includes(field.role) && !('input' in field);
  if ((field.readOnly || derived) && !options.trusted)
    throw new InvalidValue('This field is read-only.');
  if (field.role === 'value') item.values[key] = parseStored(field, given);
  if (field.role === 'computed' && field.input) item.input[key] = parseValue(field.input, given);
}

/** Runs a step for one field of an item, and turns a refused value into the item's problem. */
export function checking(batch: Batch, item: Item, field: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    batch.refuse(item, field, error.message);
  }
}

/** Parses everything in the inputs but their links. */
export function parseInputs(batch: Batch, inputs: readonly unknown[]): void {
  for (const item of batch.items) {
    const input = inputs[item.index!];
    if (!isObject(input)) {
      batch.refuse(item, undefined, `Expected an object of fields, got ${quoted(input)}.`);
      continue;
    }
    for (const [key, given] of Object.entries(input)) {
      if (given !== undefined)
        checking(batch, item, key, () => parseEntry(batch, item, key, given));
    }
  }
}
