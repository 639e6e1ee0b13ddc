import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { totalmem } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { OperatorError } from '../operator-error.ts';
import { hasProc, initialise, placeIn } from './postgres-init.ts';
import {
  type Build,
  BUNDLED,
  installedBuilds,
  MAJOR,
  type Programs,
  programsOf,
  Unfit,
} from './postgres-programs.ts';

export type Parameters = Readonly<Record<string, string | number>>;

export interface ClusterOptions {
  readonly parameters?: Parameters;
  /** The build to run, whichever made the folder. */
  readonly wanted?: Build;
  readonly log?: Logger;
}

const POLL_MS = 20;
const START_ATTEMPTS = 4;
const MAX_LOG_BYTES = 10_000_000;

function readIfPresent(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch (error) {
    if (['ENOENT', 'ESRCH'].includes((error as NodeJS.ErrnoException).code ?? '')) return '';
    throw error;
  }
}

function commandLineOf(pid: number): string {
  if (hasProc) return readIfPresent(`/proc/${pid}/cmdline`);
  return spawnSync('ps', ['-ww', '-o', 'args=', '-p', String(pid)], { encoding: 'utf8' }).stdout;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

function tuning(): Parameters {
  const megabytes = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20;
  const share = (fraction: number, least: number, most: number): string =>
    `${Math.round(Math.min(most, Math.max(least, megabytes * fraction)))}MB`;
  return {
    shared_buffers: share(1 / 8, 64, 1024),
    effective_cache_size: share(1 / 2, 256, 16_384),
    maintenance_work_mem: share(1 / 32, 32, 256),
    work_mem: share(1 / 256, 4, 32),
    max_wal_size: '2GB',
    random_page_cost: 1.1,
    // An import locks every table and index in one transaction.
    max_locks_per_transaction: 256,
    // Containers often have only 64 MB in /dev/shm, where parallel queries would put their data.
    dynamic_shared_memory_type: 'sysv',
  };
}

/** The embedded PostgreSQL of one data folder. Callers hold the folder's lock. */
export class Cluster {
  private readonly folder: string;
  private readonly passwordFile: string;
  private readonly logFile: string;
  private readonly buildFile: string;

  constructor(
    dataDir: string,
    private readonly options: ClusterOptions,
  ) {
    this.folder = join(dataDir, 'postgres');
    this.passwordFile = join(dataDir, 'postgres.password');
    this.logFile = join(dataDir, 'postgres.log');
    this.buildFile = join(dataDir, 'postgres.build');
  }

  /** The one that last ran the folder. The first release had only the bundled one, and noted none. */
  get build(): Build {
    return readIfPresent(this.buildFile).trim() || BUNDLED;
  }

  get password(): string {
    const password = readIfPresent(this.passwordFile).trim();
    if (password) return password;
    throw new OperatorError(`${this.passwordFile} is missing. Restore it from a backup.`);
  }

  /** The port, once the server accepts connections. It is started unless it is running. */
  async ensureRunning(wantedPort?: number): Promise<number> {
    const adopted = await this.readyPort(() => !!this.postmaster());
    if (adopted) return adopted;
    const programs = await this.choosePrograms();
    // The port may be taken meanwhile, and the children of a killed server need a moment to exit.
    for (let attempt = 1; attempt <= START_ATTEMPTS; attempt++) {
      const port = await this.start(programs, wantedPort ?? (await freePort()));
      if (port) return port;
      await sleep(attempt * 250);
    }
    const lastLines = readIfPresent(this.logFile).trim().split('\n').slice(-5).join('\n');
    throw new OperatorError(`PostgreSQL did not start. ${this.logFile} ends with:\n${lastLines}`);
  }

  async stop(): Promise<void> {
    const running = this.postmaster();
    if (running) process.kill(running.pid, 'SIGINT');
    while (this.postmaster()) await sleep(POLL_MS);
  }

  /** Tells our server from a process that reuses its ID, and from that of a copied folder. */
  private get marker(): string {
    const { dev, ino } = fs.statSync(this.folder);
    return `--cluster_name=plinth-${dev}-${ino}-db`;
  }

  private postmaster(): { pid: number; port: number; ready: boolean } | undefined {
    const lines = readIfPresent(join(this.folder, 'postmaster.pid')).split('\n');
    const pid = Number(lines[0]);
    if (!(pid > 0) || !commandLineOf(pid).includes(this.marker)) return undefined;
    return { pid, port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
  }

  private async readyPort(isAlive: () => boolean): Promise<number | undefined> {
    for (; isAlive(); await sleep(POLL_MS)) {
      const running = this.postmaster();
      if (running?.ready) return running.port;
    }
    return undefined;
  }

  /** The first build that will do. Unless one is wanted, the folder keeps its own while that runs. */
  private async choosePrograms(): Promise<Programs> {
    const { wanted, log } = this.options;
    const own = fs.existsSync(this.folder) ? this.build : undefined;
    if (own) this.checkVersion();
    const builds = wanted ? [wanted] : [...(own ? [own] : []), ...installedBuilds(), BUNDLED];
    const faults: string[] = [];
    for (const build of new Set(builds)) {
      try {
        const programs = programsOf(build);
        if (build === own) return programs;
        await this.adopt(programs);
        if (own) log?.warn({ from: own, to: build, faults }, 'Changing the build of PostgreSQL');
        return programs;
      } catch (error) {
        if (!(error instanceof Unfit)) throw error;
        faults.push(`${build === BUNDLED ? 'The bundled PostgreSQL' : build} ${error.message}.`);
      }
    }
    const wayOut = `Set POSTGRES_BIN_DIR to the folder of PostgreSQL ${MAJOR}'s programs${wanted ? ', or unset it' : ''}. To use another version, run it yourself and set DATABASE_URL.`;
    throw new OperatorError([...faults, wayOut].join('\n'));
  }

  /**
   * Tries the programs on a cluster of their own, which becomes the folder's if it has none.
   * So an interrupted first start leaves nothing behind.
   */
  private async adopt(programs: Programs): Promise<void> {
    const [draft, password] = [`${this.folder}.new`, randomBytes(24).toString('hex')];
    try {
      await initialise(draft, programs, password);
      fs.writeFileSync(this.buildFile, `${programs.build}\n`, { flush: true });
      if (fs.existsSync(this.folder)) return;
      fs.writeFileSync(this.passwordFile, password, { mode: 0o600, flush: true });
      fs.renameSync(draft, this.folder);
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }

  private checkVersion(): void {
    const found = readIfPresent(join(this.folder, 'PG_VERSION')).trim();
    if (found === MAJOR) return;
    throw new OperatorError(
      found
        ? `${this.folder} holds data of PostgreSQL ${found}, and this release runs ${MAJOR}. Run \`plinth backup\` with the release that wrote it, and restore that into a new data folder.`
        : `${this.folder} is not a PostgreSQL data folder. Move it away, or choose another PLINTH_DATA_DIR.`,
    );
  }

  private async start(programs: Programs, port: number): Promise<number | undefined> {
    // PostgreSQL would take an unrelated process with the recorded ID for itself.
    fs.rmSync(join(this.folder, 'postmaster.pid'), { force: true });
    const { path, options } = placeIn(this.folder, programs);
    const network = { listen_addresses: '127.0.0.1', unix_socket_directories: '' };
    const all = { ...tuning(), ...this.options.parameters, ...network, port };
    const flags = Object.entries(all).map(([name, value]) => `--${name}=${value}`);
    const logSize = fs.statSync(this.logFile, { throwIfNoEntry: false })?.size ?? 0;
    const log = fs.openSync(this.logFile, logSize > MAX_LOG_BYTES ? 'w' : 'a', 0o600);
    // Detached, so that Ctrl-C reaches Plinth alone and running requests can still finish.
    const server = spawn(programs.postgres, ['-D', path, this.marker, ...flags], {
      ...options,
      detached: true,
      stdio: ['ignore', log, log],
    });
    fs.closeSync(log);
    server.unref();
    await once(server, 'spawn');
    return this.readyPort(() => server.exitCode === null && server.signalCode === null);
  }
}
