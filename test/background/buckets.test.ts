import { expect, it } from 'vitest';
import { bucketAt } from '../../subgraphs/automation/src/data-sources/bucket.ts';
import { usePlinth } from '../harness/index.ts';
import { receiver } from './receiver.ts';
import { ended } from './waiting.ts';

const plinth = usePlinth({ env: { WEBHOOK_NETWORKS: '127.0.0.1' } });
const KEY = {
  aws_access_key_id: 'reader',
  aws_secret_access_key: 'hunter2hunter2',
  region: 'eu-1',
};

/** The bucket `net`, which lists one key to a page. */
async function bucket(objects: Record<string, string>) {
  const state = { objects, sizes: {} as Record<string, number>, answer: undefined as any };
  const server = await receiver((response, { url }) => {
    if (state.answer) return response.writeHead(state.answer[0]).end(state.answer[1]);
    const { pathname, searchParams } = new URL(url!, server.url);
    if (pathname !== '/net/') return response.end(objects[decodeURIComponent(pathname.slice(5))]);
    const keys = Object.keys(objects).filter((key) => key.startsWith(searchParams.get('prefix')!));
    const at = Number(searchParams.get('continuation-token'));
    response.end(`<ListBucketResult>
      ${at + 1 < keys.length ? `<NextContinuationToken>${at + 1}</NextContinuationToken>` : ''}
      <Contents><Key>${keys[at].replace('&', '&amp;')}</Key>
        <Size>${state.sizes[keys[at]] ?? Buffer.byteLength(objects[keys[at]])}</Size></Contents>
    </ListBucketResult>`);
  });
  return { ...server, state };
}

async function source(source_url: string, fields: object = {}) {
  const { id } = await plinth.create('core.datasource', {
    type: 'amazon-s3',
    source_url,
    ...fields,
  });
  return {
    async sync() {
      const { job } = await plinth.graphql(`mutation { job: data_source_sync(id: ${id}) { id } }`);
      return ended(plinth, job.id);
    },
    async files() {
      const { body } = await plinth.rest('GET', `/api/core/data-files/?source_id=${id}`);
      return Object.fromEntries(body.results.map(({ path, size }: any) => [path, size]));
    },
  };
}

it.each([
  ['https://s3.eu-west-1.amazonaws.com/net/a b', '.com/net/', 'a b/', 'eu-west-1'],
  ['https://s3-eu-west-1.amazonaws.com/net/', '.com/net/', '', 'eu-west-1'],
  ['https://net.s3.ap-south-1.amazonaws.com/a/b/', '.com/', 'a/b/', 'ap-south-1'],
  ['https://net.s3.amazonaws.com', '.com/', '', 'us-east-1'],
  ['http://s3.example.com/net', '.com/net/', '', 'us-east-1'],
])('finds the bucket, folder and region in %s', (url, end, prefix, region) => {
  const { root, ...rest } = bucketAt(new URL(url));
  expect([root.slice(-end.length), rest]).toEqual([end, { prefix, region }]);
});

it('copies one folder of a bucket, without hidden or ignored files, in signed requests', async () => {
  const { url, requests } = await bucket({
    'conf/': '',
    'conf/a & ü+?.yaml': 'a: 1',
    'conf/x/b': '',
    'conf/old/c': '3',
    'conf/.git/d': '4',
    'conf/../e': '5',
    'config/f': '6',
  });
  const { sync, files } = await source(`${url}net/conf`, { parameters: KEY, ignore_rules: 'old' });
  expect((await sync()).data).toEqual({ added: 2, changed: 0, removed: 0 });
  expect(await files()).toEqual({ 'a & ü+?.yaml': 4, 'x/b': 0 });
  for (const { headers } of requests)
    expect(headers.authorization).toMatch(/^AWS4-HMAC-SHA256 Credential=reader\/\d{8}\/eu-1\/s3\//);
});

it('keeps its files when the bucket refuses, is none, or breaks a limit', async () => {
  const { url, state, requests } = await bucket({ a: 'text' });
  const { sync, files } = await source(`${url}net`);
  await sync();
  expect(requests[0].headers.authorization).toBeUndefined();
  for (const [change, message] of [
    [{ answer: [403, '<Error><Code>AccessDenied</Code></Error>'] }, '403 (AccessDenied)'],
    [{ answer: [200, '<html></html>'] }, 'not the listing of a bucket'],
    [{ sizes: { a: 11 * 2 ** 20 } }, 'a is past the limit'],
    [{ sizes: { a: 1 } }, 'more than it had listed'],
  ] as const) {
    Object.assign(state, { answer: undefined }, change);
    expect((await sync()).error).toContain(message);
    expect(await files()).toEqual({ a: 4 });
  }
});

it('reaches no bucket outside the allowed networks', async () => {
  const { port } = await bucket({ a: '' });
  const { sync } = await source(`http://127.0.0.2:${port}/net`);
  expect((await sync()).error).toMatch(/WEBHOOK_NETWORKS .* 127\.0\.0\.2/);
});
