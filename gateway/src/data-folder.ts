import { existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, sep } from 'node:path';

const NAME = '.plinth';

/** npm replaces whatever lies in node_modules, so an installed package keeps its data outside. */
function lastingFolder(root: string, environment: NodeJS.ProcessEnv): string {
  const [project = '', ...inside] = root.split(`${sep}node_modules${sep}`);
  if (inside.length === 0) return join(root, NAME);
  const isCache = basename(dirname(project)) === '_npx';
  if (!isCache && existsSync(join(project, 'package.json'))) return join(project, NAME);
  return join(environment.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'plinth');
}

/** Where the copy of Plinth at `root` keeps its data unless it is told. */
export function defaultDataFolder(root: string, environment = process.env): string {
  return existsSync(join(root, NAME)) ? join(root, NAME) : lastingFolder(root, environment);
}

/**
 * The first release kept its data in the package. While npm installs another, it has set that copy
 * aside as `.plinth-<hash>`, and deletes it once the install scripts have run. Says what it did.
 */
export function rescueData(root: string, environment = process.env): string | undefined {
  const [modules, to] = [dirname(root), lastingFolder(root, environment)];
  const from = readdirSync(modules)
    .filter((name) => name.startsWith(`.${basename(root)}-`))
    .map((name) => join(modules, name, NAME))
    .find((folder) => existsSync(folder));
  if (!from) return undefined;
  // Failing makes npm put the earlier copy back, with its data.
  if (existsSync(to))
    throw new Error(
      `The installed Plinth has data in ${join(root, NAME)}, which npm would delete, and ${to} is taken. Move one of them away, and install again.`,
    );
  mkdirSync(dirname(to), { recursive: true });
  renameSync(from, to);
  return `Moved Plinth's data to ${to}.`;
}
