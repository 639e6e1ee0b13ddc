import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import Provider from 'oidc-provider';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { PASSWORD, usePlinth } from '../harness/index.ts';
import { auditOf, cookiesOf, FORM, whoIs } from './callers.ts';

const accounts: Record<string, object> = {
  s1: {
    preferred_username: 'kim',
    given_name: 'Kim',
    email: 'kim@example.com',
    groups: ['noc', 'other'],
  },
  s2: { preferred_username: 'admin' },
  s4: { preferred_username: 'chief' },
  s3: { preferred_username: 'lee' },
};

const server = createServer();
const issuer = () => `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

beforeAll(async () => void (await once(server.listen(0, '127.0.0.1'), 'listening')));
afterAll(() => void server.close().closeAllConnections());

const plinth = usePlinth({
  env: () => ({
    OIDC_ISSUER: issuer(),
    OIDC_CLIENT_SECRET: 'client-secret',
    ...{ REMOTE_AUTH_ENABLED: 'true', TRUSTED_PROXIES: '127.0.0.1' },
    ALLOW_UNAUTHENTICATED_REGISTRATION: 'true',
    OIDC_LABEL: 'Company login',
    OIDC_GROUP_MAP: '{"noc": ["Operators"]}',
    OIDC_DEFAULT_GROUPS: 'Everyone',
    OIDC_DEFAULT_PERMISSIONS: '{"dcim.view_site": null}',
  }),
});

beforeAll(async () => {
  const provider = new Provider(issuer(), {
    clients: [
      {
        client_id: 'plinth',
        client_secret: 'client-secret',
        redirect_uris: [`${plinth.url}/api/v1/auth/oidc/callback`],
      },
    ],
    claims: {
      openid: ['sub'],
      profile: ['preferred_username', 'given_name', 'groups'],
      email: ['email'],
    },
    cookies: { keys: ['test'] },
    findAccount: (_: unknown, sub: string) => ({
      accountId: sub,
      claims: () => ({ sub, ...accounts[sub] }),
    }),
  });
  server.on('request', provider.callback());
  for (const name of ['Operators', 'Everyone']) await plinth.create('users.group', { name });
});

const get = (path: string, cookie = '') =>
  plinth.anonymous.rest('GET', path, undefined, { cookie });

/** Fills in the provider's login and consent pages, up to the moment that it sends the browser back. */
async function visitProvider(login: string, next = '/') {
  const started = await get(`/api/v1/auth/oidc/start?next=${encodeURIComponent(next)}`);
  const jar = new Map<string, string>();
  let [url, body] = [started.headers.get('location')!, undefined as string | undefined];
  while (!url.startsWith(plinth.url)) {
    const headers = { ...FORM, cookie: [...jar.values()].join('; ') };
    const page = await fetch(url, {
      method: body ? 'POST' : 'GET',
      body,
      headers,
      redirect: 'manual',
    });
    for (const cookie of cookiesOf(page).split('; ')) jar.set(cookie.split('=')[0]!, cookie);
    const [, prompt] = /name="prompt" value="(\w+)"/.exec(await page.text()) ?? [];
    body = prompt && new URLSearchParams({ prompt, login, password: 'any' }).toString();
    if (!prompt)
      url = new URL(page.headers.get('location') ?? expect.fail(`${url}: ${page.status}`), url)
        .href;
  }
  return { callback: url.slice(plinth.url.length), cookie: cookiesOf(started) };
}

async function signInAs(login: string, next?: string) {
  const { callback, cookie } = await visitProvider(login, next);
  const back = await get(callback, cookie);
  const { body } = await plinth.anonymous.rest(
    'POST',
    '/api/v1/auth/refresh',
    {},
    { cookie: cookiesOf(back) },
  );
  return {
    status: back.status,
    next: back.headers.get('location'),
    me: (await whoIs(plinth, body.access_token)).body,
  };
}

it('is offered on the sign-in page', async () => {
  const { sign_in_options } = await plinth.anonymous.graphql(
    '{ sign_in_options { single_sign_on { label url } } }',
  );
  expect(sign_in_options.single_sign_on).toEqual([
    { label: 'Company login', url: '/api/v1/auth/oidc/start' },
  ]);
});

it('creates a user, and knows them by subject when their name and groups change', async () => {
  const first = await signInAs('s1', '/dcim/sites/?q=a');
  expect(first).toMatchObject({
    next: '/dcim/sites/?q=a',
    me: {
      username: 'kim',
      first_name: 'Kim',
      email: 'kim@example.com',
      groups: ['Everyone', 'Operators'],
    },
  });
  expect((await plinth.rest('GET', '/api/users/permissions/?user=kim')).body.count).toBe(1);
  accounts.s1 = { preferred_username: 'admin', groups: [] };
  expect((await signInAs('s1')).me).toMatchObject({
    id: first.me.id,
    role: 'user',
    groups: ['Everyone'],
  });
});

it('does not let a chosen name take over a local user', async () => {
  expect((await signInAs('s2')).status).toBe(401);
  expect(await auditOf(plinth, { event: 'login_failure', user_name: 'admin' })).toHaveLength(1);
});

it('does not let a chosen name lie in wait for its owner from another source', async () => {
  const byProxy = async (name: string) =>
    (await plinth.anonymous.rest('GET', '/api/v1/users/me', undefined, { 'remote-user': name }))
      .status;
  expect((await signInAs('s4')).me.username).toBe('chief');
  const registration = { username: 'deputy', password: PASSWORD };
  expect((await plinth.anonymous.rest('POST', '/api/v1/users/', registration)).status).toBe(201);
  expect([await byProxy('chief'), await byProxy('deputy'), await byProxy('admin')]).toEqual([
    401, 401, 200,
  ]);
});

it('refuses an answer meant for another browser, or one that is used again', async () => {
  const [own, other] = [await visitProvider('s3'), await visitProvider('s3')];
  const statuses = [];
  for (const cookie of ['', other.cookie, own.cookie, own.cookie])
    statuses.push((await get(own.callback, cookie)).status);
  expect(statuses).toEqual([401, 401, 303, 401]);
});

it.each([
  '//elsewhere.example',
  '/\\elsewhere.example',
  '/\t/elsewhere.example',
  'https://elsewhere.example',
])('never sends the browser on to %j', async (next) =>
  expect((await signInAs('s3', next)).next).toBe('/'),
);
