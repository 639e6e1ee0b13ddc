import { hostname } from 'node:os';
import { admitted, type Context, pluginsOf } from '@plinth/kit';
import { allModels } from '@plinth/schema';
import manifest from '../../../../package.json' with { type: 'json' };
import type { Endpoint } from '../endpoint.ts';
import { NETBOX_VERSION } from '../version.ts';

function status(context: Context): object {
  void admitted(context, {});
  const apps = new Set(allModels().map(({ app }) => app));
  return {
    'netbox-version': NETBOX_VERSION,
    'netbox-full-version': `${NETBOX_VERSION}-Plinth-${manifest.version}`,
    'plinth-version': manifest.version,
    'node-version': process.versions.node,
    hostname: hostname(),
    installed_apps: Object.fromEntries([...apps].sort().map((app) => [app, manifest.version])),
    plugins: Object.fromEntries(
      pluginsOf(context.runtime).map(({ name, version }) => [name, version]),
    ),
  };
}

export const statusActions: Endpoint[] = [
  {
    method: 'GET',
    path: '/api/status/',
    summary: 'The versions that this server runs.',
    answer: ({ context }) => status(context),
  },
  {
    method: 'GET',
    path: '/api/plugins/installed-plugins/',
    summary: 'The enabled plugins.',
    answer: async (call) =>
      (await call.graphql('{ plugins { name package: name version description: summary } }'))
        .plugins,
  },
];
