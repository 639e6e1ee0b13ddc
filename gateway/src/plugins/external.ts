import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire, register } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as api from '@plinth/kit/plugin';
import { installedPath } from '../installation.ts';

const asModule = (source: string): string => `data:text/javascript,${encodeURIComponent(source)}`;

let shared = false;

/**
 * Makes `plinth/plugin` this very process's API wherever a plugin lies, since a second copy would
 * have a registry of its own. A plugin's TypeScript is compiled as it is loaded.
 */
function shareApi(): void {
  if (shared) return;
  shared = true;
  Object.assign(globalThis, { [Symbol.for('plinth/plugin')]: api });
  const shim = asModule(
    `export const { ${Object.keys(api).join()} } = globalThis[Symbol.for('plinth/plugin')];`,
  );
  const esbuild = pathToFileURL(
    createRequire(installedPath('package.json')).resolve('esbuild'),
  ).href;
  register(
    asModule(`
      import { readFile } from 'node:fs/promises';
      export const resolve = (name, context, next) =>
        name === 'plinth/plugin' ? { url: ${JSON.stringify(shim)}, shortCircuit: true } : next(name, context);
      export async function load(url, context, next) {
        if (!url.startsWith('file:') || !url.endsWith('.ts')) return next(url, context);
        const { transform } = await import(${JSON.stringify(esbuild)});
        const { code } = await transform(await readFile(new URL(url), 'utf8'), {
          loader: 'ts', target: 'node20', keepNames: true, sourcemap: 'inline', sourcefile: url,
          tsconfigRaw: { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } },
        });
        return { format: 'module', source: code, shortCircuit: true };
      }`),
  );
}

/** A path, or a package that is installed in the working folder or beside Plinth. */
function folderOf(name: string): string | undefined {
  if (isAbsolute(name) || name.startsWith('.')) return existsSync(name) ? resolve(name) : undefined;
  const places = [join(process.cwd(), 'package.json'), installedPath('package.json')];
  const folders = places.flatMap((place) => createRequire(place).resolve.paths(name) ?? []);
  return folders.map((folder) => join(folder, name)).find((folder) => existsSync(folder));
}

export async function importExternal(
  name: string,
): Promise<{ exported: unknown; folder: string } | undefined> {
  const place = folderOf(name);
  if (!place) return undefined;
  const manifest = join(place, 'package.json');
  const { main = 'index.js' } = existsSync(manifest)
    ? (JSON.parse(readFileSync(manifest, 'utf8')) as { main?: string })
    : {};
  const isFile = statSync(place).isFile();
  shareApi();
  const loaded = (await import(pathToFileURL(isFile ? place : join(place, main)).href)) as {
    default?: unknown;
  };
  return { exported: loaded.default, folder: isFile ? dirname(place) : place };
}
