import { addressing } from '@plinth/addressing';
import { automation } from '@plinth/automation';
import { identity } from '@plinth/identity';
import { inventory } from '@plinth/inventory';
import type { Plugin, Subgraph } from '@plinth/kit';
import { search } from '@plinth/search';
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
