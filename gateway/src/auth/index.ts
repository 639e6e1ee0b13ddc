import type { Runtime } from '@plinth/kit';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { refusalOf } from '../http/refusals.ts';
import { Answer, toolsFor } from '../rest/endpoint.ts';
import { errorAnswer } from '../rest/errors.ts';
import { parseBody, send } from '../rest/index.ts';
import { type SignInEndpoint, signInEndpoints } from './sign-in-endpoints.ts';

async function serve(
  endpoint: SignInEndpoint,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const { url, headers, body } = request;
  if (endpoint.open) delete headers.authorization;
  const context = await request.context();
  const query = new URLSearchParams(/\?.*/s.exec(url)?.[0]);
  const call = {
    context,
    id: 0,
    path: endpoint.path,
    query,
    headers,
    body,
    ...toolsFor(context, query),
  };
  const answer = await endpoint.answer(call);
  return send(reply, answer instanceof Answer ? answer : new Answer(200, answer));
}

/** OAuth 2 clients wait for a 401 to refresh their token, where NetBox's clients expect a 403. */
function answerTo(error: FastifyError, request: FastifyRequest, runtime: Runtime): Answer {
  if (error.statusCode && error.statusCode < 500)
    return new Answer(error.statusCode, { detail: refusalOf(error) });
  const facts = { id: request.id, origin: '' };
  const answer = errorAnswer(error, undefined, { runtime, request: facts });
  const { extensions } = error as { extensions?: { code?: string } };
  return extensions?.code === 'UNAUTHENTICATED'
    ? new Answer(401, answer.body, { 'www-authenticate': 'Bearer' })
    : answer;
}

/** Sign-in under `/api/v1/`, as a translation to GraphQL. */
export async function authRoutes(app: FastifyInstance, runtime: Runtime): Promise<void> {
  await app.register((api, _, done) => {
    api.removeAllContentTypeParsers();
    api.addContentTypeParser('*', { parseAs: 'buffer' }, parseBody);
    api.setErrorHandler((error: FastifyError, request, reply) =>
      send(reply, answerTo(error, request, runtime)),
    );
    for (const endpoint of signInEndpoints) {
      const { method, path } = endpoint;
      for (const url of [path, `${path}/`])
        api.route({ method, url, handler: (request, reply) => serve(endpoint, request, reply) });
    }
    done();
  });
}
