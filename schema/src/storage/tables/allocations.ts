import { bigint, index, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';

/** What each idempotency key was given, for as long as the object exists. */
export const allocationReceipts = pgTable(
  'ipam_allocationreceipt',
  {
    /** 0 where no user asked. */
    user_id: bigint({ mode: 'number' }).notNull(),
    key: text().notNull(),
    place: integer().notNull(),
    /** A hash of the request, to tell a retry from another use of the key. */
    fingerprint: text().notNull(),
    object_type: text().notNull(),
    object_id: bigint({ mode: 'number' }).notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.user_id, table.key, table.place] }),
    index('ipam_allocationreceipt_object_idx').on(table.object_id, table.object_type),
  ],
);
