import { addressing } from '@plinth/addressing';
import { automation } from '@plinth/automation';
import { identity } from '@plinth/identity';
import { inventory } from '@plinth/inventory';
import type { Plugin, Subgraph } from '@plinth/kit';
import { search } from '@plinth/search';
import { bundledPlugins } from '../../subgraphs/plugins/bundled.ts';
import { installedPath } from './installation.ts';
import { loadPlugins } from './plugins/load.ts';
import { subgraphOf } from './plugins/subgraph.ts';

const loaded = await loadPlugins(process.env).catch((error: Error) => error);

/** Kept for the commands that open a database, so that help and `plugin new` still work. */
export const pluginFault: Error | undefined = loaded instanceof Error ? loaded : undefined;

export const enabledPlugins: readonly Plugin[] = loaded instanceof Error ? [] : loaded;

export const bundledSubgraphs: readonly Subgraph[] = [
  inventory,
  addressing,
  identity,
  search,
  automation,
  subgraphOf(enabledPlugins),
];

/** Whether the supergraph that the build composed is this process's. */
export const hasBundledPlugins: boolean =
  enabledPlugins.map(({ folder }) => folder).join() ===
  Object.keys(bundledPlugins)
    .map((name) => installedPath('subgraphs', 'plugins', name))
    .join();
