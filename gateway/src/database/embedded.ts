import { join } from 'node:path';
import postgres from 'postgres';
import { lock } from 'proper-lockfile';
import { OperatorError } from '../operator-error.ts';
import { Cluster, type ClusterOptions } from './postgres-cluster.ts';
import { SUPERUSER } from './postgres-init.ts';
import type { Build } from './postgres-programs.ts';

export interface EmbeddedOptions extends ClusterOptions {
  /** Called when PostgreSQL is back after it was lost. It may have been upgraded meanwhile. */
  readonly onRevival?: () => Promise<void>;
}

export interface EmbeddedPostgres {
  readonly url: string;
  readonly build: Build;
  /** Stops PostgreSQL, unless another process still uses it. */
  readonly release: () => Promise<void>;
}

const DATABASE = 'plinth';
/** Each process keeps one connection under this name. It ends with the process, however that ends. */
const LEASE = 'plinth lease';
const RENEWAL_MS = 1000;

async function exclusively<T>(dataDir: string, work: () => Promise<T>): Promise<T> {
  const unlock = await lock(dataDir, {
    lockfilePath: join(dataDir, 'postgres.lock'),
    stale: 10_000,
    retries: { retries: 3000, factor: 1, minTimeout: 100 },
  }).catch((cause: Error) => {
    throw new OperatorError(`Cannot lock ${dataDir}: ${cause.message}`, { cause });
  });
  return work().finally(unlock);
}

/** Joins the PostgreSQL of a data folder. The first to come starts it; the last to leave stops it. */
export function useEmbeddedPostgres(
  dataDir: string,
  options: EmbeddedOptions = {},
): Promise<EmbeddedPostgres> {
  const cluster = new Cluster(dataDir, options);
  return exclusively(dataDir, async () => {
    const port = await cluster.ensureRunning();
    const server = `postgres://${SUPERUSER}:${cluster.password}@127.0.0.1:${port}`;
    const lease = postgres(`${server}/postgres`, {
      max: 1,
      max_lifetime: null,
      idle_timeout: 0,
      ssl: false,
      connection: { application_name: LEASE },
    });
    const found = await lease`select from pg_database where datname = ${DATABASE}`;
    if (found.length === 0) await lease`create database ${lease(DATABASE)}`;

    // PostgreSQL drops every connection when it recovers from a crash; a statement reconnects.
    // If it is gone altogether, it is started again where the pools expect it.
    let [leaving, renewing] = [false, Promise.resolve()];
    const revive = async (): Promise<void> => {
      await exclusively(dataDir, async () => leaving || cluster.ensureRunning(port));
      if (!leaving) await options.onRevival?.();
    };
    const renew = (): Promise<void> =>
      lease`select`.catch(revive).then(
        () => {},
        (err: unknown) => options.log?.error({ err }, 'PostgreSQL could not be brought back'),
      );
    const renewal = setInterval(() => (renewing = renewing.then(renew)), RENEWAL_MS).unref();

    const leave = async (): Promise<void> => {
      leaving = true;
      clearInterval(renewal);
      const others = await lease`
        select from pg_stat_activity
        where application_name = ${LEASE} and pid <> pg_backend_pid()`.catch(() => []);
      await lease.end({ timeout: 1 });
      if (others.length === 0) await cluster.stop();
    };
    return {
      url: `${server}/${DATABASE}`,
      build: cluster.build,
      release: () => exclusively(dataDir, leave),
    };
  });
}
