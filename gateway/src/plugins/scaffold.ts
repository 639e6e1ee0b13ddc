import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { capitalised } from '@plinth/schema';
import manifest from '../../../package.json' with { type: 'json' };
import { installedPath } from '../installation.ts';
import { OperatorError } from '../operator-error.ts';

const LONGEST_NAME = 30;

/** Copies the template into a new folder of the plugin's name, and gives its path. */
export function scaffold(name: string): string {
  if (!/^[a-z][a-z\d]*(-[a-z][a-z\d]*)*$/.test(name) || name.length > LONGEST_NAME)
    throw new OperatorError(
      `A plugin's name is up to ${LONGEST_NAME} characters in lower case with hyphens, such as spare-parts.`,
    );
  const folder = resolve(name);
  if (existsSync(folder)) throw new OperatorError(`${folder} exists already. Choose another name.`);
  const words = name.split('-');
  const fillings: Record<string, string> = {
    name,
    app: words.join('_'),
    words: words.join(' '),
    Class: words.map(capitalised).join(''),
    SETTING: words.join('_').toUpperCase(),
    version: manifest.version,
  };
  const template = installedPath('gateway', 'plugin-template');
  mkdirSync(folder);
  for (const file of readdirSync(template)) {
    const text = readFileSync(join(template, file), 'utf8').replace(
      /\{\{(\w+)\}\}/g,
      (_, key: string) => fillings[key]!,
    );
    writeFileSync(join(folder, file.replace(/\.in$/, '')), text);
  }
  return folder;
}
