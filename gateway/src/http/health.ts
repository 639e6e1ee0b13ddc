import { setTimeout as sleep } from 'node:timers/promises';
import type { Runtime } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import type { FastifyInstance } from 'fastify';

const PATIENCE_MS = 3000;

/** /healthz: the process answers. /readyz: so does its database. Neither needs credentials. */
export function healthRoutes(app: FastifyInstance, { db }: Runtime): void {
  // Probes come every few seconds, and would drown the log.
  const quietly = { logLevel: 'warn' } as const;

  app.get('/healthz', quietly, () => ({ status: 'ok' }));

  app.get('/readyz', quietly, async (_request, reply) => {
    const reachable = await Promise.race([
      db.rows(sql`select 1`).then(Boolean, () => false),
      sleep(PATIENCE_MS, false, { ref: false }),
    ]);
    if (reachable) return { status: 'ok' };
    return reply.code(503).send({ status: 'unavailable', detail: 'The database does not answer.' });
  });
}
