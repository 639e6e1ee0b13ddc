import { requireMemoryToRead } from '@plinth/kit';
import type { FastifyError } from 'fastify';
import { MAX_BODY_MB } from '../settings.ts';

/** What to tell a caller whom Fastify itself refused. */
export function refusalOf({ code, message }: FastifyError): string {
  return code === 'FST_ERR_CTP_BODY_TOO_LARGE'
    ? `The body is larger than ${MAX_BODY_MB.name} allows.`
    : message;
}

/** A body of empty objects takes twenty times its size once it is parsed. */
export function requireMemoryForJson(text: string): void {
  requireMemoryToRead(text, ',[{', 40, 'Reading the body');
}
