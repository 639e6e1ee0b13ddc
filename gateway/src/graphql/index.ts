import { fastifyApolloHandler } from '@as-integrations/fastify';
import { ERROR_STATUS, type ErrorCode, type Runtime } from '@plinth/kit';
import type { FastifyError, FastifyInstance, FastifyReply } from 'fastify';
import { refusalOf, requireMemoryForJson } from '../http/refusals.ts';
import { sendPage, wantsPage } from '../pages/index.ts';
import { createApolloServer } from './apollo.ts';
import { joinSubgraphs } from './current.ts';
import { explain } from './errors.ts';
import { serveSubscriptions } from './subscriptions.ts';

export { createGateway, type Gateway } from './gateway.ts';

/** The GraphQL API, and GraphiQL for a browser. */
export async function graphqlRoutes(app: FastifyInstance, runtime: Runtime): Promise<void> {
  const gateway = await joinSubgraphs(runtime);
  const apollo = createApolloServer(gateway, runtime);
  await apollo.start();
  app.addHook('onClose', () => apollo.stop());
  serveSubscriptions(app, runtime, gateway);
  const handler = fastifyApolloHandler(apollo, { context: (request) => request.context() });

  const parseJson = app.getDefaultJsonParser('error', 'error');
  app.addContentTypeParser(
    'application/json',
    { parseAs: 'string' },
    (request, text: string, done) => {
      try {
        requireMemoryForJson(text);
      } catch (error) {
        return done(error as Error);
      }
      return parseJson(request, text, done);
    },
  );

  for (const url of ['/graphql', '/graphql/']) {
    app.route({
      url,
      method: ['GET', 'POST'],
      async preHandler(request, reply) {
        if (wantsPage(request)) return sendPage(reply, 'graphiql');
        // Bad credentials are refused before the operation is looked at.
        await request.context();
      },
      handler,
      errorHandler(error: FastifyError, request, reply: FastifyReply) {
        const { message, extensions } =
          error.statusCode && error.statusCode < 500
            ? { message: refusalOf(error), extensions: { code: 'BAD_REQUEST' } }
            : explain(error, { runtime, request: { id: request.id, origin: '' } });
        const status = ERROR_STATUS[extensions.code as ErrorCode] ?? error.statusCode ?? 500;
        return reply.code(status).send({ errors: [{ message, extensions }] });
      },
    });
  }
}
