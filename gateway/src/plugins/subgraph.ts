import type { Plugin, Subgraph } from '@plinth/kit';
import { PluginResolver } from './resolver.ts';

/** All plugins are served together, as one subgraph. */
export function subgraphOf(plugins: readonly Plugin[]): Subgraph {
  const all = <T>(part: (plugin: Plugin) => readonly T[] | undefined): T[] =>
    plugins.flatMap((plugin) => part(plugin) ?? []);
  return {
    name: 'plugins',
    plugins,
    apps: [...new Set(all(({ models }) => models).map(({ app }) => app))],
    resolvers: [PluginResolver, ...all(({ resolvers }) => resolvers)],
    guards: Object.fromEntries(all(({ guards = {} }) => Object.entries(guards))),
    providers: all(({ providers }) => providers),
    filters: all(({ filters }) => filters),
    hooks: all(({ hooks }) => hooks),
    jobs: all(({ jobs }) => jobs),
    scripts: all(({ scripts }) => scripts),
    onFault: (...fault) => plugins.forEach(({ onFault }) => onFault?.(...fault)),
    async rebuild(context, report) {
      for (const plugin of plugins) await plugin.rebuild?.(context, report);
    },
    async start(runtime) {
      for (const plugin of plugins) await plugin.start?.(runtime);
    },
  };
}
