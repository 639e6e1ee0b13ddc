import { generateKeyPairSync } from 'node:crypto';
import type { Grants, Plinth } from '../harness/index.ts';

export function keyPair(modulusLength = 2048, type: 'pkcs1' | undefined = undefined) {
  return generateKeyPairSync('rsa', {
    modulusLength,
    publicKeyEncoding: { type: type ?? 'spki', format: 'pem' },
    privateKeyEncoding: { type: type ?? 'pkcs8', format: 'pem' },
  });
}

const ALL_FOUR = ['view', 'add', 'change', 'delete'];

/** A user who may manage secrets, and their key pair. */
export async function keyHolder(plinth: Plinth, grants: Grants = {}, pair = keyPair()) {
  const client = await plinth.as({ grants: { 'secrets.secret': ALL_FOUR, ...grants } });
  const askForSessionKey = (query = '', private_key = pair.privateKey) =>
    client.rest('POST', `/api/secrets/get-session-key/${query}`, { private_key });
  return {
    ...client,
    ...pair,
    askForSessionKey,
    addKey: () => client.rest('POST', '/api/secrets/user-keys/', { public_key: pair.publicKey }),
    /** Calls the secrets endpoint with a session key: the current one unless given. */
    async unlocked(method: string, path: string, body?: object, key?: string) {
      key ??= (await askForSessionKey('?preserve_key=true')).body.session_key;
      return client.rest(method, `/api/secrets/secrets/${path}`, body, { 'x-session-key': key! });
    },
  };
}

export type KeyHolder = Awaited<ReturnType<typeof keyHolder>>;
