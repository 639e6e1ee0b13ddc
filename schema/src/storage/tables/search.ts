import { sql } from 'drizzle-orm';
import { bigint, customType, index, integer, pgTable, text } from 'drizzle-orm/pg-core';

/** Compared byte by byte, so that all values with one prefix lie together in an index. */
const bytewise = customType<{ data: string }>({ dataType: () => 'text collate ucs_basic' });

/** One row for each searched value that is not empty. */
export const searchEntries = pgTable(
  'search_entry',
  {
    object_id: bigint({ mode: 'number' }).notNull(),
    weight: integer().notNull(),
    object_type: bytewise().notNull(),
    field: bytewise().notNull(),
    value: text().notNull(),
    /** The value without case and accents. */
    folded: bytewise().notNull(),
    /** The start of that, short enough for a B-tree. */
    head: bytewise().notNull(),
  },
  (table) => [
    index('search_entry_object_idx').on(table.object_id, table.object_type),
    index('search_entry_rank_idx').on(
      table.weight,
      table.object_type,
      table.head,
      table.object_id,
      table.field,
    ),
    // Every search reads the whole pending list, so it is kept short.
    index('search_entry_folded_idx')
      .using('gin', sql`${table.folded} gin_trgm_ops`)
      .with({ gin_pending_list_limit: 512 }),
  ],
);

/** What each type's entries were made from. A type whose declaration differs is indexed again. */
export const searchRecipes = pgTable('search_recipe', {
  object_type: text().primaryKey(),
  recipe: text().notNull(),
});
