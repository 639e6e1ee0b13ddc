import type { FastifyError } from 'fastify';
import { MAX_BODY_MB } from '../settings.ts';

/** What to tell a caller whom Fastify itself refused. */
export function refusalOf({ code, message }: FastifyError): string {
  return code === 'FST_ERR_CTP_BODY_TOO_LARGE'
    ? `The body is larger than ${MAX_BODY_MB.name} allows.`
    : message;
}
