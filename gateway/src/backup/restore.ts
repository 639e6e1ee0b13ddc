import { createReadStream } from 'node:fs';
import { cp, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline as piped } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import {
  commaList,
  type Database,
  identifier,
  mediaStore,
  type Runtime,
  wakingFor,
} from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { extract } from 'tar-stream';
import { bundledMigrations, migrate } from '../database/migrate.ts';
import { holdsNetwork } from '../demo/index.ts';
import { OperatorError } from '../operator-error.ts';
import { copyTarget, countOf, FORMAT, type Manifest, manifestShape, tablesOf } from './archive.ts';
import { foldersOf, type Report } from './write.ts';

const refusal = (file: string, reason: string, cause?: unknown): Error =>
  new OperatorError(`${file} ${reason} Nothing was changed.`, { cause });

async function* entriesOf(file: string): AsyncGenerator<[name: string, bytes: Buffer]> {
  const archive = extract();
  pipeline(createReadStream(file), createGunzip(), archive, () => {});
  try {
    for await (const entry of archive) yield [entry.header.name, await buffer(entry)];
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw refusal(
      file,
      code?.startsWith('E')
        ? `cannot be read: ${message}.`
        : `is damaged, or no backup of Plinth (${message}).`,
      cause,
    );
  }
}

function parseManifest(file: string, [name, bytes]: [string?, Buffer?] = []): Manifest {
  let given: { format?: number } | undefined;
  try {
    given = name === 'manifest.json' ? (JSON.parse(String(bytes)) as object) : undefined;
  } catch {
    // Refused below, like any other file.
  }
  if (Number(given?.format) > FORMAT)
    throw refusal(file, 'was written by a newer release of Plinth. Upgrade first.');
  const { data } = manifestShape.safeParse(given);
  if (!data)
    throw refusal(
      file,
      'is no backup of Plinth. For a dump of NetBox, use `plinth import netbox`.',
    );
  return data;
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
  const list = (tables: Map<string, unknown>) => commaList([...tables.keys()].map(identifier));
  await db.rows(sql`drop table plinth_migration, ${list(await tablesOf(db))} cascade`);
  await migrate(db, {
    migrations: known.filter(({ name }) => manifest.migrations.some((one) => one.name === name)),
  });
  const tables = await tablesOf(db);
  await db.rows(sql`truncate ${list(tables)}`);
  return tables;
}

async function loadPart(db: Database, file: string, target: string, bytes: Buffer): Promise<void> {
  const input = await db.client.unsafe(`copy ${target} from stdin`).writable();
  await piped(Readable.from([bytes]), input).catch((cause: Error) => {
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
  await db.rows(sql`set constraints all immediate`);
  await migrate(db);
  await db.rows(wakingFor(sql`select * from core_task where status in ('queued', 'running')`));
}

async function restoreInto(
  runtime: Runtime,
  db: Database,
  file: string,
  staging: string,
  report: Report,
): Promise<Manifest> {
  await db.rows(sql`set local statement_timeout = 0`);
  const entries = entriesOf(file);
  const manifest = parseManifest(
    file,
    (await entries.next()).value as [string, Buffer] | undefined,
  );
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
    } else if (kind === 'media') await runtime.use(mediaStore).put(path.join('/'), bytes);
    else if (Object.hasOwn(foldersOf(runtime), kind)) {
      await mkdir(dirname(join(staging, name)), { recursive: true, mode: 0o700 });
      await writeFile(join(staging, name), bytes, { mode: 0o600 });
    } else if (!(ended = name === 'end'))
      throw refusal(file, `holds ${name}, which this release does not know.`);
  }
  if (!ended) throw refusal(file, 'was cut short.');
  report('Checking links');
  await finish(db, file, manifest, tables);
  return manifest;
}

/** Brings a backup back whole, and migrates it to this release; or changes nothing. */
export async function restoreBackup(
  runtime: Runtime,
  file: string,
  { replace = false, report = (() => {}) as Report } = {},
): Promise<Manifest> {
  const [user] = await runtime.db.rows(sql`select from users_user limit 1`);
  if (!replace && (user || (await holdsNetwork(runtime.db))))
    throw new OperatorError(
      'The database is not empty. Add --replace to discard all that it holds.',
    );
  const staging = await mkdtemp(join(runtime.dataDir, 'restoring-'));
  try {
    const manifest = await runtime.db.transaction((db) =>
      restoreInto(runtime, db, file, staging, report),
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
