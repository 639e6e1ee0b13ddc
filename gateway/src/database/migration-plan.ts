import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as DrizzleKit from 'drizzle-kit/api';
import { getTableName } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { OperatorError } from '../operator-error.ts';

type Snapshot = ReturnType<typeof DrizzleKit.generateDrizzleJson>;

/** Large, so loaded on first use. Its ES module build calls `require`, which ES modules lack. */
const kit = (): typeof DrizzleKit =>
  createRequire(import.meta.url)('drizzle-kit/api') as typeof DrizzleKit;

function snapshotOf(tables: readonly PgTable[]): Snapshot {
  const byName = tables.map((table) => [getTableName(table), table] as const);
  byName.sort(([a], [b]) => (a < b ? -1 : 1));
  const snapshot = kit().generateDrizzleJson(Object.fromEntries(byName));
  // A random ID would make every run look like a change.
  return JSON.parse(JSON.stringify({ ...snapshot, id: snapshot.prevId })) as Snapshot;
}

/** The tables as the folder's last migration leaves them. */
const snapshotFile = (folder: string): string => join(folder, 'snapshot.json');

/**
 * What takes the folder's migrations, or without one an empty database, to these tables. Foreign
 * keys are checked at commit, so that rows which point at each other can be written.
 */
export async function pendingStatements(
  folder: string | undefined,
  tables: readonly PgTable[],
): Promise<string[]> {
  const file = folder && snapshotFile(folder);
  const from =
    file && existsSync(file)
      ? (JSON.parse(readFileSync(file, 'utf8')) as Snapshot)
      : snapshotOf([]);
  const statements = await kit().generateMigration(from, snapshotOf(tables));
  return statements.map((statement) =>
    statement
      .trim()
      .replace(' REFERENCES "public".', ' REFERENCES ')
      .replace(' ON DELETE no action', '')
      .replace(/( FOREIGN KEY .*) ON UPDATE no action;$/, '$1 DEFERRABLE INITIALLY DEFERRED;')
      .replace(/( AS IDENTITY) \(sequence name .*\)/, '$1'),
  );
}

const migrationFiles = (folder: string): string[] =>
  readdirSync(folder)
    .filter((file) => file.endsWith('.sql'))
    .sort();

/** Lists the migrations that other people's databases and backups already depend on. */
const releasedFile = (folder: string): string => join(folder, 'released.txt');

export function markReleased(folder: string): void {
  writeFileSync(releasedFile(folder), `${migrationFiles(folder).join('\n')}\n`);
}

export interface MigrationOptions {
  readonly name: string;
  readonly squash?: boolean;
  /** What a first migration starts with. */
  readonly foundations?: readonly string[];
}

/** Writes the folder's next migration, and says what it did. */
export async function writeMigration(
  folder: string,
  tables: readonly PgTable[],
  { name, squash, foundations = [] }: MigrationOptions,
): Promise<string> {
  if (!/^[a-z][\w-]*$/.test(name))
    throw new OperatorError('Give the migration a name such as add_rack_groups.');
  if (squash && existsSync(releasedFile(folder)))
    throw new OperatorError(
      `${releasedFile(folder)} lists released migrations, whose databases and backups would no longer open after --squash. Nothing was changed. Leave it out to add a migration.`,
    );
  const changes = await pendingStatements(squash ? undefined : folder, tables);
  if (changes.length === 0) return 'The migrations already match the declarations.';
  mkdirSync(folder, { recursive: true });
  const existing = migrationFiles(folder);
  const statements = squash ? [...foundations, ...changes] : changes;
  const file = `${String(squash ? 1 : existing.length + 1).padStart(4, '0')}_${name}.sql`;
  writeFileSync(join(folder, file), `${statements.join('\n')}\n`);
  writeFileSync(snapshotFile(folder), `${JSON.stringify(snapshotOf(tables))}\n`);
  for (const old of squash ? existing : []) if (old !== file) rmSync(join(folder, old));
  return `Wrote ${join(folder, file)} with ${statements.length} statements.`;
}
