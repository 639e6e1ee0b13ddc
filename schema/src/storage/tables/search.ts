import { bigint, index, integer, pgTable, text } from 'drizzle-orm/pg-core';

/** One row for each searched value that is not empty. */
export const searchEntries = pgTable(
  'search_entry',
  {
    object_type: text().notNull(),
    object_id: bigint({ mode: 'number' }).notNull(),
    field: text().notNull(),
    weight: integer().notNull(),
    value: text().notNull(),
  },
  (table) => [
    index('search_entry_object_idx').on(table.object_id, table.object_type),
    index('search_entry_value_idx').using('gin', table.value.op('gin_trgm_ops')),
  ],
);
