import { type Context, invalid, type Runtime } from '@plinth/kit';
import { allModels } from '@plinth/schema';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { refusalOf, requireMemoryForJson } from '../http/refusals.ts';
import { enabledPlugins } from '../subgraphs.ts';
import { downloadsOfTypes } from './actions/downloads.ts';
import { actions } from './actions/index.ts';
import { renderingActionsOfTypes } from './actions/rendering.ts';
import { dispatchAsAsked } from './dry-run.ts';
import { Answer, type Endpoint, toolsFor } from './endpoint.ts';
import { errorAnswer } from './errors.ts';
import { Form } from './form.ts';
import { indexPagesOf } from './index-pages.ts';
import { schemaEndpoint } from './openapi/document.ts';
import { createRouter } from './router.ts';
import { endpointsOf } from './type-endpoints.ts';
import { API_VERSION } from './version.ts';

/** Those that no declaration gives. */
export function writtenEndpoints(): Endpoint[] {
  return [
    ...actions,
    ...renderingActionsOfTypes(),
    ...downloadsOfTypes(),
    ...enabledPlugins.flatMap(({ endpoints = [] }) => endpoints),
  ];
}

export function allEndpoints(): Endpoint[] {
  const written = writtenEndpoints();
  const endpoints = [...written, ...allModels().flatMap(endpointsOf), schemaEndpoint(written)];
  return [...endpoints, ...indexPagesOf(endpoints)];
}

export async function parseBody(request: FastifyRequest, bytes: Buffer): Promise<unknown> {
  if (bytes.length === 0) return undefined;
  const type = request.headers['content-type'] ?? '';
  if (/^(multipart\/form-data|application\/x-www-form-urlencoded)/i.test(type))
    return Form.parse(bytes, type);
  requireMemoryForJson(bytes.toString('latin1'));
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    // V8 quotes the text around the fault, which may be a password.
    const cause = (error as Error).message.replace(/, (\.\.\.)?".*/s, '.');
    throw invalid('detail', `The body is not valid JSON: ${cause}`);
  }
}

export function send(reply: FastifyReply, { status, headers, body }: Answer): FastifyReply {
  reply.code(status).headers(headers);
  if (body === undefined || headers['content-type']) return reply.send(body);
  return reply.type('application/json; charset=utf-8').send(Buffer.from(JSON.stringify(body)));
}

/** NetBox's REST API, as a translation to GraphQL. */
export async function restRoutes(app: FastifyInstance, runtime: Runtime): Promise<void> {
  const endpoints = allEndpoints();
  const routeOf = createRouter(endpoints);

  async function serve(
    request: FastifyRequest,
    reply: FastifyReply,
    meant?: string,
  ): Promise<FastifyReply> {
    const [, path = '', search] = /^([^?]*)(.*)$/s.exec(request.url) ?? [];
    const route = routeOf(meant ?? path);
    if (!route) return send(reply, new Answer(404, { detail: 'There is no such endpoint.' }));
    const context: Context = await request.context();
    const { method, headers, body } = request;
    const query = new URLSearchParams(search);
    const call = { ...route, context, query, headers, body, ...toolsFor(context, query) };
    return send(reply, await dispatchAsAsked(route, method, call));
  }

  app.addHook('onRequest', (request, reply, done) => {
    if (/^\/api(\/|\?|$)/.test(request.url)) reply.header('api-version', API_VERSION);
    done();
  });
  await app.register((api, _, done) => {
    api.removeAllContentTypeParsers();
    api.addContentTypeParser('*', { parseAs: 'buffer' }, parseBody);
    api.setErrorHandler((error: FastifyError, request, reply) => {
      // Fastify's own refusals, such as that of a body over the limit.
      if (error.statusCode && error.statusCode < 500)
        return send(reply, new Answer(error.statusCode, { detail: refusalOf(error) }));
      const facts = { id: request.id, origin: '' };
      return send(reply, errorAnswer(error, request.body, { runtime, request: facts }));
    });
    for (const url of ['/api', '/api/*']) api.all(url, (request, reply) => serve(request, reply));
    for (const { alsoAt, method, path } of endpoints) {
      if (!alsoAt) continue;
      api.route<{ Params: { key: string } }>({
        method,
        url: alsoAt.replace('{id}', ':key(^\\d+)').replace('{slug}', ':key(^[\\w-]+)'),
        handler: (request, reply) =>
          serve(request, reply, path.replace(/\{\w+\}/, request.params.key)),
      });
    }
    done();
  });
}
