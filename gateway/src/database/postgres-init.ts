import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { type Account, type Programs, Unfit } from './postgres-programs.ts';

export const SUPERUSER = 'plinth';
export const hasProc: boolean = fs.existsSync('/proc/self/cwd');

/** What the migrations need of a build, on one line for the single-user mode. */
const TRIAL = [
  'begin',
  'create extension pg_trgm',
  'create extension btree_gist',
  "create collation trial (provider = icu, locale = 'und-u-kn-true')",
  'rollback',
].join('; ');

function handOver(folder: string, { uid, gid }: Account): void {
  if (fs.statSync(folder).uid === uid) return;
  for (const entry of [...fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }), '.'])
    fs.lchownSync(join(folder, entry), uid, gid);
}

/**
 * A child enters its working folder before it gives up root. Through /proc it can go on using
 * that folder even where its account may not pass through the parents.
 */
export function placeIn(cwd: string, { account }: Programs): { path: string; options: object } {
  if (account) handOver(cwd, account);
  fs.chmodSync(cwd, 0o700);
  const env = { PATH: process.env.PATH, LC_ALL: 'C' };
  return { path: account && hasProc ? '/proc/self/cwd' : cwd, options: { ...account, cwd, env } };
}

async function run(
  command: string[],
  options: object,
  input: string,
  fault: string,
): Promise<void> {
  // Node's pipes are sockets, which cannot be opened as /dev/stdin; the shell's can.
  const child = spawn('/bin/sh', ['-c', 'cat | "$@"', 'sh', ...command], {
    ...options,
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  child.stdin.end(input);
  const [complaint] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  if (child.exitCode !== 0) throw new Unfit(`${fault} (${complaint.join('').trim()})`);
}

/** Makes a cluster in place of the folder. Throws `Unfit` unless the programs can hold Plinth's data. */
export async function initialise(
  folder: string,
  programs: Programs,
  password: string,
): Promise<void> {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder);
  const { path, options } = placeIn(folder, programs);
  const initdb = [
    ...[programs.initdb, `--pgdata=${path}`, '--pwfile=/dev/stdin', `--username=${SUPERUSER}`],
    ...['--auth=scram-sha-256', '--encoding=UTF8', '--locale=C'],
    // The built-in order never changes with the system's libraries. pg_trgm reads lc_ctype.
    ...['--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
    `--lc-ctype=${process.platform === 'darwin' ? 'en_US' : 'C'}.UTF-8`,
  ];
  await run(initdb, options, password, `cannot create a database in ${folder}`);
  const alone = [programs.postgres, '--single', '-D', path, '--exit_on_error=on', 'postgres'];
  await run(alone, options, `${TRIAL}\n`, 'lacks ICU, pg_trgm or btree_gist');
}
