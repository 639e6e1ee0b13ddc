import { type Context, displaysOf, provide, type Provider, rowsById } from '@plinth/kit';
import { type AnyRow, findModel, type Json, type JsonObject, modelsIn } from '@plinth/schema';
import { type CustomField, customFieldsOf } from './definitions.ts';

type Present = (value: Json) => unknown;

const storedValue = (row: AnyRow, name: string): Json => {
  const data = row.custom_field_data as JsonObject;
  return Object.hasOwn(data, name) ? data[name]! : null;
};

/** Shows linked objects in a brief form, and hidden ones by their ID alone. */
async function presenterOf(
  context: Context,
  field: CustomField,
  rows: readonly AnyRow[],
): Promise<Present> {
  const target = findModel(field.related_object_type ?? '');
  if (!target) return (value) => value;
  const ids = rows.flatMap((row) => storedValue(row, field.name) as number[]);
  const plain = (target.brief ?? []).filter((name) => target.columns.has(name));
  const found = [
    ...(
      await rowsById(context, target, ids.filter(Number.isSafeInteger), { select: plain })
    ).values(),
  ];
  const displays = await displaysOf(context, target, found);
  const briefs = new Map<unknown, object>(
    found.map((row, place) => {
      const url = target.rest && `${context.request.origin}${target.rest.path}${row.id}/`;
      return [row.id, { ...row, url, display: displays[place] }];
    }),
  );
  const one: Present = (id) => (id === null ? null : (briefs.get(id) ?? { id }));
  return (value) => (Array.isArray(value) ? value.map(one) : one(value));
}

export const customFieldValues: Provider = provide(
  modelsIn({ feature: 'custom_fields' }),
  'custom_fields',
  ['custom_field_data'],
  async (rows, context, model) => {
    const fields = await customFieldsOf(context, model);
    return rows.map((row) =>
      Object.fromEntries(fields.map(({ name }) => [name, storedValue(row, name)])),
    );
  },
);

export const expandedCustomFieldValues: Provider = provide(
  modelsIn({ feature: 'custom_fields' }),
  'custom_fields_expanded',
  ['custom_field_data'],
  async (rows, context, model) => {
    const fields = await customFieldsOf(context, model);
    const presenters = await Promise.all(fields.map((field) => presenterOf(context, field, rows)));
    return rows.map((row) =>
      Object.fromEntries(
        fields.map(({ name }, place) => [name, presenters[place]!(storedValue(row, name))]),
      ),
    );
  },
);
