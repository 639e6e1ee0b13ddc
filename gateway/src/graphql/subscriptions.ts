import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { authenticate, isWithin } from '@plinth/identity';
import { ANONYMOUS, type Context, createContext, PlinthError, type Runtime } from '@plinth/kit';
import type { FastifyInstance } from 'fastify';
import {
  createSourceEventStream,
  type ExecutionArgs,
  type ExecutionResult,
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  parse,
} from 'graphql';
import { CloseCode, type Context as Connection } from 'graphql-ws';
import { type Extra, useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { TRUSTED_PROXIES } from '../settings.ts';
import { explain, explainInPlace } from './errors.ts';
import type { Gateway } from './gateway.ts';

const MAX_MESSAGE_BYTES = 256 * 1024;
const MAX_SUBSCRIPTIONS = 100;

type Socket = Connection<Record<string, unknown> | undefined, Extra>;

/** The last address that a trusted proxy vouches for. */
function clientOf({ socket, headers }: IncomingMessage, proxies: readonly string[]): string {
  const forwarded = String(headers['x-forwarded-for'] ?? '').match(/[^\s,]+/g) ?? [];
  const chain = [...forwarded, socket.remoteAddress ?? ''];
  const client = chain.findLast((address) => !isWithin(address, proxies)) ?? chain[0]!;
  return client.replace(/^::ffff:(?=\d+\.)/i, '');
}

/** Only a token counts. Any site can make a browser open a socket with its cookies. */
function contextsOf(runtime: Runtime, { connectionParams, extra }: Socket): () => Promise<Context> {
  const { headers } = extra.request;
  const given = connectionParams?.authorization ?? connectionParams?.Authorization;
  const authorization = typeof given === 'string' ? given : headers.authorization;
  const clientAddress = clientOf(extra.request, runtime.settings.get(TRUSTED_PROXIES));
  const id = randomUUID();
  return async () => {
    const caller = await authenticate(runtime, { authorization, clientAddress });
    return createContext(runtime, caller, { id, clientAddress });
  };
}

/** Answers each event with the permissions that its stream last asked for. */
async function subscribe(
  gateway: Gateway,
  args: ExecutionArgs,
): Promise<AsyncIterable<ExecutionResult> | ExecutionResult> {
  const open = args.contextValue as () => Promise<Context>;
  let context!: Context;
  const renew = async (): Promise<Context> => (context = await open());
  try {
    await renew();
  } catch (error) {
    if (error instanceof PlinthError) return { errors: [error] };
    throw error;
  }
  const contextValue = { ...context, request: { ...context.request, renew } };
  const stream = await createSourceEventStream({ ...args, contextValue });
  if (!(Symbol.asyncIterator in stream))
    return { errors: stream.errors?.map((error) => explainInPlace(error, context)) };
  const events = stream[Symbol.asyncIterator]();
  const results: AsyncIterableIterator<ExecutionResult> = {
    async next() {
      try {
        const event = await events.next();
        if (event.done) return event;
        const operation = { ...args, variables: args.variableValues, event: event.value };
        return { value: await gateway.run({ ...context, cache: new Map() }, operation) };
      } catch (error) {
        // The stream has ended with this, so the next call completes the subscription.
        return { value: { errors: [explain(error, context)] } };
      }
    },
    async return() {
      await events.return?.();
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]: () => results,
  };
  return results;
}

/** Subscriptions at `/graphql/`, by the graphql-transport-ws protocol. */
export function serveSubscriptions(app: FastifyInstance, runtime: Runtime, gateway: Gateway): void {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  useServer(
    {
      async onConnect(socket) {
        try {
          return !!(await contextsOf(runtime, socket)());
        } catch (error) {
          if (error instanceof PlinthError) return false;
          return void socket.extra.socket.close(CloseCode.InternalServerError);
        }
      },
      onSubscribe(socket, _, { query, operationName, variables }) {
        const context = createContext(runtime, ANONYMOUS);
        const refuse = (errors: readonly GraphQLError[]): GraphQLError[] =>
          errors.map((error) => explainInPlace(error, context));
        if (Object.keys(socket.subscriptions).length > MAX_SUBSCRIPTIONS)
          return [new PlinthError('LIMIT_EXCEEDED', `At most ${MAX_SUBSCRIPTIONS} at a time.`)];
        try {
          const document = parse(query);
          const faults = gateway.faultsOf(context, document);
          if (faults.length > 0) return refuse(faults);
          if (
            getOperationAST(document, operationName)?.operation !== OperationTypeNode.SUBSCRIPTION
          )
            throw new GraphQLError('Name one subscription. Send other operations over HTTP.');
          const contextValue = contextsOf(runtime, socket);
          const { schema } = gateway;
          return { schema, document, operationName, variableValues: variables, contextValue };
        } catch (error) {
          return refuse([new GraphQLError((error as Error).message)]);
        }
      },
      subscribe: (args) => subscribe(gateway, args),
    },
    sockets,
  );
  app.server.on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) => {
    if (/^\/graphql\/?(\?|$)/.test(request.url ?? ''))
      sockets.handleUpgrade(request, socket, head, (opened) => {
        sockets.emit('connection', opened, request);
      });
    else socket.on('error', () => {}).end('HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n');
  });
  app.addHook('preClose', (done) => {
    for (const client of sockets.clients) client.terminate();
    sockets.close(() => done());
  });
}
