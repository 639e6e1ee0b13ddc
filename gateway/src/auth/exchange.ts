import { type Credentials, isWithin } from '@plinth/identity';
import type { HttpExchange, RequestFacts, Runtime } from '@plinth/kit';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { TRUSTED_PROXIES } from '../settings.ts';

export function credentialsOf(
  { settings }: Runtime,
  { headers, socket }: FastifyRequest,
  { clientAddress, origin }: RequestFacts,
): Credentials {
  const proxies = settings.get(TRUSTED_PROXIES);
  const fromTrustedProxy = proxies.length > 0 && isWithin(socket.remoteAddress, proxies);
  return { authorization: headers.authorization, clientAddress, headers, fromTrustedProxy, origin };
}

export function exchangeOf(reply: FastifyReply): HttpExchange {
  return {
    header: (name) => reply.request.headers[name]?.toString(),
    headers() {
      const { authorization: _, ...others } = reply.request.headers;
      return Object.fromEntries(
        Object.entries(others).map(([name, value]) => [name, String(value)]),
      );
    },
    addHeader: (name, value) => void reply.header(name, value),
  };
}
