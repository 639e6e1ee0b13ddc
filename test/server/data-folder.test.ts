import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { defaultDataFolder, rescueData } from '../../gateway/src/data-folder.ts';

function homeWith(...files: string[]) {
  const home = mkdtempSync(join(tmpdir(), 'plinth-home-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  for (const file of files.map((name) => join(home, name))) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, '');
  }
  return home;
}

it.each([
  ['a checkout', 'plinth', 'plinth/package.json', 'plinth/.plinth'],
  ['a project', 'app/node_modules/plinth', 'app/package.json', 'app/.plinth'],
  [
    'pnpm',
    'app/node_modules/.pnpm/plinth@1/node_modules/plinth',
    'app/package.json',
    'app/.plinth',
  ],
  ['a global install', 'lib/node_modules/plinth', 'bin/plinth', 'share/plinth'],
  ['the cache of npx', '_npx/1/node_modules/plinth', '_npx/1/package.json', 'share/plinth'],
  [
    'a package with data',
    'node_modules/plinth',
    'node_modules/plinth/.plinth/a',
    'node_modules/plinth/.plinth',
  ],
])('finds the data folder of %s', (_, root, file, expected) => {
  const home = homeWith(file);
  const environment = { XDG_DATA_HOME: join(home, 'share') };
  expect(relative(home, defaultDataFolder(join(home, root), environment))).toBe(expected);
});

it('takes the data out of the copy that npm is about to delete, but never over other data', () => {
  const old = 'node_modules/.plinth-AbCd1234/.plinth/postgres.password';
  const free = homeWith('package.json', old);
  rescueData(join(free, 'node_modules/plinth'));
  expect(existsSync(join(free, '.plinth/postgres.password'))).toBe(true);

  const taken = homeWith('package.json', old, '.plinth/other');
  expect(() => rescueData(join(taken, 'node_modules/plinth'))).toThrow('is taken');
  expect(existsSync(join(taken, old))).toBe(true);
});
