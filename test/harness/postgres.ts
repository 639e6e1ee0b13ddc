import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import postgres from 'postgres';

declare module 'vitest' {
  interface ProvidedContext {
    /** The embedded PostgreSQL that all test files share. */
    postgresUrl: string;
    /** Changes whenever a source file that shapes a loaded database does. */
    sourceDigest: string;
  }
}

/** Runs that overlap share what is in here, the running PostgreSQL included. */
export function cacheFolder(...parts: string[]) {
  const cache = fileURLToPath(new URL('../../node_modules/.cache/plinth-test', import.meta.url));
  const folder = join(cache, ...parts);
  mkdirSync(folder, { recursive: true });
  return folder;
}

export function digestOf(...parts: unknown[]) {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}

export function urlOf(serverUrl: string, database: string) {
  return new URL(database, serverUrl).href;
}

export async function administer<T>(serverUrl: string, work: (sql: postgres.Sql) => Promise<T>) {
  const sql = postgres(urlOf(serverUrl, 'postgres'), { max: 1, onnotice: () => {} });
  return work(sql).finally(() => sql.end());
}

/** Notes the time of use, by which later runs find what is left over. */
export async function touch(sql: postgres.Sql, database: string) {
  await sql.unsafe(`comment on database ${database} is '${Date.now()}'`);
}
