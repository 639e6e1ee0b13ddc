import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'schema', 'migrations'))) return folder;
  if (dirname(folder) === folder) throw new Error('This copy of Plinth has no schema/migrations.');
  return findRoot(dirname(folder));
}

const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** A file that ships with Plinth, whether this code runs from source or from dist/. */
export function installedPath(...parts: string[]): string {
  return join(root, ...parts);
}

/** How to run this copy from here. Elsewhere `npx` would fetch a stranger's package of that name. */
export function ownCommand(folder = process.cwd()): string {
  const isNear = root === folder || root === join(folder, 'node_modules', 'plinth');
  return isNear ? 'npx plinth' : `node '${installedPath('scripts', 'plinth.js')}'`;
}
