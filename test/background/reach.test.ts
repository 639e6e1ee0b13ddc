import { expect, it } from 'vitest';
import { addressesOf, mayReach } from '../../subgraphs/automation/src/webhooks/reach.ts';
import { send } from '../../subgraphs/automation/src/webhooks/send.ts';
import { receiver } from './receiver.ts';

// Whatever may open a connection uses loopback addresses only, in case the guard is broken.

it.each([
  ['192.0.2.1', [], true],
  ['127.0.0.1', [], true],
  ['2001:db8::1', [], true],
  ['169.254.7.7', [], false],
  ['::ffff:169.254.7.7', [], false],
  ['64:ff9b::a9fe:707', [], false],
  ['fe80::1%eth0', [], false],
  ['0.0.0.0', [], false],
  ['169.254.7.7', ['0.0.0.0/0'], false],
  ['169.254.7.7', ['169.254.7.0/24'], true],
  ['::ffff:192.0.2.1', ['192.0.2.0/24'], true],
  ['198.51.100.1', ['192.0.2.0/24'], false],
  ['nonsense', [], false],
])('judges %s under the list %j as %s', (address, allowed, verdict) => {
  expect(mayReach(address, allowed)).toBe(verdict);
});

it('refuses a name if any of its addresses is link-local, and other spellings of one', async () => {
  const resolve = async () => ['192.0.2.1', '169.254.7.7'];
  for (const url of ['http://hooks.test/', 'http://0xa9fe0707/', 'http://[::ffff:169.254.7.7]/'])
    await expect(addressesOf(new URL(url), [], resolve)).rejects.toThrow('WEBHOOK_NETWORKS');
});

const post = (url: string) =>
  ({
    url,
    method: 'POST',
    headers: [],
    ownHeaders: [['Authorization', 'Token 1']],
    body: Buffer.from('hello'),
  }) as const;

const redirectTo = (location: string) =>
  receiver((response) => response.writeHead(302, { location }).end());

it('connects to the address that it checked, without resolving again', async () => {
  const { port, requests } = await receiver();
  const answers = ['127.0.0.1', '127.0.0.2'];
  const resolve = async () => answers.splice(0, 1);
  await send(post(`http://localhost:${port}/`), { allowed: ['127.0.0.1'], resolve });
  expect(requests).toMatchObject([{ headers: { host: `localhost:${port}` } }]);
  expect(answers).toEqual(['127.0.0.2']);
});

it('checks the target of a redirect', async () => {
  const target = await receiver();
  const { url } = await redirectTo(`http://localhost:${target.port}/`);
  const route = { allowed: ['127.0.0.1'], resolve: async () => ['127.0.0.1', '127.0.0.2'] };
  await expect(send(post(url), route)).rejects.toThrow('reach 127.0.0.2');
  expect(target.requests).toEqual([]);
});

it('takes the body, but not its own headers, to another origin', async () => {
  const target = await receiver();
  const first = await redirectTo(target.url);
  expect(await send(post(first.url), { allowed: [] })).toMatchObject({ status: 200 });
  expect(first.requests[0]!.headers.authorization).toBe('Token 1');
  expect(target.requests).toMatchObject([{ method: 'POST', text: 'hello' }]);
  expect(target.requests[0]!.headers).not.toHaveProperty('authorization');
});

it('gives up on endless redirects', async () => {
  const { url } = await redirectTo('/');
  await expect(send(post(url), { allowed: [] })).rejects.toThrow('more than 5 times');
});

it('goes through the proxy, and still checks the address', async () => {
  const [proxy, target] = [await receiver(), await receiver()];
  const proxies = { http: proxy.url };
  await send(post(`${target.url}in`), { allowed: [], proxies });
  await expect(send(post(target.url), { allowed: ['127.0.0.2'], proxies })).rejects.toThrow(
    'reach',
  );
  expect(proxy.requests).toMatchObject([{ url: `${target.url}in`, text: 'hello' }]);
  expect(target.requests).toEqual([]);
});
