import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { JobFailed, listSetting, type Runtime, setting } from '@plinth/kit';
import { RE2JS } from 're2js';
import { isInside } from '../scripts/folder.ts';

const DATA_SOURCE_FOLDERS = setting(
  'DATA_SOURCE_FOLDERS',
  listSetting.default([]),
  "The server's folders that data sources may read, separated by commas. Without it, any but the data folder and the system's own.",
);

const SYSTEM_FOLDERS = ['/proc', '/sys', '/dev'];
const MAX_FILES = 10_000;
const MAX_FILE_MB = 10;
const MAX_TOTAL_MB = 100;

export type Files = Map<string, Buffer>;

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

/** Tests a path against shell patterns, one to a line. Each may match the path or its last part. */
export function ignoring(rules: string): (path: string) => boolean {
  const translate = (part: string): string => {
    if (part === '*') return '.*';
    if (part === '?') return '.';
    if (part.length === 1) return RE2JS.quote(part);
    return `[${part
      .slice(1, -1)
      .replace(/[\\^[]/g, '\\$&')
      .replace(/^!/, '^')}]`;
  };
  const patterns = rules
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .map((rule) => RE2JS.compile(rule.replace(/\[!?[^\]!][^\]]*\]|./gs, translate)));
  return (path) =>
    patterns.some((pattern) => pattern.matches(path) || pattern.matches(path.split('/').at(-1)!));
}

/** Hidden files are left out, and so are symbolic links, which could lead anywhere. */
export async function readFolder(root: string, ignoreRules: string): Promise<Files> {
  const ignored = ignoring(ignoreRules);
  const files: Files = new Map();
  let total = 0;
  const folders = [''];
  for (const folder of folders) {
    for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
      const path = folder + entry.name;
      if (entry.name.startsWith('.') || ignored(path)) continue;
      if (entry.isDirectory()) folders.push(`${path}/`);
      if (!entry.isFile()) continue;
      const megabytes = (await stat(join(root, path))).size / 2 ** 20;
      total += megabytes;
      if (megabytes > MAX_FILE_MB || total > MAX_TOTAL_MB || files.size === MAX_FILES)
        throw new JobFailed(
          `${path} is past the limit of ${MAX_FILE_MB} MB a file, ${MAX_TOTAL_MB} MB in all or ${MAX_FILES} files. Add an ignore rule.`,
        );
      files.set(path, await readFile(join(root, path)));
    }
  }
  return files;
}
