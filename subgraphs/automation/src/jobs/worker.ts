import { randomBytes } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, type Runtime, type Setting, setting, WAKE_UP } from '@plinth/kit';
import { z } from 'zod';
import { carryOut, claim, type Shift } from './attempt.ts';
import { sweep } from './recovery.ts';

export const RUN_JOBS: Setting<boolean> = setting(
  'RUN_JOBS',
  z.stringbool().default(true),
  'Whether `plinth serve` also runs jobs and sends webhooks. If not, run `plinth worker`.',
);

const WORKER_CONCURRENCY = setting(
  'WORKER_CONCURRENCY',
  z.coerce.number().int().min(1).max(100).default(4),
  'How many jobs and webhook deliveries one process runs at a time. Keep it below DATABASE_CONNECTIONS.',
);

export const WORKER_PREFIX = 'plinth worker ';

const SWEEP_MS = 5000;
const FINISH_MS = 5000;

/** PostgreSQL then notices within 25 seconds that a worker's machine is gone. */
const KEEPALIVES = { tcp_keepalives_idle: 10, tcp_keepalives_interval: 5, tcp_keepalives_count: 3 };

function withParameters(url: string, name: string): string {
  const options = Object.entries(KEEPALIVES).map(([key, value]) => `-c ${key}=${value}`);
  const query = `application_name=${encodeURIComponent(name)}&options=${encodeURIComponent(options.join(' '))}`;
  return `${url}${url.includes('?') ? '&' : '?'}${query}`;
}

/** Lets this process claim tasks, until the runtime closes. */
export function openShift(runtime: Runtime): Shift & { stop(): void } {
  const host = hostname()
    .replace(/[^\w.-]/g, '')
    .slice(0, 28);
  const name = `${WORKER_PREFIX}${host}-${process.pid}-${randomBytes(4).toString('hex')}`;
  const parameters = { application_name: name, ...KEEPALIVES };
  const db = connect(runtime.databaseUrl, { max: 2, parameters });
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  runtime.onClose(() => db.close());
  return { runtime, name, db, stopping: stopping.signal, stop: () => stopping.abort() };
}

/** Runs jobs until the runtime closes. Those that do not end in five seconds are handed back. */
export async function startWorker(runtime: Runtime): Promise<void> {
  const { Logger, run } = await import('graphile-worker');
  const shift = openShift(runtime);
  const running: string[] = [];
  let sweeping: Promise<void> | undefined;
  const sweepOnce = (): Promise<void> =>
    (sweeping ??= sweep(shift, [...running])
      .catch((err: unknown) => runtime.log.warn({ err }, 'Could not look for interrupted jobs'))
      .finally(() => (sweeping = undefined)));
  const runner = await run({
    connectionString: withParameters(runtime.databaseUrl, shift.name),
    concurrency: runtime.settings.get(WORKER_CONCURRENCY),
    maxPoolSize: 3,
    noHandleSignals: true,
    parsedCronItems: [],
    logger: new Logger(() => (level, message) => {
      runtime.log[String(level) === 'error' ? 'warn' : 'debug'](message);
    }),
    taskList: {
      async [WAKE_UP](payload) {
        const { id } = payload as { id: string };
        running.push(id);
        await claim(shift, id)
          .then((task) => task && carryOut(shift, task))
          .finally(() => running.splice(running.indexOf(id), 1));
      },
    },
  });
  runner.promise.catch((err: unknown) => runtime.log.error({ err }, 'The job worker stopped'));
  const timer = setInterval(() => void sweepOnce(), SWEEP_MS);
  runtime.onClose(async () => {
    clearInterval(timer);
    const deadline = setTimeout(() => shift.stop(), FINISH_MS);
    // A job that ignores its signal is left to the next worker, as after a crash.
    const patience = sleep(2 * FINISH_MS, undefined, { ref: false });
    await Promise.race([Promise.allSettled([sweeping, runner.stop()]), patience]);
    clearTimeout(deadline);
  });
  await sweepOnce();
}
