import { createWriteStream } from 'node:fs';
import { readdir, readFile, rename, rm } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { scriptsRoot } from '@plinth/automation';
import {
  type Database,
  holdImages,
  identifier,
  imageColumnsOf,
  mediaStore,
  type Runtime,
  tableOf,
  uploadsInUse,
} from '@plinth/kit';
import { allModels } from '@plinth/schema';
import { rowCounts } from '@plinth/schema/tables/row-counts';
import { getTableName, sql } from 'drizzle-orm';
import { pack } from 'tar-stream';
import release from '../../../package.json' with { type: 'json' };
import { OperatorError } from '../operator-error.ts';
import { copyTarget, countOf, FORMAT, type Manifest, tablesOf } from './archive.ts';

type Add = (name: string, bytes: Buffer) => Promise<void>;
export type Report = (step: string, share?: number) => void;

const PART_BYTES = 8 * 2 ** 20;

/** The folders that an archive holds, besides media. */
export const foldersOf = (runtime: Runtime): Record<string, string> => ({
  keys: join(runtime.dataDir, 'keys'),
  scripts: scriptsRoot(runtime),
});

export async function filesUnder(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code === 'ENOENT') return [];
      throw error;
    },
  );
  return entries
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)).replaceAll(sep, '/'));
}

async function manifestOf(db: Database): Promise<Manifest> {
  const tables: Manifest['tables'] = {};
  for (const [name, columns] of await tablesOf(db))
    if (name !== getTableName(rowCounts)) tables[name] = { columns, rows: await countOf(db, name) };
  const sequences = await db.rows<{ name: string; value: number }>(
    sql`select sequencename::text as name, last_value as value from pg_sequences
      where schemaname = current_schema() and last_value is not null`,
  );
  return {
    format: FORMAT,
    plinth: release.version,
    created: new Date().toISOString(),
    migrations: await db.rows(sql`select name, checksum from plinth_migration order by name`),
    tables,
    sequences: Object.fromEntries(sequences.map(({ name, value }) => [name, value])),
  };
}

async function addTable(
  db: Database,
  add: Add,
  table: string,
  columns: readonly string[],
): Promise<void> {
  let [chunks, size, part] = [[] as Buffer[], 0, 0];
  const flush = async (): Promise<void> => {
    await add(`tables/${table}/${(part += 1)}.copy`, Buffer.concat(chunks));
    [chunks, size] = [[], 0];
  };
  // PostgreSQL sends one row in each chunk, but a stream may join or split them.
  for await (const chunk of await db.client
    .unsafe(`copy ${copyTarget(table, columns)} to stdout`)
    .readable()) {
    chunks.push(chunk as Buffer);
    size += (chunk as Buffer).length;
    if (size >= PART_BYTES && (chunk as Buffer).at(-1) === 0x0a) await flush();
  }
  if (size > 0) await flush();
}

/** All that the data folder has, and whatever else a row names, such as the images in a bucket. */
async function mediaPaths(runtime: Runtime, db: Database): Promise<Set<string>> {
  const selects = allModels().flatMap((model) =>
    imageColumnsOf(model).map(
      (column) => sql`select ${identifier(column)} as path from ${tableOf(model)}`,
    ),
  );
  const named = await db.rows<{ path: string }>(sql.join(selects, sql` union `));
  return new Set([
    ...(await filesUnder(join(runtime.dataDir, 'media'))),
    ...named.map(({ path }) => path).filter(Boolean),
    ...(await uploadsInUse(db)),
  ]);
}

async function addEverything(
  runtime: Runtime,
  db: Database,
  add: Add,
  report: Report,
): Promise<Manifest> {
  await db.rows(sql`set transaction isolation level repeatable read, read only`);
  await db.rows(sql`set local statement_timeout = 0`);
  await holdImages(db);
  const manifest = await manifestOf(db);
  await add('manifest.json', Buffer.from(JSON.stringify(manifest, null, 2)));
  const tables = Object.entries(manifest.tables).filter(([, { rows }]) => rows > 0);
  for (const [index, [name, { columns }]] of tables.entries()) {
    report('Saving tables', index / tables.length);
    await addTable(db, add, name, columns);
  }
  report('Saving files');
  for (const [prefix, folder] of Object.entries(foldersOf(runtime)))
    for (const path of await filesUnder(folder))
      await add(`${prefix}/${path}`, await readFile(join(folder, path)));
  for (const path of await mediaPaths(runtime, db)) {
    const bytes = await runtime.use(mediaStore).get(path);
    if (bytes) await add(`media/${path}`, bytes);
  }
  await add('end', Buffer.alloc(0));
  return manifest;
}

/** Saves one moment of the data while others go on writing. The file appears only once it is whole. */
export async function writeBackup(
  runtime: Runtime,
  file: string,
  report: Report = () => {},
): Promise<Manifest> {
  const draft = `${file}.${process.pid}.partial`;
  const archive = pack();
  const written = pipeline(
    archive,
    createGzip({ level: 4 }),
    createWriteStream(draft, { mode: 0o600, flags: 'wx', flush: true }),
  ).catch((cause: NodeJS.ErrnoException) => {
    throw cause.syscall
      ? new OperatorError(`Cannot write ${file}: ${cause.message}`, { cause })
      : cause;
  });
  const add: Add = (name, bytes) => {
    const added = new Promise<void>((resolve) =>
      archive.entry({ name, mode: 0o600 }, bytes, () => resolve()),
    );
    return Promise.race([added, written]);
  };
  written.catch(() => {});
  try {
    const manifest = await runtime.db.transaction((db) => addEverything(runtime, db, add, report));
    archive.finalize();
    await written;
    await rename(draft, file);
    return manifest;
  } catch (error) {
    const failure = archive.destroyed ? await written.catch((cause: unknown) => cause) : error;
    archive.destroy();
    await rm(draft, { force: true });
    throw failure;
  }
}
