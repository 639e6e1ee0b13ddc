import { invalid } from '@plinth/kit';
import { isObject } from '@plinth/schema';
import { textsOf } from '../../auth/body.ts';
import type { Call, Endpoint } from '../endpoint.ts';

async function keyPair({ graphql, query }: Call): Promise<unknown> {
  const [size] = /^\d{4}$/.exec(query.get('key_size') ?? '') ?? [];
  const operation = `query ($size: Int) { pair: rsa_key_pair(key_size: $size) { public_key private_key } }`;
  return (await graphql(operation, { size: size && Number(size) })).pair;
}

/** The key may come as an uploaded file, which a form holds as a `data:` URL. */
function privateKeyOf(call: Call): string {
  const { private_key = '' } = textsOf(call, ['private_key']);
  const [, upload] = /^data:[^,]*;base64,(.*)$/s.exec(private_key) ?? [];
  return upload === undefined ? private_key : Buffer.from(upload, 'base64').toString();
}

function sessionKey(call: Call): Promise<unknown> {
  return call.graphql(
    `mutation ($key: String!, $preserve: Boolean) {
      session_key: session_key_issue(private_key: $key, preserve_key: $preserve) }`,
    { key: privateKeyOf(call), preserve: /^(true|1)$/i.test(call.query.get('preserve_key') ?? '') },
  );
}

async function activate(call: Call): Promise<unknown> {
  const ids = isObject(call.body) ? call.body.user_keys : undefined;
  if (!Array.isArray(ids) || !ids.every(Number.isSafeInteger))
    throw invalid('user_keys', 'Expected a list of the IDs of user keys.');
  const { activated } = await call.graphql<{ activated: string[] }>(
    `mutation ($ids: [ID!]!, $key: String!) {
      activated: user_key_activate(ids: $ids, private_key: $key) }`,
    { ids, key: privateKeyOf(call) },
  );
  return { activated: activated.map(Number) };
}

export const secretActions: Endpoint[] = [
  {
    method: 'GET',
    path: '/api/secrets/generate-rsa-key-pair/',
    summary: 'A new RSA key pair, of which nothing is stored.',
    parameters: { key_size: 'Its bits: 2048 to 4096, in steps of 256.' },
    answer: keyPair,
  },
  {
    method: 'POST',
    path: '/api/secrets/get-session-key/',
    summary: 'Exchanges your `private_key` for a session key.',
    parameters: { preserve_key: 'Gives the existing session key, where there is one.' },
    answer: sessionKey,
  },
  {
    method: 'POST',
    path: '/api/secrets/activate-user-keys/',
    summary: 'Activates the `user_keys` with these IDs, given your `private_key`.',
    answer: activate,
  },
];
