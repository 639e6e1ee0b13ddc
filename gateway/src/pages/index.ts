import { readFile } from 'node:fs/promises';
import fastifyStatic from '@fastify/static';
import { listSetting, type Runtime, setting } from '@plinth/kit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { installedPath } from '../installation.ts';

const IMAGE_ORIGINS = setting(
  'IMAGE_ORIGINS',
  listSetting
    .pipe(z.array(z.string().regex(/^https?:\/\/(\*\.)?[\w.-]+(:\d+)?$/, 'This is not an origin')))
    .default([]),
  'Other servers whose images the console may show as graphs, such as https://grafana.example.com.',
);

/** Scripts come from this server alone. Component libraries write their styles inline. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  "connect-src 'self'",
  "form-action 'self'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

const built = (...parts: string[]): string => installedPath('dist', 'web', ...parts);

/** A browser's navigation, as opposed to a program's request. */
export function wantsPage({ method, headers, query }: FastifyRequest): boolean {
  return (
    method === 'GET' && !!headers.accept?.includes('text/html') && !('query' in (query as object))
  );
}

/** Sends one of the pages that `web/` builds. */
export async function sendPage(
  reply: FastifyReply,
  name: string,
  imageOrigins: readonly string[] = [],
): Promise<FastifyReply> {
  const images = ["img-src 'self' data: blob:", ...imageOrigins].join(' ');
  const html = await readFile(built(`${name}.html`)).catch(() => undefined);
  if (!html)
    return reply
      .code(503)
      .type('text/plain')
      .send('The web pages are not built. Run: npm run build');
  return reply
    .type('text/html; charset=utf-8')
    .header('content-security-policy', `${CONTENT_SECURITY_POLICY}; ${images}`)
    .header('referrer-policy', 'same-origin')
    .header('cache-control', 'no-cache')
    .send(html);
}

/** The console, the REST API's interactive docs, and the files that they load. */
export async function pageRoutes(app: FastifyInstance, { settings }: Runtime): Promise<void> {
  // Each file's name holds a hash of its content.
  await app.register(fastifyStatic, {
    root: built('static'),
    prefix: '/static/',
    immutable: true,
    maxAge: '1y',
    index: false,
    preCompressed: true,
  });
  for (const url of ['/api/schema/swagger-ui/', '/api/schema/swagger-ui', '/api/docs/'])
    app.get(url, (_, reply) => sendPage(reply, 'rest-docs'));
  app.get('/*', (request, reply) =>
    wantsPage(request) || request.url === '/'
      ? sendPage(reply, 'index', settings.get(IMAGE_ORIGINS))
      : reply.callNotFound(),
  );
}
