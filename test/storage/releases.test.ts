import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { bundledMigrations, migrate, openRuntime, startServer } from '@plinth/gateway';
import { connect, type Database, type Runtime, wakingFor } from '@plinth/kit';
import { allModels } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { copyTarget } from '../../gateway/src/backup/archive.ts';
import { readBackup } from '../../gateway/src/backup/read.ts';
import { restoreBackup } from '../../gateway/src/backup/restore.ts';
import { BUNDLED, MAJOR, programsOf } from '../../gateway/src/database/postgres-programs.ts';
import { type BackupFacts, RELEASED_BACKUPS } from '../../scripts/released-data.ts';
import { until } from '../background/waiting.ts';
import { createClient } from '../harness/client.ts';
import { createDatabase, type Data } from '../harness/index.ts';

/** Tables whose released rows a later migration or start changes on purpose. */
const RESHAPED = ['core_objecttype'];

async function contentsOf(file: string) {
  const { manifest, entries } = await readBackup(file);
  const [rows, files] = [new Map<string, string>(), new Map<string, Buffer>()];
  for await (const [name, bytes] of entries) {
    const [kind, table] = name.split('/');
    if (kind === 'tables') rows.set(table, (rows.get(table) ?? '') + bytes);
    else files.set(name, bytes);
  }
  const targetOf = (table: string) => copyTarget(table, manifest.tables[table].columns);
  return { manifest, rows, files, targetOf };
}

type Contents = Awaited<ReturnType<typeof contentsOf>>;

async function environmentWith(data: Data) {
  const { environment, drop } = await createDatabase(data);
  onTestFinished(drop);
  return environment;
}

async function open(environment: Record<string, string>) {
  const runtime = await openRuntime({ environment });
  onTestFinished(() => runtime.close());
  return runtime;
}

/** The database and the data folder as the release left them, made without the restore. */
async function layOut({ manifest, rows, files, targetOf }: Contents, db: Database, folder: string) {
  const released = manifest.migrations.map(({ name }) => name);
  await migrate(db, {
    migrations: bundledMigrations().filter(({ name }) => released.includes(name)),
  });
  await db.rows(sql`truncate core_objecttype cascade`);
  for (const { name, checksum } of manifest.migrations)
    await db.rows(sql`update plinth_migration set checksum = ${checksum} where name = ${name}`);
  for (const [table, lines] of rows) {
    const input = await db.client.unsafe(`copy ${targetOf(table)} from stdin`).writable();
    await pipeline(Readable.from([lines]), input);
  }
  for (const [name, value] of Object.entries(manifest.sequences))
    await db.rows(sql`select setval(${name}::regclass, ${value}::bigint)`);
  for (const [name, bytes] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
}

async function expectEveryRow({ rows, targetOf }: Contents, db: Database) {
  const sorted = (lines: string) => lines.split('\n').sort();
  for (const [table, lines] of rows) {
    if (RESHAPED.includes(table)) continue;
    const held = await db.transaction(async (reader) => {
      await reader.rows(sql`set local timezone = 'UTC'`);
      return text(await reader.client.unsafe(`copy ${targetOf(table)} to stdout`).readable());
    });
    expect(sorted(held), table).toEqual(sorted(lines));
  }
}

async function expectItToWork(runtime: Runtime, { manifest }: Contents, facts: BackupFacts) {
  const server = await startServer(runtime, { host: '127.0.0.1', port: 0 });
  onTestFinished(() => server.close());
  const { authorization, username, password, secret, image, job } = facts;
  const { rest, graphql } = createClient({ url: server.url, runtime }, async () => authorization);

  for (const { table, rest: endpoint } of allModels()) {
    if (!endpoint || !manifest.tables[table]?.rows) continue;
    const { status, body } = await rest('GET', `${endpoint.path}?limit=3`);
    expect([table, status, body.count > 0]).toEqual([table, 200, true]);
  }
  expect((await rest('POST', '/api/v1/auth/token', { username, password })).status).toBe(200);
  expect((await graphql('{ search(q: "oslo type:site") { display } }')).search).toEqual([
    { display: 'Oslo' },
  ]);

  const picture = await fetch(server.url + image.path, { headers: { authorization } });
  expect(Buffer.from(await picture.arrayBuffer()).toString('base64')).toBe(image.base64);

  const issued = await rest('POST', '/api/secrets/get-session-key/', {
    private_key: facts.privateKey,
  });
  const unlocked = { 'x-session-key': issued.body.session_key };
  const read = await rest('GET', `/api/secrets/secrets/${secret.id}/`, undefined, unlocked);
  expect(read.body.plaintext).toBe(secret.plaintext);

  const created = await rest('POST', '/api/dcim/sites/', { name: 'Next', slug: 'next' });
  expect(created.body.id).toBeGreaterThan(manifest.tables.dcim_site.rows);

  const jobNow = async () => (await rest('GET', `/api/core/jobs/${job.id}/`)).body;
  await until(async () => (await jobNow()).completed);
  expect((await jobNow()).data.output).toBe(job.output);
}

const releases = readdirSync(RELEASED_BACKUPS)
  .filter((file) => file.endsWith('.json'))
  .map((file) => file.replace(/\.json$/, ''));

describe.each(releases)('the data of the release %s', { timeout: 300_000 }, (release) => {
  const file = join(RELEASED_BACKUPS, `${release}.tar.gz`);
  const facts = JSON.parse(readFileSync(join(RELEASED_BACKUPS, `${release}.json`), 'utf8'));

  it('is restored whole from its backup', async () => {
    const [runtime, contents] = [
      await open(await environmentWith('migrated')),
      await contentsOf(file),
    ];
    await restoreBackup(runtime, file);
    await expectEveryRow(contents, runtime.db);
    await expectItToWork(runtime, contents, facts);
  });

  it('is migrated in its database by a start', async () => {
    const [environment, contents] = [await environmentWith('blank'), await contentsOf(file)];
    const pool = connect(environment.DATABASE_URL);
    await pool
      .transaction((db) => layOut(contents, db, environment.PLINTH_DATA_DIR))
      .finally(() => pool.close());
    const runtime = await open(environment);
    expect(await runtime.db.rows(sql`select from plinth_migration`)).toHaveLength(
      bundledMigrations().length,
    );
    await expectEveryRow(contents, runtime.db);
    // The queue's own tables are not in a backup.
    await runtime.db.rows(wakingFor(sql`select * from core_task`));
    await expectItToWork(runtime, contents, facts);
  });

  it('lies in a folder that the embedded PostgreSQL can still open', () => {
    expect(MAJOR).toBe(facts.postgres);
    expect(() => programsOf(BUNDLED)).not.toThrow();
  });
});
