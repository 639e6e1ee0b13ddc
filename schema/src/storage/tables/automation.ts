import { sql } from 'drizzle-orm';
import {
  bigint,
  bigserial,
  boolean,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  timestamp,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { idColumnOf } from '../index.ts';

const moment = () => timestamp({ withTimezone: true, mode: 'string' });
const id = () => bigint({ mode: 'number' });

/** Background work. This row is the truth; graphile-worker's own only wakes a worker for it. */
export const tasks = pgTable(
  'core_task',
  {
    id: uuid().primaryKey(),
    kind: text().notNull(),
    name: text().notNull(),
    input: jsonb(),
    /** queued, started, finished, failed or cancelled. */
    status: text().notNull().default('queued'),
    job_id: id().references(() => idColumnOf('core.job'), { onDelete: 'cascade' }),
    object_type: text(),
    object_id: id(),
    /** No foreign key: the work of a deleted user must fail, not run as the system. */
    user_id: id(),
    request: jsonb().notNull(),
    /** Of the tasks with one key, only one waits for its first attempt. */
    key: text(),
    attempts: integer().notNull().default(0),
    /** Its changes are committed, so it must not run again. */
    done: boolean().notNull().default(false),
    worker: text(),
    result: jsonb(),
    error: text().notNull().default(''),
    created: moment().notNull().defaultNow(),
    due: moment().notNull().defaultNow(),
    started: moment(),
    ended: moment(),
  },
  (table) => [
    uniqueIndex('core_task_key_idx')
      .on(table.key)
      .where(sql`status = 'queued' and started is null`),
    index('core_task_open_idx')
      .on(table.kind)
      .where(sql`status in ('queued', 'started')`),
    index('core_task_job_idx').on(table.job_id),
    index('core_task_ended_idx').on(table.ended),
    index('core_task_object_idx').on(table.object_type, table.object_id, table.created),
  ],
);

/** What happened to objects that event rules watch, until the request that did it has ended. */
export const pendingEvents = pgTable(
  'extras_pendingevent',
  {
    id: bigserial({ mode: 'number' }).primaryKey(),
    request_id: uuid().notNull(),
    event: jsonb().notNull(),
  },
  (table) => [index('extras_pendingevent_request_idx').on(table.request_id)],
);

/** The source of a script module, and what loading it gave. */
export const scriptSources = pgTable('extras_scriptsource', {
  module_id: id()
    .primaryKey()
    .references(() => idColumnOf('extras.scriptmodule'), { onDelete: 'cascade' }),
  /** file, upload or data source. */
  origin: text().notNull(),
  source: text().notNull(),
  /** Text, because jsonb would lose the order of variables. */
  outline: text(),
  error: text(),
});
