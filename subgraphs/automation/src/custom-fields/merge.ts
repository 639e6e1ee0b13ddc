import {
  lock,
  prepare,
  rowsWhere,
  rule,
  suggestion,
  tableOf,
  type Tools,
  typed,
  type WriteHook,
} from '@plinth/kit';
import { type AnyRow, InvalidValue, type JsonObject, quoted } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { type CustomField, customFieldsOf, faultOf, valuesOf } from './definitions.ts';
import { linksToDeletedObjectsAreCleared, resolveObjects } from './references.ts';
import { isUnset, valueParser } from './values.ts';

const EXTENSIBLE = { feature: 'custom_fields' } as const;

const givenFor = ({ input }: Tools, row: AnyRow): JsonObject =>
  (input(row).custom_fields ?? {}) as JsonObject;

async function checkValues(
  tools: Tools,
  fields: readonly CustomField[],
  rows: readonly AnyRow[],
): Promise<void> {
  const { context, callerContext, before, refuse } = tools;
  const parse = await valueParser(context, fields);
  for (const field of fields) {
    const sound: AnyRow[] = [];
    for (const row of rows) {
      const given = Object.hasOwn(givenFor(tools, row), field.name);
      const values = valuesOf(row);
      try {
        if (given) values[field.name] = parse(field, values[field.name]!);
        // Nobody is asked for the values of what a write creates by itself, such as a device's ports.
        const asked = given || (!before(row) && callerContext.system === undefined);
        if (asked && field.required && isUnset(values[field.name]))
          throw new InvalidValue('This field is required.');
        if (given && values[field.name] !== null) sound.push(row);
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
        refuse(row, 'custom_fields', faultOf(field, error.message));
      }
    }
    await resolveObjects(tools, field, sound);
  }
}

/** A new object starts from the defaults, and a write changes only the values that it gives. */
const valuesAreMergedAndChecked = prepare(EXTENSIBLE, async (rows, tools) => {
  const { context, model, before, input, refuse } = tools;
  const affected = rows.filter((row) => !before(row) || input(row).custom_fields);
  if (affected.length === 0) return;
  const fields = await customFieldsOf(context, model);
  const names = fields.map(({ name }) => name);
  const defaults = Object.fromEntries(fields.map((field) => [field.name, field.default]));
  for (const row of affected) {
    const given = givenFor(tools, row);
    for (const name of Object.keys(given).filter((key) => !names.includes(key))) {
      const message = `There is no custom field ${quoted(name)} for ${model.plural}.`;
      refuse(row, 'custom_fields', message + suggestion(name, names));
    }
    row.custom_field_data = { ...(before(row) ? {} : defaults), ...valuesOf(row), ...given };
  }
  await checkValues(tools, fields, affected);
});

/** Each unique field, with the rows that take a new value in it. */
async function claimsOf(rows: readonly AnyRow[], tools: Tools): Promise<[CustomField, AnyRow[]][]> {
  const affected = rows.filter(
    (row) => tools.changed(row, 'custom_field_data') && Object.keys(valuesOf(row)).length > 0,
  );
  if (affected.length === 0) return [];
  const fields = (await customFieldsOf(tools.context, tools.model)).filter(({ unique }) => unique);
  return fields.map((field) => {
    const held = (row?: AnyRow): string | undefined =>
      JSON.stringify(row && valuesOf(row)[field.name]);
    const claims = (row: AnyRow): boolean =>
      !isUnset(valuesOf(row)[field.name]) && held(row) !== held(tools.before(row));
    return [field, affected.filter(claims)];
  });
}

const claimsTakeTurns = lock(EXTENSIBLE, async (rows, tools) =>
  (await claimsOf(rows, tools))
    .filter(([, claiming]) => claiming.length > 0)
    .map(([field]) => `custom-field:${field.id}:${tools.model.key}`),
);

const uniqueValuesAreUnique = rule(EXTENSIBLE, async (rows, tools) => {
  for (const [field, claiming] of await claimsOf(rows, tools)) {
    const key = typed(field.name, 'text');
    const repeated = sql`t.custom_field_data -> ${key} in (
      select custom_field_data -> ${key} from ${tableOf(tools.model)} group by 1 having count(*) > 1)`;
    for (const row of await rowsWhere(tools, claiming, repeated))
      tools.refuse(
        row,
        'custom_fields',
        faultOf(field, `Another ${tools.model.name} has this value.`),
      );
  }
});

export const customValueHooks: readonly WriteHook[] = [
  valuesAreMergedAndChecked,
  claimsTakeTurns,
  uniqueValuesAreUnique,
  linksToDeletedObjectsAreCleared,
];
