import { type Plugin, type PluginParts, setting, suggestion } from '@plinth/kit';
import { allModels, isObject, registerModels } from '@plinth/schema';
import { satisfies, validRange } from 'semver';
import { z } from 'zod';
import manifest from '../../../package.json' with { type: 'json' };
import { bundledPlugins } from '../../../subgraphs/plugins/bundled.ts';
import { installedPath } from '../installation.ts';
import { OperatorError } from '../operator-error.ts';
import { importExternal } from './external.ts';

const PLUGINS = setting(
  'PLUGINS',
  z.string().default('bundled'),
  'The enabled plugins, separated by commas: names of bundled ones, installed packages, or paths of folders. `bundled` stands for all that come with Plinth, `-name` leaves one of those out, and `none` is none.',
);

function namesIn(text: string): string[] {
  const given = text
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name && name !== 'none');
  const bundled = Object.keys(bundledPlugins);
  const off = given.filter((name) => name.startsWith('-')).map((name) => name.slice(1));
  const unknown = off.find((name) => !bundled.includes(name));
  if (unknown)
    throw new OperatorError(
      `PLUGINS: no bundled plugin is called "${unknown}".${suggestion(unknown, bundled)}`,
    );
  const on = given
    .filter((name) => !name.startsWith('-'))
    .flatMap((name) => (name === 'bundled' ? bundled : name));
  return [...new Set(on)].filter((name) => !off.includes(name));
}

function faultOf(exported: unknown, others: readonly Plugin[]): string | undefined {
  if (!isObject(exported) || typeof exported.name !== 'string')
    return 'its default export is not made by definePlugin';
  const { name, plinth, models = [], endpoints = [] } = exported as unknown as PluginParts;
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name))
    return `its name "${name}" is not in lower case with hyphens`;
  if (others.some((other) => other.name === name)) return `another plugin is called "${name}" too`;
  if (!plinth || !validRange(plinth))
    return 'its `plinth` is not a range of versions such as ">=0.1.0 <2"';
  if (!satisfies(manifest.version, plinth))
    return `it needs Plinth ${plinth}, and this is ${manifest.version}`;
  const taken = [...allModels(), ...others.flatMap((other) => other.models ?? [])];
  for (const { app, graphql } of models) {
    if (taken.some((model) => model.app === app)) return `the app "${app}" is not its own`;
    if (taken.some((model) => model.graphql.field === graphql.field))
      return `the GraphQL field "${graphql.field}" is taken`;
  }
  const paths = [
    ...endpoints.map(({ path }) => path),
    ...models.flatMap(({ rest }) => rest?.path ?? []),
  ];
  const stray = paths.find((path) => !path.startsWith('/api/plugins/'));
  return stray && `its REST path ${stray} is not under /api/plugins/`;
}

async function loadOne(name: string, others: readonly Plugin[]): Promise<Plugin> {
  const refuse = (reason: string, cause?: unknown): Error =>
    new OperatorError(`PLUGINS: "${name}" cannot be used: ${reason}`, { cause });
  const bundled = Object.hasOwn(bundledPlugins, name) && bundledPlugins[name];
  const loading = bundled
    ? bundled().then((loaded) => ({
        exported: loaded.default,
        folder: installedPath('subgraphs', 'plugins', name),
      }))
    : importExternal(name);
  const found = await loading.catch((error: Error) => {
    throw refuse(error.message, error);
  });
  if (!found)
    throw refuse(
      `it is no bundled plugin, installed package or folder.${suggestion(name, Object.keys(bundledPlugins))}`,
    );
  const fault = faultOf(found.exported, others);
  if (fault) throw refuse(`${fault}.`);
  return { ...(found.exported as PluginParts), folder: found.folder };
}

/** Loads the enabled plugins and registers their types, which a process can do once. */
export async function loadPlugins(environment: NodeJS.ProcessEnv): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const name of namesIn(PLUGINS.schema.parse(environment.PLUGINS || undefined)))
    plugins.push(await loadOne(name, plugins));
  try {
    if (plugins.length > 0) registerModels(plugins.flatMap(({ models = [] }) => models));
  } catch (error) {
    throw new OperatorError(`PLUGINS: ${(error as Error).message}`, { cause: error });
  }
  return plugins;
}
