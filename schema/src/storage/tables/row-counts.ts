import { bigint, pgTable, text } from 'drizzle-orm/pg-core';

/**
 * How many rows the table of each `plentiful` type has, as the sum of its rows here. Triggers keep
 * it, so it is exact in every snapshot. A backup leaves it out, since loading the tables refills it.
 */
export const rowCounts = pgTable('plinth_rowcount', {
  table_name: text().notNull(),
  change: bigint({ mode: 'number' }).notNull(),
});
