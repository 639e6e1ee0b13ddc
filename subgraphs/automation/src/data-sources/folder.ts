import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { JobFailed, listSetting, type Runtime, setting } from '@plinth/kit';
import { isInside } from '../scripts/folder.ts';
import { type Files, leavingOut, withinLimits } from './files.ts';

const DATA_SOURCE_FOLDERS = setting(
  'DATA_SOURCE_FOLDERS',
  listSetting.default([]),
  "The server's folders that data sources may read, separated by commas. Without it, any but the data folder and the system's own.",
);

const SYSTEM_FOLDERS = ['/proc', '/sys', '/dev'];

/** The folder that a path or a `file:` URL names, if data sources may read it. */
export async function allowedFolder(runtime: Runtime, url: string): Promise<string> {
  const folder = await realpath(url.startsWith('file:') ? fileURLToPath(url) : url);
  const real = (paths: readonly string[]): Promise<string[]> =>
    Promise.all(paths.map((path) => realpath(path).catch(() => path)));
  const listed = await real(runtime.settings.get(DATA_SOURCE_FOLDERS));
  const barred = await real([runtime.dataDir, ...SYSTEM_FOLDERS]);
  const allowed =
    listed.length > 0
      ? listed.some((root) => isInside(root, folder))
      : !barred.some((root) => isInside(root, folder) || isInside(folder, root));
  if (allowed) return folder;
  throw new JobFailed(`${DATA_SOURCE_FOLDERS.name} does not let data sources read ${folder}.`);
}

/** Symbolic links are left out, since they could lead anywhere. */
export async function readFolder(root: string, ignoreRules: string): Promise<Files> {
  const [unwanted, admit] = [leavingOut(ignoreRules), withinLimits()];
  const files: Files = new Map();
  const folders = [''];
  for (const folder of folders) {
    for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
      const path = folder + entry.name;
      if (unwanted(path)) continue;
      if (entry.isDirectory()) folders.push(`${path}/`);
      if (!entry.isFile()) continue;
      admit(path, (await stat(join(root, path))).size);
      files.set(path, await readFile(join(root, path)));
    }
  }
  return files;
}
