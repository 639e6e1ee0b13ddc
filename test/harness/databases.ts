import { randomBytes } from 'node:crypto';
import { cpSync, rmSync, statSync } from 'node:fs';
import { bundledMigrations, importNetbox, openRuntime } from '@plinth/gateway';
import { createUser } from '@plinth/identity';
import { type Runtime, systemContext } from '@plinth/kit';
import type postgres from 'postgres';
import { inject } from 'vitest';
import { administer, cacheFolder, digestOf, touch, urlOf } from './postgres.ts';
import { REFERENCE_PEPPERS, referencePath } from './reference.ts';

/** `blank` has no tables, `migrated` no rows, `empty` only the administrator. The rest are dumps. */
export type Data = 'blank' | 'migrated' | 'empty' | 'demo' | 'rich';

export const PASSWORD = 'Correct-Horse-Battery-42';

export const isDump = (data: Data) => data === 'demo' || data === 'rich';

const dumpOf = (data: Data) => referencePath('data', `${data}.sql.gz`);

function environmentOf(database: string, data: Data): Record<string, string> {
  return {
    DATABASE_URL: urlOf(inject('postgresUrl'), database),
    PLINTH_DATA_DIR: cacheFolder('data', database),
    LOG_LEVEL: process.env.LOG_LEVEL ?? 'error',
    ...(isDump(data) && { API_TOKEN_PEPPERS: REFERENCE_PEPPERS }),
  };
}

async function fill(runtime: Runtime, data: Data) {
  if (data === 'empty') {
    const admin = { username: 'admin', password: PASSWORD, superuser: true };
    await createUser(systemContext(runtime, 'test'), admin);
  }
  if (isDump(data)) {
    await importNetbox(runtime, dumpOf(data));
  }
}

async function copy(sql: postgres.Sql, from: string, to: string) {
  await sql`create database ${sql(to)} template ${sql(from)} strategy file_copy`;
  await touch(sql, to);
  // Keys that were generated for the original must open the copy too.
  cpSync(cacheFolder('data', from), cacheFolder('data', to), { recursive: true });
}

/** The name of a database that holds the data, made by whichever run needs it first. */
async function seed(sql: postgres.Sql, data: Data): Promise<string> {
  if (data === 'blank') return 'template0';
  // Every copy of a template from another ICU would rebuild its indexes.
  const [icu] = await sql`select pg_collation_actual_version('"und-x-icu"'::regcollation)`;
  const name = `seed_${data}_${digestOf(
    icu,
    bundledMigrations().map(({ checksum }) => checksum),
    isDump(data) && [inject('sourceDigest'), statSync(dumpOf(data)).size],
  )}`;
  await sql`select pg_advisory_lock(hashtext(${name}))`;
  const found = await sql`select from pg_database where datname = ${name}`;
  if (found.length === 0) {
    const draft = `${name}_draft`;
    await sql`drop database if exists ${sql(draft)} with (force)`;
    await copy(sql, await seed(sql, data === 'migrated' ? 'blank' : 'migrated'), draft);
    const runtime = await openRuntime({ environment: environmentOf(draft, data) });
    await fill(runtime, data).finally(() => runtime.close());
    cpSync(runtime.dataDir, cacheFolder('data', name), { recursive: true });
    rmSync(runtime.dataDir, { recursive: true });
    await sql`alter database ${sql(draft)} rename to ${sql(name)}`;
  }
  await touch(sql, name);
  await sql`select pg_advisory_unlock(hashtext(${name}))`;
  return name;
}

/** A database and a data folder of one's own, as the settings that select them. */
export async function createDatabase(data: Data = 'empty') {
  const server = inject('postgresUrl');
  const name = `test_${randomBytes(8).toString('hex')}`;
  await administer(server, async (sql) => copy(sql, await seed(sql, data), name));
  const environment = environmentOf(name, data);
  return {
    environment,
    async drop() {
      await administer(server, (sql) => sql`drop database ${sql(name)} with (force)`);
      rmSync(environment.PLINTH_DATA_DIR!, { recursive: true, force: true });
    },
  };
}
