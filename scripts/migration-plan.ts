import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as DrizzleKit from 'drizzle-kit/api';
import { getTableName, is } from 'drizzle-orm';
import { PgTable } from 'drizzle-orm/pg-core';
import { NATURAL_COLLATION } from '../schema/src/index.ts';
import { declaredTables } from '../schema/src/storage/index.ts';

// Its ES module build calls `require`, which ES modules do not have.
const kit = createRequire(import.meta.url)('drizzle-kit/api') as typeof DrizzleKit;

export type Snapshot = ReturnType<typeof kit.generateDrizzleJson>;

export const MIGRATIONS = new URL('../schema/migrations/', import.meta.url);
/** The tables as the last migration leaves them. */
export const SNAPSHOT = new URL('snapshot.json', MIGRATIONS);
const PLAIN_TABLES = new URL('../schema/src/storage/tables/', import.meta.url);

/** What the tables need and Drizzle cannot declare. */
export const FOUNDATIONS: readonly string[] = [
  'CREATE EXTENSION IF NOT EXISTS pg_trgm;',
  'CREATE EXTENSION IF NOT EXISTS btree_gist;',
  `CREATE COLLATION IF NOT EXISTS ${NATURAL_COLLATION} (provider = icu, locale = 'und-u-kn-true');`,
];

export function snapshotOf(tables: readonly PgTable[]): Snapshot {
  const byName = tables.map((table) => [getTableName(table), table] as const);
  byName.sort(([a], [b]) => (a < b ? -1 : 1));
  const snapshot = kit.generateDrizzleJson(Object.fromEntries(byName));
  // A random ID would make every run look like a change.
  return JSON.parse(JSON.stringify({ ...snapshot, id: snapshot.prevId })) as Snapshot;
}

export async function declaredSnapshot(): Promise<Snapshot> {
  const files = readdirSync(PLAIN_TABLES).filter((file) => /(?<!\.test)\.ts$/.test(file));
  const modules = await Promise.all(
    files.map((file) => import(new URL(file, PLAIN_TABLES).href) as Promise<object>),
  );
  const plain = modules.flatMap(Object.values).filter((value) => is(value, PgTable));
  return snapshotOf([...declaredTables(), ...plain]);
}

export function migratedSnapshot(): Snapshot {
  return JSON.parse(readFileSync(SNAPSHOT, 'utf8')) as Snapshot;
}

/** Foreign keys are checked at commit, so that rows which point at each other can be written. */
export async function statementsBetween(from: Snapshot, to: Snapshot): Promise<string[]> {
  const statements = await kit.generateMigration(from, to);
  return statements.map((statement) =>
    statement
      .trim()
      .replace(' REFERENCES "public".', ' REFERENCES ')
      .replace(' ON DELETE no action', '')
      .replace(/( FOREIGN KEY .*) ON UPDATE no action;$/, '$1 DEFERRABLE INITIALLY DEFERRED;')
      .replace(/( AS IDENTITY) \(sequence name .*\)/, '$1'),
  );
}
