import { bigint, index, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';

/** What a request took out of objects by deleting or narrowing a custom field, for its undo. */
export const droppedValues = pgTable(
  'extras_droppedvalue',
  {
    request_id: uuid().notNull(),
    field_id: bigint({ mode: 'number' }).notNull(),
    object_type: text().notNull(),
    object_id: bigint({ mode: 'number' }).notNull(),
    value: jsonb().notNull(),
  },
  (table) => [index('extras_droppedvalue_request_idx').on(table.request_id)],
);
