import { cp, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import {
  commaList,
  type Database,
  identifier,
  mediaStore,
  type Runtime,
  wakingFor,
} from '@plinth/kit';
import { type SQL, sql } from 'drizzle-orm';
import { countEntered } from '../database/contents.ts';
import { bundledMigrations, migrate } from '../database/migrate.ts';
import { OperatorError } from '../operator-error.ts';
import { copyTarget, countOf, type Manifest, tablesOf } from './archive.ts';
import { readBackup, refusal } from './read.ts';
import { filesUnder, foldersOf, type Report } from './write.ts';

interface Options {
  readonly replace?: boolean;
  readonly report?: Report;
}

const listOf = (tables: Map<string, unknown>): SQL => commaList([...tables.keys()].map(identifier));

/** Locks first, so that nothing can be written between the look and the restore. */
async function refuseUnlessEmpty(db: Database): Promise<void> {
  await db.rows(sql`lock table ${listOf(await tablesOf(db))} in share mode`);
  if (Object.keys(await countEntered(db)).length > 0)
    throw new OperatorError(
      'The database is not empty. Add --replace to discard all that it holds.',
    );
}

/** Gives the database the very tables that it had when the backup was made, all empty. */
async function rewind(
  db: Database,
  file: string,
  manifest: Manifest,
): Promise<Map<string, string[]>> {
  const known = bundledMigrations();
  for (const { name, checksum } of manifest.migrations) {
    if (known.some((one) => one.name === name && one.checksum === checksum)) continue;
    const [, plugin] = /^plugins\/([^/]+)\//.exec(name) ?? [];
    throw refusal(
      file,
      plugin
        ? `needs the plugin ${plugin}, with its migration ${name}. Enable or upgrade it first.`
        : `comes from a newer release of Plinth (${manifest.plinth}), with the migration ${name}. Upgrade first.`,
    );
  }
  await db.rows(sql`drop table plinth_migration, ${listOf(await tablesOf(db))} cascade`);
  await migrate(db, {
    migrations: known.filter(({ name }) => manifest.migrations.some((one) => one.name === name)),
  });
  const tables = await tablesOf(db);
  await db.rows(sql`truncate ${listOf(tables)}`);
  return tables;
}

async function loadPart(db: Database, file: string, target: string, bytes: Buffer): Promise<void> {
  const input = await db.client.unsafe(`copy ${target} from stdin`).writable();
  await pipeline(Readable.from([bytes]), input).catch((cause: Error) => {
    throw refusal(file, `holds rows that cannot be loaded: ${cause.message}.`, cause);
  });
}

async function finish(
  db: Database,
  file: string,
  { tables, sequences }: Manifest,
  present: Map<string, unknown>,
): Promise<void> {
  for (const [name, { rows }] of Object.entries(tables)) {
    if (rows !== (present.has(name) ? await countOf(db, name) : 0))
      throw refusal(file, `lacks rows of ${name}, or Plinth has no such table.`);
  }
  for (const [name, value] of Object.entries(sequences))
    await db.rows(sql`select setval(to_regclass(quote_ident(${name}::text)), ${value}::bigint)`);
  // A later migration cannot alter a table whose links are still unchecked.
  await db.rows(sql`set constraints all immediate`).catch((cause: Error) => {
    throw refusal(file, `holds rows whose links lead nowhere: ${cause.message}.`, cause);
  });
  await migrate(db);
  await db.rows(wakingFor(sql`select * from core_task where status in ('queued', 'started')`));
}

async function restoreInto(
  runtime: Runtime,
  db: Database,
  file: string,
  staging: string,
  { replace, report }: Required<Options>,
): Promise<Manifest> {
  await db.rows(sql`set local statement_timeout = 0`);
  const { manifest, entries } = await readBackup(file);
  if (!replace) await refuseUnlessEmpty(db);
  const tables = await rewind(db, file, manifest);
  let ended = false;
  for await (const [name, bytes] of entries) {
    const [kind = '', ...path] = name.split('/');
    const columns = manifest.tables[path[0] ?? '']?.columns;
    if (path.some((part) => /^\.{0,2}$|\\/.test(part)))
      throw refusal(file, `holds a file outside its folders: ${name}.`);
    if (kind === 'tables' && columns?.every((column) => tables.get(path[0]!)?.includes(column))) {
      report('Loading tables', [...tables.keys()].indexOf(path[0]!) / tables.size);
      await loadPart(db, file, copyTarget(path[0]!, columns), bytes);
    } else if (path.length > 0 && (kind === 'media' || Object.hasOwn(foldersOf(runtime), kind))) {
      await mkdir(dirname(join(staging, name)), { recursive: true, mode: 0o700 });
      await writeFile(join(staging, name), bytes, { mode: 0o600 });
    } else if (!(ended = name === 'end'))
      throw refusal(file, `holds ${name}, which this release does not know.`);
  }
  if (!ended) throw refusal(file, 'was cut short.');
  report('Checking links');
  await finish(db, file, manifest, tables);
  // Before the commit, so that a bucket that refuses leaves no rows without their images.
  for (const path of await filesUnder(join(staging, 'media')))
    await runtime.use(mediaStore).put(path, await readFile(join(staging, 'media', path)));
  return manifest;
}

/** Brings a backup back whole, and migrates it to this release; or changes nothing. */
export async function restoreBackup(
  runtime: Runtime,
  file: string,
  { replace = false, report = () => {} }: Options = {},
): Promise<Manifest> {
  const staging = await mkdtemp(join(runtime.dataDir, 'restoring-'));
  try {
    const manifest = await runtime.db.transaction((db) =>
      restoreInto(runtime, db, file, staging, { replace, report }),
    );
    for (const [kind, folder] of Object.entries(foldersOf(runtime))) {
      await mkdir(join(staging, kind), { recursive: true, mode: 0o700 });
      await cp(join(staging, kind), folder, { recursive: true });
    }
    report('Tidying up');
    await runtime.db
      .rows(sql`vacuum (analyze)`)
      .catch((err: unknown) => runtime.log.warn({ err }, 'The vacuum after the restore failed'));
    return manifest;
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}
