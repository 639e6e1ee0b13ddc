import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundledMigrations, migrate } from '@plinth/gateway';
import { connect } from '@plinth/kit';
import { allModels } from '@plinth/schema';
import { declaredTables, uniqueIndexName } from '@plinth/schema/storage';
import { sql } from 'drizzle-orm';
import { expect, it, onTestFinished } from 'vitest';
import { pendingStatements, writeMigration } from '../../gateway/src/database/migration-plan.ts';
import { enabledPlugins } from '../../gateway/src/subgraphs.ts';
import { coreTables, MIGRATIONS } from '../../scripts/core-tables.ts';
import { createDatabase, type Data } from '../harness/index.ts';

async function poolOn(data: Data) {
  const { environment, drop } = await createDatabase(data);
  const pool = connect(environment.DATABASE_URL!);
  onTestFinished(() => pool.close().then(drop));
  return pool;
}

const after = (statements: string) => [
  ...bundledMigrations(),
  { name: '9999_later', checksum: 'later', statements },
];

it('has a migration for every declared table (npm run migration -- NAME writes one)', async () => {
  expect(await pendingStatements(MIGRATIONS, await coreTables())).toEqual([]);
  for (const { folder, models = [] } of enabledPlugins)
    expect(await pendingStatements(`${folder}/migrations`, declaredTables(models))).toEqual([]);
});

it('squashes migrations only while none of them is released', async () => {
  const { folder, models = [] } = enabledPlugins[0];
  const copy = mkdtempSync(join(tmpdir(), 'plinth-migrations-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  cpSync(join(folder, 'migrations'), copy, { recursive: true });
  const squash = () => writeMigration(copy, declaredTables(models), { name: 'all', squash: true });
  await expect(squash()).rejects.toThrow('lists released migrations');
  expect(readdirSync(copy)).toEqual(readdirSync(join(folder, 'migrations')));
  rmSync(join(copy, 'released.txt'));
  await squash();
  expect(readdirSync(copy)).toEqual(['0001_all.sql', 'snapshot.json']);
});

it('migrates once when several processes start together', async () => {
  const pool = await poolOn('blank');
  const applied: string[] = [];
  await Promise.all(
    [1, 2, 3].map(() => migrate(pool, { onMigration: (name) => applied.push(name) })),
  );
  expect(applied).toEqual(bundledMigrations().map(({ name }) => name));
  expect(await pool.rows(sql`select from core_objecttype`)).toHaveLength(allModels().length);
});

it('leaves a database from a newer release untouched', async () => {
  const pool = await poolOn('migrated');
  await migrate(pool, { migrations: after('select 1') });
  await pool.rows(sql`delete from core_objecttype`);
  await expect(migrate(pool)).rejects.toThrow(/newer release.*9999_later/);
  expect(await pool.rows(sql`select from core_objecttype`)).toHaveLength(0);
});

it('keeps nothing of a migration that fails halfway', async () => {
  const pool = await poolOn('migrated');
  const migrations = after('create table half (id int); select 1 / 0');
  await expect(migrate(pool, { migrations })).rejects.toThrow(
    /9999_later failed.*division by zero/,
  );
  expect(await pool.rows(sql`select from pg_tables where tablename = 'half'`)).toHaveLength(0);
});

it("refuses to move into NetBox's own database", async () => {
  const pool = await poolOn('blank');
  await pool.rows(sql`create table django_migrations (id int)`);
  await expect(migrate(pool)).rejects.toThrow('plinth import netbox');
});

it('defers every foreign key, and names every unique index as the pipeline expects', async () => {
  const pool = await poolOn('migrated');
  const keys = await pool.rows(sql`select condeferred from pg_constraint where contype = 'f'`);
  expect(new Set(keys.map(({ condeferred }) => condeferred))).toEqual(new Set([true]));
  const indexes = await pool.rows(
    sql`select indexrelid::regclass::text from pg_index where indisunique`,
  );
  const expected = allModels().flatMap((model) =>
    model.unique.map((one) => uniqueIndexName(model, one)),
  );
  expect(indexes.map(({ indexrelid }) => indexrelid)).toEqual(expect.arrayContaining(expected));
});
