import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { authenticate } from '@plinth/identity';
import { type Context, createContext, type RequestFacts, type Runtime } from '@plinth/kit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { credentialsOf, exchangeOf } from '../auth/exchange.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** Authenticates on first use, and rejects if the credentials are bad. */
    context(): Promise<Context>;
  }
}

const HOST = /^([\w.-]+|\[[0-9a-f:.]+\])(:\d{1,5})?$/i;

/** Always our own: it ties change records together, so a caller must not get to choose it. */
export function newRequestId(): string {
  return randomUUID();
}

/** The ID that a proxy or client gave the request, for matching their log with ours. */
export function upstreamIdOf({ headers }: IncomingMessage): string | undefined {
  const id = headers['x-request-id'];
  return typeof id === 'string' && /^[\w-]{1,64}$/.test(id) ? id : undefined;
}

function originOf({ protocol, host, socket }: FastifyRequest): string {
  const scheme = protocol === 'https' ? 'https' : 'http';
  if (HOST.test(host)) return `${scheme}://${host}`;
  const address = socket.localAddress ?? 'localhost';
  return `${scheme}://${address.includes(':') ? `[${address}]` : address}:${socket.localPort}`;
}

/** What is known of a request before anyone is authenticated. */
export function requestFacts(request: FastifyRequest): RequestFacts {
  const clientAddress = request.ip?.replace(/^::ffff:(?=\d+\.)/i, '');
  const { id, method, url } = request;
  return { id, origin: originOf(request), clientAddress, method, path: url.split('?', 1)[0] };
}

export function provideContext(app: FastifyInstance, runtime: Runtime): void {
  const contexts = new WeakMap<FastifyRequest, Promise<Context>>();
  const replies = new WeakMap<FastifyRequest, FastifyReply>();

  async function open(request: FastifyRequest): Promise<Context> {
    const facts = { ...requestFacts(request), http: exchangeOf(replies.get(request)!) };
    const caller = await authenticate(runtime, credentialsOf(runtime, request, facts));
    if (caller.username) request.log = request.log.child({ user: caller.username });
    return createContext(runtime, caller, facts);
  }

  app.addHook('onRequest', (request, reply, done) => {
    replies.set(request, reply);
    done();
  });
  app.decorateRequest('context', function (this: FastifyRequest) {
    if (!contexts.has(this)) contexts.set(this, open(this));
    return contexts.get(this)!;
  });
}
