import { loadavg } from 'node:os';
import { openRuntime, startServer } from '@plinth/gateway';
import { createToken } from '@plinth/identity';
import { type Context, systemContext } from '@plinth/kit';
import { sql } from 'drizzle-orm';

export interface Bench {
  readonly context: Context;
  /** A request of a superuser, over HTTP. It throws unless it succeeds. */
  readonly send: (method: string, path: string, body?: unknown, as?: string) => Promise<any>;
}

/** Runs a benchmark against a server on the database that the environment selects. */
export async function withServer(work: (bench: Bench) => Promise<void>) {
  const runtime = await openRuntime({ environment: { LOG_LEVEL: 'error', ...process.env } });
  const server = await startServer(runtime, { host: '127.0.0.1', port: 0 });
  try {
    const context = systemContext(runtime, 'benchmark');
    const [user] = await runtime.db.rows<{ id: number }>(
      sql`select id from users_user where is_superuser and is_active`,
    );
    if (!user)
      throw new Error('Import a backup first, and select it with PLINTH_DATA_DIR or DATABASE_URL.');
    const { authorization } = await createToken(context, { userId: user.id });
    const send: Bench['send'] = async (method, path, body, as = authorization) => {
      const headers = { authorization: as, 'content-type': 'application/json' };
      const response = await fetch(server.url + path, {
        method,
        headers,
        body: JSON.stringify(body),
      });
      const answer: any = response.status === 204 ? {} : await response.json();
      if (!response.ok || answer.errors)
        throw new Error(`${path}: ${JSON.stringify(answer).slice(0, 500)}`);
      return answer;
    };
    await work({ context, send });
    console.log(`Load average ${loadavg()[0]!.toFixed(1)}`);
  } finally {
    await server.close();
    await runtime.close();
  }
}

/** The milliseconds of some runs, fastest first, after a few to warm up. */
async function timesOf(run: () => Promise<unknown>, runs: number) {
  const times: number[] = [];
  for (let round = -3; round < runs; round += 1) {
    const start = performance.now();
    await run();
    if (round >= 0) times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b);
}

export async function median(run: () => Promise<unknown>, runs: number) {
  return (await timesOf(run, runs))[runs >> 1]!;
}

/** Prints the median and the fastest of some runs. */
export async function time(name: string, run: () => Promise<unknown>, runs = 21) {
  const times = await timesOf(run, runs);
  console.log(
    `${name.padEnd(64)} median ${times[runs >> 1]!.toFixed(1)} ms, fastest ${times[0]!.toFixed(1)} ms`,
  );
}
