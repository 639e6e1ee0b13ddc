import {
  type Context,
  type Database,
  inTransaction,
  rebuildTrees,
  type Runtime,
  systemContext,
} from '@plinth/kit';
import { allModels, type Model } from '@plinth/schema';
import { linkTablesOf } from '@plinth/schema/storage';
import { sql } from 'drizzle-orm';
import { countRows } from '../database/contents.ts';
import { migratedTables } from '../database/migrate.ts';
import { OperatorError } from '../operator-error.ts';
import { CONVERSIONS, digestPlainTokens, nullifyBlankChoices } from './conversions.ts';
import { listLeftOut } from './left-out.ts';
import { Loader } from './load.ts';
import { indexObjectTypes, loadObjectTypes } from './object-types.ts';
import type { Dump, LeftOut } from './source.ts';
import { stageDump } from './stage.ts';
import { UPGRADES } from './upgrades.ts';
import { checkVersion, NETBOX_APPS } from './version.ts';

export { checkReadable } from './dump-text.ts';

export interface ImportOptions {
  /** Discards what the database holds, in the same transaction. */
  readonly replace?: boolean;
  /** Runs once other writers are locked out, and may throw to keep what the database holds. */
  readonly beforeReplacing?: (db: Database) => Promise<void>;
  /** `share` is how much of the step is done, from 0 to 1, where that is known. */
  readonly onProgress?: (step: string, share?: number) => void;
}

export interface ImportReport {
  /** Objects by type, for the types that have any. */
  readonly counts: Readonly<Record<string, number>>;
  readonly leftOut: readonly LeftOut[];
}

const netboxModels = (): Model[] => allModels().filter(({ app }) => NETBOX_APPS.includes(app));

const allTables = (): string =>
  migratedTables()
    .map((table) => `"${table}"`)
    .join();

async function refuseUnlessEmpty(db: Database): Promise<void> {
  const held = Object.entries(await countRows(db, netboxModels()));
  if (held.length === 0) return;
  const examples = held.slice(0, 3).map(([key, count]) => `${count} of ${key}`);
  throw new OperatorError(
    `The database is not empty: it holds ${examples.join(', ')}${held.length > 3 ? ' and more' : ''}. Add --replace to discard all of it, users included, or choose another PLINTH_DATA_DIR or DATABASE_URL.`,
  );
}

/** A value or a link that PostgreSQL refuses is a fault of the file. */
async function blamingTheFile(file: string, place: string, work: Promise<void>): Promise<void> {
  await work.catch((error: Error & { code?: string; detail?: string; table_name?: string }) => {
    if (!/^(2[123]|54)/.test(error.code ?? '')) throw error;
    // The detail of other errors is the whole row, secrets included.
    const detail = /^2350[35]/.test(error.code!) ? ` ${error.detail}` : '';
    throw new OperatorError(
      `${file} cannot be imported. In ${error.table_name ?? place}: ${error.message}.${detail} Correct that in NetBox and dump again.`,
      { cause: error },
    );
  });
}

async function reshape(dump: Dump, runtime: Runtime): Promise<void> {
  await indexObjectTypes(dump);
  for (const step of [...UPGRADES, ...CONVERSIONS]) await step(dump);
  await digestPlainTokens(dump, runtime);
}

async function load(
  dump: Dump,
  onProgress: NonNullable<ImportOptions['onProgress']>,
): Promise<void> {
  await loadObjectTypes(dump);
  const loader = new Loader(dump);
  const models = netboxModels().filter(({ table }) => table !== 'core_objecttype');
  const jobs = [
    ...models.map((model) => ({ table: model.table, run: () => loader.loadModel(model) })),
    ...linkTablesOf(models).map((links) => ({
      table: links.table,
      run: () => loader.loadLinks(links),
    })),
  ];
  const rowsIn = (table: string): number => dump.sources.get(table)?.rows ?? 0;
  const total = jobs.reduce((sum, { table }) => sum + rowsIn(table), 1);
  await loader.prepare(jobs.map(({ table }) => table));
  let done = 0;
  for (const { table, run } of jobs) {
    onProgress('Loading objects', done / total);
    await blamingTheFile(dump.file, table, run());
    done += rowsIn(table);
  }
  onProgress('Checking links and building indexes');
  await blamingTheFile(dump.file, 'its links', loader.finish());
}

async function importInto(
  context: Context,
  file: string,
  options: ImportOptions,
): Promise<ImportReport> {
  const { db, runtime } = context;
  const { replace, onProgress = () => {} } = options;
  await db.rows(sql`set local statement_timeout = 0`);
  if (!replace) await refuseUnlessEmpty(db);
  const dump = await stageDump(db, file, (share) => onProgress('Reading the dump', share));
  const version = await checkVersion(dump);
  await blamingTheFile(file, 'its data', reshape(dump, runtime));
  nullifyBlankChoices(dump, version);

  // Only now, so that a running server goes on answering while the file is read.
  const tables = allTables();
  await dump.query(`lock table ${tables}`);
  if (!replace) await refuseUnlessEmpty(db);
  await options.beforeReplacing?.(db);
  await dump.query(`truncate ${tables} cascade`);
  await load(dump, onProgress);
  await listLeftOut(dump, version);

  onProgress('Gathering statistics');
  await dump.query(`analyze ${tables}`);
  await rebuildTrees(context);
  for (const { rebuild } of runtime.subgraphs) await rebuild?.(context, onProgress);
  onProgress('Committing');
  const leftOut = dump.leftOut.toSorted((a, b) => a.name.localeCompare(b.name));
  return { counts: await countRows(db, netboxModels()), leftOut };
}

/** Loads a plain or gzipped pg_dump of NetBox 4.1 to 4.6: all of it, or nothing. */
export async function importNetbox(
  runtime: Runtime,
  file: string,
  options: ImportOptions = {},
): Promise<ImportReport> {
  const report = await inTransaction(systemContext(runtime, 'NetBox import'), (context) =>
    importInto(context, file, options),
  );
  // Also marks the new rows as visible to all, without which counting reads whole tables.
  options.onProgress?.('Tidying up');
  await runtime.db.rows(sql.raw(`vacuum (analyze) ${allTables()}`)).catch((err: unknown) => {
    runtime.log.warn({ err }, 'The import is complete, but the vacuum after it failed');
  });
  return report;
}
