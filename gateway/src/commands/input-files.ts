import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { FileInput } from '@plinth/automation';
import { OperatorError } from '../operator-error.ts';

function unreadable(path: string): (error: NodeJS.ErrnoException) => never {
  const causes: Record<string, string> = {
    ENOENT: 'there is no such file',
    EISDIR: 'it is a folder',
  };
  return (error) => {
    throw new OperatorError(`Cannot read ${path}: ${causes[error.code ?? ''] ?? error.message}.`);
  };
}

/** `-` is standard input. */
export async function fileAt(path: string): Promise<FileInput> {
  const bytes =
    path === '-' ? await buffer(process.stdin) : await readFile(path).catch(unreadable(path));
  return { name: path === '-' ? 'standard input' : path, base64: bytes.toString('base64') };
}

async function pathsIn(folder: string, wanted: RegExp): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(unreadable(folder));
  const paths: string[][] = [];
  for (const entry of entries.filter(({ name }) => !name.startsWith('.'))) {
    const path = join(folder, entry.name);
    paths.push(entry.isDirectory() ? await pathsIn(path, wanted) : wanted.test(path) ? [path] : []);
  }
  return paths.flat().sort();
}

/** The files named, and the wanted ones anywhere in the folders named. */
export async function filesAt(paths: readonly string[], wanted: RegExp): Promise<FileInput[]> {
  const found: string[][] = [];
  for (const path of paths) {
    const isFolder = path !== '-' && (await stat(path).catch(unreadable(path))).isDirectory();
    found.push(isFolder ? await pathsIn(path, wanted) : [path]);
    if (found.at(-1)!.length === 0) throw new OperatorError(`${path} holds no YAML files.`);
  }
  const files = [];
  for (const path of new Set(found.flat())) files.push(await fileAt(path));
  return files;
}
