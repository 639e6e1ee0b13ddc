import {
  InvalidInput,
  parseParams,
  prepare,
  rowsById,
  schemaFault,
  type Tools,
  type WriteHook,
} from '@plinth/kit';
import { findModel, InvalidValue, isObject } from '@plinth/schema';
import { customField } from '@plinth/schema/models';
import type { CustomField } from './definitions.ts';
import { patternFault } from './patterns.ts';
import { isUnset, TEXT_TYPES, valueParser } from './values.ts';

type Fault = readonly [field: string, message: string | false | null | undefined];

const NUMBERS = ['integer', 'decimal'];
const SELECTIONS = ['select', 'multiselect'];
const OBJECTS = ['object', 'multiobject'];

function faultsOf(field: CustomField, old: CustomField | undefined): Fault[] {
  const {
    type,
    validation_minimum: low,
    validation_maximum: high,
    related_object_filter: filter,
  } = field;
  const onlyFor = (types: readonly string[], value: unknown, what: string): string | false =>
    !isUnset(value) &&
    !types.includes(type) &&
    `Only fields of the types ${types.join(', ')} take ${what}.`;
  const neededBy = (types: readonly string[], value: unknown): string | false =>
    isUnset(value) && types.includes(type) && `A field of the type ${type} needs this.`;
  return [
    ['type', old && old.type !== type && 'It cannot be changed. Create another field instead.'],
    ['type', onlyFor(OBJECTS, field.related_object_type, 'a related object type')],
    ['validation_minimum', onlyFor(NUMBERS, low, 'a minimum')],
    ['validation_maximum', onlyFor(NUMBERS, high, 'a maximum')],
    [
      'validation_maximum',
      low !== null && high !== null && high < low && 'It is below the minimum.',
    ],
    ['validation_regex', onlyFor(TEXT_TYPES, field.validation_regex, 'a pattern')],
    ['validation_regex', patternFault(field.validation_regex)],
    ['validation_schema', onlyFor(['json'], field.validation_schema, 'a schema')],
    ['validation_schema', field.validation_schema !== null && schemaFault(field.validation_schema)],
    ['unique', field.unique && type === 'boolean' && 'A boolean cannot be unique.'],
    ['choice_set', neededBy(SELECTIONS, field.choice_set_id)],
    ['choice_set', onlyFor(SELECTIONS, field.choice_set_id, 'a choice set')],
    ['related_object_type', neededBy(OBJECTS, field.related_object_type)],
    ['related_object_filter', onlyFor(OBJECTS, filter, 'a filter')],
    [
      'related_object_filter',
      filter !== null && !isObject(filter) && 'Expected an object such as {"status": "active"}.',
    ],
  ];
}

async function checkFilter(
  field: CustomField,
  { context, refuse }: Tools<CustomField>,
): Promise<void> {
  const target = findModel(field.related_object_type ?? '');
  try {
    if (target) await parseParams(context, target, field.related_object_filter);
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    refuse(field, 'related_object_filter', error.message);
  }
}

async function checkDefault(
  field: CustomField,
  { context, refuse }: Tools<CustomField>,
): Promise<void> {
  try {
    field.default = (await valueParser(context, [field]))(field, field.default);
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    return refuse(field, 'default', error.message);
  }
  const target = findModel(field.related_object_type ?? '');
  if (!target || field.default === null) return;
  const ids = [field.default].flat() as number[];
  if ((await rowsById(context, target, ids, { select: [] })).size < ids.length)
    refuse(field, 'default', `Give the ID of an existing ${target.name}.`);
}

export const settingsSuitTheType: WriteHook = prepare(customField, async (fields, tools) => {
  for (const field of fields) {
    const faults = faultsOf(field, tools.before(field)).filter(([, message]) => message);
    for (const [name, message] of faults) tools.refuse(field, name, message as string);
    if (faults.length > 0) continue;
    if (tools.changed(field, 'related_object_type', 'related_object_filter'))
      await checkFilter(field, tools);
    if (field.default !== null) await checkDefault(field, tools);
  }
});
