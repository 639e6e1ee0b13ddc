import { createHash, createHmac } from 'node:crypto';
import type { Runtime } from '@plinth/kit';
import { sameDigest } from '../keys/compare.ts';
import { randomText } from '../keys/random-text.ts';
import { peppers } from './peppers.ts';

export const SECRET_LENGTH = 40;
const KEY_LENGTH = 12;

/** All that is stored of a token's secret. */
export interface TokenColumns {
  readonly version: number;
  readonly key: string | null;
  readonly pepper_id: number | null;
  readonly hmac_digest: string;
}

const peppered = (pepper: string, secret: string): string =>
  createHmac('sha256', pepper).update(secret).digest('hex');

/** A version 1 token has no key to find it by, so its digest cannot depend on a pepper. */
export function plainDigest(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

export function digestToken(runtime: Runtime, version: number, secret: string): TokenColumns {
  if (version === 1)
    return { version, key: null, pepper_id: null, hmac_digest: plainDigest(secret) };
  const { byId, currentId } = runtime.use(peppers);
  return {
    version,
    key: randomText(KEY_LENGTH),
    pepper_id: currentId,
    hmac_digest: peppered(byId.get(currentId)!, secret),
  };
}

/** The columns to store for a version 1 token that a backup holds in plain text. */
export function digestImportedToken(runtime: Runtime, plaintext: string): TokenColumns {
  return digestToken(runtime, 1, plaintext);
}

/** Whether the secret is that of a version 2 token. */
export function secretMatches(runtime: Runtime, token: TokenColumns, secret: string): boolean {
  const pepper = runtime.use(peppers).byId.get(token.pepper_id ?? -1);
  if (pepper !== undefined) return sameDigest(peppered(pepper, secret), token.hmac_digest ?? '');
  runtime.log.warn(
    { pepper_id: token.pepper_id },
    'Refused an API token whose pepper is not in API_TOKEN_PEPPERS',
  );
  return false;
}

/** The value of the Authorization header that presents a token. */
export function authorizationOf(key: string | null, secret: string): string {
  return key === null ? `Token ${secret}` : `Bearer nbt_${key}.${secret}`;
}
