import { buildJoinedSchema, createContext, type Runtime } from '@plinth/kit';
import type { FastifyInstance } from 'fastify';
import { type DocumentNode, parse } from 'graphql';
import { gatewayOver } from '../graphql/gateway.ts';
import { subgraphSchema } from './subgraph-schema.ts';
import { isFromGateway, type SubgraphAnswer, type SubgraphRequest } from './transport.ts';

const KEPT_DOCUMENTS = 500;
/** A request that the gateway let in can grow by the keys of the objects that it reaches. */
const BODY_LIMIT = 512 * 2 ** 20;

/** Serves one subgraph to the gateway, which has already validated the operation and run the shield. */
export async function subgraphRoutes(
  app: FastifyInstance,
  runtime: Runtime,
  name: string,
): Promise<void> {
  const service = gatewayOver(subgraphSchema(buildJoinedSchema(runtime.subgraphs), name));
  const documents = new Map<string, DocumentNode>();

  async function answer({
    query,
    variables,
    extensions,
  }: SubgraphRequest): Promise<SubgraphAnswer> {
    if (documents.size > KEPT_DOCUMENTS) documents.clear();
    const document =
      documents.get(query) ?? documents.set(query, parse(query, { noLocation: true })).get(query)!;
    const headers: [string, string][] = [];
    const context = createContext(runtime, extensions.caller, {
      ...extensions.request,
      http: {
        header: (header) => extensions.headers[header],
        headers: () => extensions.headers,
        addHeader: (...header) => void headers.push(header),
      },
    });
    const { data, errors } = await service.run(context, { document, variables });
    return { data, errors: errors?.map((error) => error.toJSON()), extensions: { headers } };
  }

  await app.register((scope, _, done) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('application/json', { parseAs: 'buffer' }, (_request, bytes, next) =>
      next(null, bytes),
    );
    scope.post<{ Body?: Buffer }>(
      `/subgraphs/${name}`,
      { bodyLimit: BODY_LIMIT },
      async ({ headers, body }, reply) => {
        if (!body || !(await isFromGateway(runtime, name, headers.authorization, body)))
          return reply.code(403).send({ detail: 'Only the gateway may ask a subgraph.' });
        return answer(JSON.parse(body.toString()) as SubgraphRequest);
      },
    );
    done();
  });
}
