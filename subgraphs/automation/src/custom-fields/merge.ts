import { prepare, suggestion, type WriteHook } from '@plinth/kit';
import { type JsonObject, quoted } from '@plinth/schema';
import { customFieldsOf } from './definitions.ts';

/** A new object starts from the defaults, and a write changes only the values that it gives. */
export const customValuesAreMerged: WriteHook = prepare(
  { feature: 'custom_fields' },
  async (rows, { context, model, before, input, refuse }) => {
    const affected = rows.filter((row) => !before(row) || input(row).custom_fields);
    if (affected.length === 0) return;
    const fields = await customFieldsOf(context, model);
    const names = fields.map(({ name }) => name);
    const defaults = Object.fromEntries(fields.map((field) => [field.name, field.default]));
    for (const row of affected) {
      const given = (input(row).custom_fields ?? {}) as JsonObject;
      for (const name of Object.keys(given).filter((key) => !names.includes(key))) {
        const message = `There is no custom field ${quoted(name)} for ${model.plural}.`;
        refuse(row, 'custom_fields', message + suggestion(name, names));
      }
      const held = row.custom_field_data as JsonObject;
      row.custom_field_data = { ...(before(row) ? {} : defaults), ...held, ...given };
    }
  },
);
