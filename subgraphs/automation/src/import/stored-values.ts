import { type Context, loadManyLinks, providerOf, rowsById } from '@plinth/kit';
import type { AnyRow, ComputedField, Field, Model } from '@plinth/schema';

/** A field without a column that can be both read and written, such as the ends of a cable. */
export function isProvidedInput(name: string, field: Field): field is ComputedField {
  const both = field.role === 'computed' && !!field.input && !field.writeOnly;
  return both && !field.confidential && name !== 'custom_fields';
}

/** The rows that the caller may view, with all else that a file can say of them. */
export async function storedValues(
  context: Context,
  model: Model,
  ids: readonly number[],
): Promise<Map<number, AnyRow>> {
  const found = await rowsById(context, model, ids);
  const rows = [...found.values()];
  await loadManyLinks(context, model, rows);
  for (const [name, field] of rows.length > 0 ? model.fields : []) {
    const provider = isProvidedInput(name, field) && providerOf(context.runtime, model, name);
    const values = provider ? await provider.load(rows, context, model) : [];
    values.forEach((value, at) => (rows[at]![name] = value));
  }
  return found;
}
