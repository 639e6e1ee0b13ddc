import type { Runtime } from '@plinth/kit';
import type { FastifyInstance } from 'fastify';
import { authRoutes } from '../auth/index.ts';
import { graphqlRoutes } from '../graphql/index.ts';
import { firstRunRoutes } from '../pages/first-run.ts';
import { pageRoutes } from '../pages/index.ts';
import { mediaRoutes } from '../pages/media.ts';
import { restRoutes } from '../rest/index.ts';
import { admission } from './admission.ts';
import { healthRoutes } from './health.ts';
import { metricsRoutes } from './metrics.ts';
import type { Role } from './roles.ts';

export type Routes = (app: FastifyInstance, runtime: Runtime) => unknown;

const doorRoutes: readonly Routes[] = [
  admission,
  authRoutes,
  graphqlRoutes,
  restRoutes,
  mediaRoutes,
  firstRunRoutes,
  pageRoutes,
];

export function routesOf({ door, subgraph }: Role): Routes[] {
  const serveSubgraph: Routes = async (app, runtime) => {
    const { subgraphRoutes } = await import('../federation/subgraph-routes.ts');
    await subgraphRoutes(app, runtime, subgraph!);
  };
  return [
    healthRoutes,
    metricsRoutes,
    ...(door ? doorRoutes : []),
    ...(subgraph ? [serveSubgraph] : []),
  ];
}
