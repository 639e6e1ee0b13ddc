import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedPath } from '@plinth/gateway';
import { onTestFinished, vi } from 'vitest';
import { cacheFolder } from './postgres.ts';

// Not dist/, which another worker may be running from.
const folder = cacheFolder(`build-${process.env.VITEST_POOL_ID}`);
let built = false;

/** The path of the `plinth` command, built from the source as it is. */
export function builtCommand() {
  if (!built) {
    execFileSync(process.execPath, ['scripts/build.js', folder], { cwd: installedPath() });
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    built = true;
  }
  return join(folder, 'plinth.js');
}

/** Starts the built `plinth` command. It is stopped when the test ends, if it still runs. */
export function spawnPlinth(args: string[], settings: Record<string, string>, input = '') {
  const child = spawn(process.execPath, [builtCommand(), ...args], {
    env: { PATH: process.env.PATH, ...settings },
  });
  child.stdin.end(input);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  let running = true;
  const ended = once(child, 'close').then(([code]) => {
    running = false;
    return { code: code as number | null, output };
  });
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(async () => void (await stop()));

  /** The match, once the process has printed it. */
  async function printed(pattern: RegExp) {
    await vi.waitUntil(() => !running || pattern.test(output), { timeout: 150_000 });
    const match = pattern.exec(output);
    if (!match) throw new Error(`plinth ${args.join(' ')} ended without ${pattern}:\n${output}`);
    return match;
  }

  return { ended, stop, printed };
}

export function runPlinth(...command: Parameters<typeof spawnPlinth>) {
  return spawnPlinth(...command).ended;
}

/** `plinth serve` on a free port, once it is ready. */
export async function servePlinth(settings: Record<string, string>, ...args: string[]) {
  const server = spawnPlinth(['serve', '--port', '0', ...args], settings);
  const [, url] = await server.printed(/ready at (\S+)\n/);
  return { ...server, url: url! };
}
