import { readFile, realpath } from 'node:fs/promises';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { invalid, type Runtime, setting } from '@plinth/kit';
import { z } from 'zod';
import { decodeText } from '../files/text.ts';

const SCRIPTS_ROOT = setting(
  'SCRIPTS_ROOT',
  z.string().optional(),
  'The folder of script modules and the files that they load. Without it, `scripts` in the data folder.',
);

export function scriptsRoot({ settings, dataDir }: Runtime): string {
  return resolve(settings.get(SCRIPTS_ROOT) ?? join(dataDir, 'scripts'));
}

/** Whether the path is the folder, or lies in it. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

async function readScriptFile(runtime: Runtime, given: string): Promise<Buffer> {
  const root = scriptsRoot(runtime);
  const outside = invalid('path', `${given} is outside ${SCRIPTS_ROOT.name}.`);
  if (!isInside(root, resolve(root, given))) throw outside;
  const path = await realpath(resolve(root, given));
  if (!isInside(await realpath(root), path)) throw outside;
  return readFile(path);
}

/** The data of a file that a script asks for. Its faults name the file. */
export async function loadData(
  runtime: Runtime,
  path: string,
  parse: (text: string) => unknown,
): Promise<unknown> {
  const bytes = await readScriptFile(runtime, path);
  try {
    return parse(decodeText(bytes).text);
  } catch (error) {
    throw invalid('path', `${path}: ${(error as Error).message}`);
  }
}
