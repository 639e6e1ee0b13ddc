import { cached, type Context } from '@plinth/kit';
import type { AnyRow, JsonObject, Model, RowOf } from '@plinth/schema';
import type { customField } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';

export type CustomField = RowOf<typeof customField>;

export function allCustomFields(context: Context): Promise<CustomField[]> {
  return cached(context, allCustomFields, () =>
    context.db.rows<CustomField>(
      sql`select * from extras_customfield order by group_name, weight, name`,
      { prepare: true, lookupFor: context.request },
    ),
  );
}

/** The custom fields of a type. Whoever may view an object may see which ones it has. */
export async function customFieldsOf(context: Context, model: Model): Promise<CustomField[]> {
  return (await allCustomFields(context)).filter((field) => field.object_types.includes(model.key));
}

export function valuesOf(row: AnyRow): JsonObject {
  return row.custom_field_data as JsonObject;
}

export function faultOf({ name }: CustomField, message: string): string {
  return `${name}: ${message}`;
}
