import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { ERROR_STATUS, type ErrorCode, type Runtime } from '@plinth/kit';
import Fastify, {
  type FastifyBaseLogger,
  type FastifyError,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  LogController,
} from 'fastify';
import { explain } from '../graphql/errors.ts';
import { redactQuery } from '../log.ts';
import { OperatorError } from '../operator-error.ts';
import { DRAIN_SECONDS, MAX_BODY_MB, TRUSTED_PROXIES } from '../settings.ts';
import { newRequestId, provideContext, requestFacts, upstreamIdOf } from './request-context.ts';
import { refusalOf } from './refusals.ts';
import { EVERYTHING, type Role } from './roles.ts';
import { routesOf } from './routes.ts';

export interface Address {
  readonly host: string;
  /** 0 takes any free one. */
  readonly port: number;
}

export interface Server {
  readonly url: string;
  /** Takes no new requests, and lets the running ones finish. The runtime stays open. */
  close(): Promise<void>;
}

const SWEEP_MS = 50;

const LISTEN_ERRORS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'another program listens there. Stop it, or choose another port with --port',
  EACCES: 'this user may not use that port. Choose one above 1023 with --port',
  EADDRNOTAVAIL: 'this machine has no such address. Choose another with --host',
  ENOTFOUND: 'that name has no address. Choose another with --host',
};

function explainListening(error: unknown, { host, port }: Address): unknown {
  const { code = '', syscall = '' } = error as NodeJS.ErrnoException;
  const reason = ['listen', 'getaddrinfo'].includes(syscall) && LISTEN_ERRORS[code];
  return reason ? new OperatorError(`Cannot listen on ${host}:${port}: ${reason}.`) : error;
}

/** Finds out that the address is taken before, not after, a long import. */
export async function checkAddress({ host, port }: Address): Promise<void> {
  const probe = createServer().listen(port, host);
  await once(probe, 'listening').catch((error: unknown) => {
    throw explainListening(error, { host, port });
  });
  await once(probe.close(), 'close');
}

function logAnswer(request: FastifyRequest, reply: FastifyReply): void {
  request.log.info(
    {
      method: request.method,
      url: redactQuery(request.url),
      status: reply.statusCode,
      ms: Math.round(reply.elapsedTime),
      client: request.ip,
      upstream_request_id: upstreamIdOf(request.raw),
    },
    'Answered a request',
  );
}

function answerErrors(app: FastifyInstance, runtime: Runtime): void {
  app.setErrorHandler((error: FastifyError, request, reply) => {
    if (error.statusCode && error.statusCode < 500)
      return reply.code(error.statusCode).send({ detail: refusalOf(error) });
    const { message, extensions } = explain(error, { runtime, request: requestFacts(request) });
    return reply.code(ERROR_STATUS[extensions.code as ErrorCode] ?? 500).send({ detail: message });
  });
}

export async function createApp(
  runtime: Runtime,
  role: Role = EVERYTHING,
): Promise<FastifyInstance> {
  const proxies = runtime.settings.get(TRUSTED_PROXIES);
  const app = Fastify({
    loggerInstance: runtime.log as FastifyBaseLogger,
    genReqId: newRequestId,
    logController: new LogController({
      disableRequestLogging: true,
      requestIdLogLabel: 'request_id',
    }),
    trustProxy: proxies.length > 0 && proxies,
    bodyLimit: runtime.settings.get(MAX_BODY_MB) * 2 ** 20,
    // Clients such as pynetbox put thousands of IDs into one query string.
    http: { maxHeaderSize: 128 * 1024 },
  });
  provideContext(app, runtime);
  answerErrors(app, runtime);
  app.addHook('onRequest', (request, reply, done) => {
    reply.headers({ 'x-request-id': request.id, 'x-content-type-options': 'nosniff' });
    done();
  });
  app.addHook('onResponse', (request, reply, done) => {
    logAnswer(request, reply);
    done();
  });
  for (const routes of routesOf(role)) await routes(app, runtime);
  await app.ready();
  return app;
}

async function drain(app: FastifyInstance, seconds: number): Promise<void> {
  // A kept-alive connection falls idle when its request ends, and would then hold up the close.
  const sweep = setInterval(() => app.server.closeIdleConnections(), SWEEP_MS);
  const deadline = setTimeout(() => app.server.closeAllConnections(), seconds * 1000);
  await app.close().finally(() => {
    clearInterval(sweep);
    clearTimeout(deadline);
  });
}

/** Serves HTTP, and starts the background work of the subgraphs. */
export async function startServer(
  runtime: Runtime,
  { host, port }: Address,
  role?: Role,
): Promise<Server> {
  const app = await createApp(runtime, role);
  const close = (): Promise<void> => drain(app, runtime.settings.get(DRAIN_SECONDS));
  try {
    await app.listen({ host, port });
    for (const subgraph of runtime.subgraphs) await subgraph.start?.(runtime);
  } catch (error) {
    await close();
    throw explainListening(error, { host, port });
  }
  const bound = (app.server.address() as AddressInfo).port;
  return { url: `http://${host.includes(':') ? `[${host}]` : host}:${bound}`, close };
}
