import type { Runtime } from '@plinth/kit';
import type { FastifyInstance } from 'fastify';
import { authRoutes } from '../auth/index.ts';
import { graphqlRoutes } from '../graphql/index.ts';
import { pageRoutes } from '../pages/index.ts';
import { mediaRoutes } from '../pages/media.ts';
import { restRoutes } from '../rest/index.ts';
import { healthRoutes } from './health.ts';

export type Routes = (app: FastifyInstance, runtime: Runtime) => unknown;

export const allRoutes: readonly Routes[] = [
  healthRoutes,
  authRoutes,
  graphqlRoutes,
  restRoutes,
  mediaRoutes,
  pageRoutes,
];
