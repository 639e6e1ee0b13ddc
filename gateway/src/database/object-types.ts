import { type Database, typed } from '@plinth/kit';
import { allModels } from '@plinth/schema';
import { sql } from 'drizzle-orm';

/**
 * Gives every declared type a row in core_objecttype. Rows of other types stay, since change
 * records may name a type from an import, or from a plugin that is switched off.
 */
export async function syncObjectTypes(db: Database): Promise<void> {
  const keys = allModels().map(({ key }) => key);
  await db.rows(sql`
    insert into core_objecttype (key, app_label, model)
    select key, split_part(key, '.', 1), split_part(key, '.', 2)
    from unnest(${typed(keys, 'text[]')}) key
    where key not in (select key from core_objecttype)
    order by key`);
}
