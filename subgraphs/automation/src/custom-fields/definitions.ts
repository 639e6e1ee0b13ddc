import { cached, type Context } from '@plinth/kit';
import type { Model, RowOf } from '@plinth/schema';
import type { customField } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';

export type CustomField = RowOf<typeof customField>;

/** The custom fields of a type. Whoever may view an object may see which ones it has. */
export async function customFieldsOf(context: Context, model: Model): Promise<CustomField[]> {
  const all = await cached(context, customFieldsOf, () =>
    context.db.rows<CustomField>(
      sql`select * from extras_customfield order by group_name, weight, name`,
      { prepare: true },
    ),
  );
  return all.filter((field) => field.object_types.includes(model.key));
}
