import { bigint, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';

/** What each named set of applied files created. A row outlives its object, which an undo may restore. */
export const appliedObjects = pgTable(
  'core_appliedobject',
  {
    set_name: text().notNull(),
    object_type: text().notNull(),
    object_id: bigint({ mode: 'number' }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.set_name, table.object_type, table.object_id] })],
);
