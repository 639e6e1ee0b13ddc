import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { is } from 'drizzle-orm';
import { PgTable } from 'drizzle-orm/pg-core';
import { NATURAL_COLLATION } from '../schema/src/index.ts';
import * as models from '../schema/src/models/index.ts';
import { declaredTables } from '../schema/src/storage/index.ts';

export const MIGRATIONS: string = fileURLToPath(new URL('../schema/migrations', import.meta.url));
const PLAIN_TABLES = new URL('../schema/src/storage/tables/', import.meta.url);

/** What the tables need and Drizzle cannot declare. */
export const FOUNDATIONS: readonly string[] = [
  'CREATE EXTENSION IF NOT EXISTS pg_trgm;',
  'CREATE EXTENSION IF NOT EXISTS btree_gist;',
  `CREATE COLLATION IF NOT EXISTS ${NATURAL_COLLATION} (provider = icu, locale = 'und-u-kn-true');`,
];

/** All but those of plugins, which have migrations of their own. */
export async function coreTables(): Promise<PgTable[]> {
  const files = readdirSync(PLAIN_TABLES).filter((file) => /(?<!\.test)\.ts$/.test(file));
  const modules = await Promise.all(
    files.map((file) => import(new URL(file, PLAIN_TABLES).href) as Promise<object>),
  );
  const plain = modules.flatMap(Object.values).filter((value) => is(value, PgTable));
  return [...declaredTables(Object.values(models)), ...plain];
}
