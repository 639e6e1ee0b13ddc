import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { callerFor } from '@plinth/identity';
import {
  connect,
  createRuntime,
  pluginsOf,
  type Runtime,
  Settings,
  type Subgraph,
} from '@plinth/kit';
import type { DestinationStream } from 'pino';
import { defaultDataFolder } from './data-folder.ts';
import { followCollations } from './database/collations.ts';
import { useEmbeddedPostgres } from './database/embedded.ts';
import { migrate } from './database/migrate.ts';
import { installQueue } from './database/queue.ts';
import { checkServer } from './database/requirements.ts';
import { gatewayOf } from './graphql/current.ts';
import { installedPath } from './installation.ts';
import { createLog } from './log.ts';
import { OperatorError } from './operator-error.ts';
import { restForms } from './rest/forms.ts';
import {
  DATA_DIR,
  DATABASE_CONNECTIONS,
  DATABASE_URL,
  LOG_LEVEL,
  MAINTENANCE_MODE,
  POSTGRES_BIN_DIR,
  STATEMENT_TIMEOUT,
} from './settings.ts';
import { bundledSubgraphs, pluginFault } from './subgraphs.ts';

export interface RuntimeOptions {
  readonly environment?: Readonly<Record<string, string | undefined>>;
  readonly subgraphs?: readonly Subgraph[];
  readonly logTo?: DestinationStream;
  /** For a server or a worker, whose log says what it runs on. */
  readonly lasting?: boolean;
  readonly onMigration?: (name: string) => void;
}

function prepareDataDir(settings: Settings): string {
  const folder = resolve(settings.get(DATA_DIR) ?? defaultDataFolder(installedPath()));
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return folder;
  } catch (error) {
    throw new OperatorError(
      `Cannot use ${folder} for data (${(error as Error).message}). Set ${DATA_DIR.name} to a folder that you can write to.`,
    );
  }
}

async function checkPlugins(runtime: Runtime): Promise<void> {
  for (const { name, check } of pluginsOf(runtime)) {
    try {
      await check?.(runtime);
    } catch (error) {
      throw new OperatorError(`The plugin ${name} cannot start. ${(error as Error).message}`, {
        cause: error,
      });
    }
  }
}

/** Checks the settings, reaches the database (starting it if it is ours) and migrates it. */
export async function openRuntime(options: RuntimeOptions = {}): Promise<Runtime> {
  const { environment = process.env, subgraphs = bundledSubgraphs } = options;
  if (pluginFault) throw pluginFault;
  const resting = new Settings(environment).get(MAINTENANCE_MODE);
  const settings = new Settings(resting ? { ...environment, RUN_JOBS: 'false' } : environment);
  const dataDir = prepareDataDir(settings);
  const external = settings.get(DATABASE_URL);
  const log = createLog(settings.get(LOG_LEVEL), options.logTo);
  const { url, build, release } = external
    ? { url: external, build: 'external', release: undefined }
    : await useEmbeddedPostgres(dataDir, {
        wanted: settings.get(POSTGRES_BIN_DIR),
        log,
        onRevival: (): Promise<void> => followCollations(pool, log),
      });
  const pool = connect(url, {
    max: settings.get(DATABASE_CONNECTIONS),
    parameters: { statement_timeout: Math.round(settings.get(STATEMENT_TIMEOUT) * 1000) },
  });
  const runtime: Runtime = createRuntime({
    db: { ...pool, close: () => pool.close().finally(release) },
    databaseUrl: url,
    settings,
    log,
    dataDir,
    subgraphs,
    execute: (...operation) => gatewayOf(runtime).execute(...operation),
    restForms,
    callerFor: (context, userId) => callerFor(context.runtime, userId, context.db),
    installedPath,
  });
  try {
    await checkPlugins(runtime);
    const version = await checkServer(pool);
    log[options.lasting ? 'info' : 'debug']({ version, build }, 'Using PostgreSQL');
    await migrate(pool, {
      onMigration: options.onMigration,
      first: (db) => followCollations(db, log),
    });
    await installQueue(pool, url);
    return runtime;
  } catch (error) {
    await runtime.close();
    throw error;
  }
}
