// Runs before anything is installed, so it imports nothing but Node's own modules.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const OLDEST_NODE = [20, 19];
const NOT_SOURCE = /^(node_modules|dist|\..*|.*\.test\.tsx?|.*\.tsbuildinfo)$/;

function filesUnder(path) {
  if (!existsSync(join(root, path))) return [];
  if (/\.\w+$/.test(path)) return [path];
  return readdirSync(join(root, path), { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) => {
      const child = join(path, entry.name);
      return entry.isDirectory() ? filesUnder(child) : [child];
    });
}

/** A digest of the source files at these paths, tests left out. */
export function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesUnder).sort())
    hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

function runWhenChanged({ stamp, inputs, doing, command: [program, ...args] }) {
  const [file, wanted] = [join(root, stamp), fingerprint(inputs)];
  if (existsSync(file) && readFileSync(file, 'utf8') === wanted) return;
  console.error(`${doing}…`);
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) {
    console.error(`${doing} failed${error ? `: ${error.message}` : ''}.`);
    process.exit(status ?? 1);
  }
  writeFileSync(file, wanted);
}

export function install() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if ((major - OLDEST_NODE[0] || minor - OLDEST_NODE[1]) < 0) {
    console.error(
      `Plinth needs Node ${OLDEST_NODE.join('.')} or later; this is ${process.version}.`,
    );
    process.exit(1);
  }
  const flags = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'];
  runWhenChanged({
    stamp: 'node_modules/.installed',
    inputs: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
    doing: 'Installing packages',
    command: ['npx', '--yes', '--package=pnpm@10', 'pnpm', 'install', ...flags],
  });
}

const shared = ['package.json', 'pnpm-lock.yaml', 'tsconfig.json', 'schema'];

export function build() {
  runWhenChanged({
    stamp: 'dist/.server-built',
    inputs: [...shared, 'subgraphs', 'gateway', 'scripts/build.js'],
    doing: 'Building the server',
    command: [process.execPath, 'scripts/build.js'],
  });
  buildConsole();
  runWhenChanged({
    stamp: 'dist/.materials-listed',
    inputs: [
      'package.json',
      'pnpm-lock.yaml',
      'deploy/vulnerabilities.yaml',
      'scripts/bill-of-materials.js',
    ],
    doing: 'Listing the dependencies',
    command: [process.execPath, 'scripts/bill-of-materials.js'],
  });
}

export function declareTypes() {
  runWhenChanged({
    stamp: 'dist/.types-declared',
    inputs: [
      ...shared,
      'subgraphs/kit',
      'subgraphs/automation/scripting',
      'scripts/declarations.js',
    ],
    doing: 'Declaring the types',
    command: [process.execPath, 'scripts/declarations.js'],
  });
}

export function buildConsole() {
  mkdirSync(join(root, 'dist'), { recursive: true });
  runWhenChanged({
    stamp: 'dist/.console-built',
    inputs: [...shared, 'web', 'subgraphs/plugins'],
    doing: 'Building the console',
    command: [process.execPath, 'node_modules/vite/bin/vite.js', 'build', 'web', '--logLevel=warn'],
  });
}
