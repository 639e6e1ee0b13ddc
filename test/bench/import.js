// Times the import of a dump into a new embedded database, and then a start on that data.
// Usage: node test/bench/import.js FILE    (Linux: peak memory is read from /proc)
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { root } from '../../scripts/prepare.js';

const plinth = join(root, 'scripts', 'plinth.js');
const folder = mkdtempSync(join(tmpdir(), 'plinth-bench-'));

async function untilReady(what, args) {
  const started = Date.now();
  const server = spawn(process.execPath, [plinth, 'serve', '--port', '0', ...args], {
    env: { PATH: process.env.PATH, PLINTH_DATA_DIR: folder, LOG_LEVEL: 'warn' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  for await (const line of createInterface(server.stdout)) {
    if (line.startsWith('Imported')) console.log(line.replace(':', '.'));
    if (!line.includes('ready at')) continue;
    const seconds = ((Date.now() - started) / 1000).toFixed(1);
    const [, peak] = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'));
    console.log(
      `${what}: ${seconds} s, ${Math.round(peak / 1024)} MB in Node, load ${loadavg()[0]}`,
    );
    server.kill();
  }
  const [code] = await ended;
  if (code !== 0) throw new Error(`${what} failed.`);
}

try {
  execFileSync(process.execPath, [plinth, '--version']);
  await untilReady('First start with the import', ['--import', process.argv[2]]);
  await untilReady('Second start', []);
} finally {
  rmSync(folder, { recursive: true });
}
