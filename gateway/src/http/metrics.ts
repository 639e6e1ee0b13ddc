import { type Runtime, setting } from '@plinth/kit';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';

const METRICS_ENABLED = setting(
  'METRICS_ENABLED',
  z.stringbool().default(true),
  'Whether `/metrics` answers. It needs no credentials, and holds none of your data.',
);

/** A path that answered has a bounded number of forms; any other could be anything. */
function routeOf({ routeOptions: { url }, url: asked }: FastifyRequest, status: number): string {
  if (url !== '/api/*' || status >= 400) return url ?? 'none';
  return asked
    .split('?')[0]!
    .split('/')
    .slice(0, 4)
    .join('/')
    .replace(/\/\d*$/, '');
}

/** Prometheus metrics of this process. */
export async function metricsRoutes(app: FastifyInstance, runtime: Runtime): Promise<void> {
  if (!runtime.settings.get(METRICS_ENABLED)) return;
  const { collectDefaultMetrics, Counter, Histogram, Registry } = await import('prom-client');
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const durations = new Histogram({
    name: 'plinth_http_request_duration_seconds',
    help: 'How long requests took, by method, route and status.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.25, 1, 5, 30],
    registers,
  });
  const statements = new Counter({
    name: 'plinth_sql_statements_total',
    help: 'SQL statements sent to the primary database.',
    registers,
  });
  runtime.onClose(runtime.db.observe(() => statements.inc()));
  app.addHook('onResponse', (request, { statusCode: status, elapsedTime }, done) => {
    durations.observe(
      { method: request.method, route: routeOf(request, status), status },
      elapsedTime / 1000,
    );
    done();
  });
  app.get('/metrics', { logLevel: 'warn' }, async (_, reply) =>
    reply.type(registry.contentType).send(await registry.metrics()),
  );
}
