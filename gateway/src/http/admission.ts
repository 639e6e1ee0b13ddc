import cors from '@fastify/cors';
import rateLimit from '@fastify/rate-limit';
import { listSetting, PlinthError, type Runtime, setting } from '@plinth/kit';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';

const CORS_ORIGINS = setting(
  'CORS_ORIGINS',
  listSetting
    .pipe(
      z.array(
        z
          .string()
          .regex(
            /^(\*|https?:\/\/[^/]+)$/,
            'Expected * or an origin such as https://tools.example.net',
          ),
      ),
    )
    .default([]),
  'The origins whose pages may call the APIs with a token, separated by commas; `*` for all. Cookies never count for them.',
);

const RATE_LIMIT = setting(
  'RATE_LIMIT',
  z.coerce.number().int().min(0).default(60_000),
  'The most requests in a minute from one client address to one process; 0 for no limit.',
);

/** Who may ask at all: other sites' pages, and how often. */
export async function admission(app: FastifyInstance, { settings }: Runtime): Promise<void> {
  const origins = settings.get(CORS_ORIGINS);
  if (origins.length > 0) {
    await app.register(cors, {
      origin: origins.includes('*') ? '*' : origins,
      methods: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'],
      exposedHeaders: ['api-version', 'etag', 'location', 'retry-after', 'x-request-id'],
      // OPTIONS without an Origin is a question to the REST API, not a browser's preflight.
      preflightContinue: true,
      strictPreflight: false,
    });
    app.addHook('onRequest', async ({ method, headers }, reply) =>
      method === 'OPTIONS' && headers['access-control-request-method']
        ? reply.code(204).send()
        : undefined,
    );
  }
  const max = settings.get(RATE_LIMIT);
  if (max === 0) return;
  await app.register(rateLimit, {
    max,
    timeWindow: 60_000,
    errorResponseBuilder: (_, { after }) =>
      new PlinthError(
        'RATE_LIMITED',
        `${RATE_LIMIT.name} allows ${max} requests a minute. Try again in ${after}.`,
      ),
  });
}
