import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Database } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { installedPath } from '../installation.ts';
import { OperatorError } from '../operator-error.ts';
import { enabledPlugins } from '../subgraphs.ts';
import { syncObjectTypes } from './object-types.ts';

export interface Migration {
  readonly name: string;
  readonly checksum: string;
  readonly statements: string;
}

export interface MigrateOptions {
  readonly migrations?: readonly Migration[];
  readonly onMigration?: (name: string) => void;
  /** Runs in the same transaction, once the database is known to be one for this release. */
  readonly first?: (db: Database) => Promise<void>;
}

type Applied = Pick<Migration, 'name' | 'checksum'>;

/** Plinth's own, then those of each enabled plugin, with what the names of their migrations start with. */
function migrationFolders(): [folder: string, prefix: string][] {
  const ofPlugins = enabledPlugins.map(({ name, folder }): [string, string] => [
    join(folder, 'migrations'),
    `plugins/${name}/`,
  ]);
  return [
    [installedPath('schema', 'migrations'), ''],
    ...ofPlugins.filter(([folder]) => existsSync(folder)),
  ];
}

export function bundledMigrations(): Migration[] {
  return migrationFolders().flatMap(([folder, prefix]) => {
    const files = readdirSync(folder).filter((file) => file.endsWith('.sql'));
    return files.sort().map((file) => {
      const statements = readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n');
      const checksum = createHash('sha256').update(statements).digest('hex');
      return { name: prefix + basename(file, '.sql'), checksum, statements };
    });
  });
}

/** The tables that the migrations create. */
export function migratedTables(): string[] {
  const snapshots = migrationFolders().map(([folder]) => join(folder, 'snapshot.json'));
  return snapshots
    .filter((file) => existsSync(file))
    .flatMap((file) => {
      const { tables } = JSON.parse(readFileSync(file, 'utf8')) as {
        tables: Record<string, { name: string }>;
      };
      return Object.values(tables).map(({ name }) => name);
    });
}

async function appliedMigrations(db: Database): Promise<Applied[]> {
  const [found] = await db.rows<{ ours: boolean; netbox: boolean }>(
    sql`select to_regclass('plinth_migration') is not null as ours,
               to_regclass('django_migrations') is not null as netbox`,
  );
  if (found?.ours) return db.rows(sql`select name, checksum from plinth_migration order by name`);
  if (found?.netbox) {
    throw new OperatorError(
      'This database belongs to NetBox or another Django application. Give Plinth an empty one, then load a pg_dump with `plinth import netbox FILE`.',
    );
  }
  await db.rows(sql`
    create table plinth_migration (
      name text primary key,
      checksum text not null,
      applied timestamptz not null default now()
    )`);
  return [];
}

function refuseUnknown(applied: readonly Applied[], migrations: readonly Migration[]): void {
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    const [, plugin] = /^plugins\/([^/]+)\//.exec(name) ?? [];
    const isSwitchedOff = plugin && !enabledPlugins.some((enabled) => enabled.name === plugin);
    if (known?.checksum === checksum || isSwitchedOff) continue;
    throw new OperatorError(
      known
        ? `The database has another version of the migration ${name}, so a different build of Plinth made it. Nothing was changed. Run that build, or start with an empty database.`
        : `The database comes from a newer release of Plinth: it has the migration ${name}, which this release does not know. Nothing was changed. Upgrade Plinth, or restore an earlier backup.`,
    );
  }
}

/** Applies all pending migrations or none. Processes that start together take turns. */
export async function migrate(pool: Database, options: MigrateOptions = {}): Promise<void> {
  const { migrations = bundledMigrations(), onMigration } = options;
  await pool.transaction(async (db) => {
    await db.rows(sql`set local statement_timeout = 0`);
    await db.rows(sql`select pg_advisory_xact_lock(hashtext('plinth_migration'))`);
    const applied = await appliedMigrations(db);
    refuseUnknown(applied, migrations);
    await options.first?.(db);
    for (const { name, checksum, statements } of migrations) {
      if (applied.some((done) => done.name === name)) continue;
      onMigration?.(name);
      await db.client
        .unsafe(statements)
        .simple()
        .catch((error: Error) => {
          const message = `The migration ${name} failed, and nothing was changed: ${error.message}`;
          throw new OperatorError(message, { cause: error });
        });
      await db.rows(sql`insert into plinth_migration values (${name}, ${checksum})`);
    }
    await syncObjectTypes(db);
  });
}
