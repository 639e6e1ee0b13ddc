import { sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { createClient } from '../harness/client.ts';
import { servePlinth, usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

const IMPORT = `mutation ($name: String!, $text: String) {
  import_file(type: "dcim.site", file: { name: $name, text: $text }) { created } }`;

it('refuses what would not fit in its heap, and goes on serving', async () => {
  const server = await servePlinth({
    ...plinth.environment,
    NODE_OPTIONS: '--max-old-space-size=256',
  });
  const { rest, execute } = createClient({ url: server.url } as never, plinth.authorization);
  for (const [name, text] of [
    ['a.csv', `name\n${'\n'.repeat(3e6)}`],
    ['a.csv', `name\n${'a\n'.repeat(3e5)}`],
    ['a.yaml', '- name: a\n'.repeat(5e5)],
    ['a.json', `[${'{},'.repeat(3e6)}{}]`],
  ]) {
    const { errors } = await execute(IMPORT, { name, text });
    expect(errors![0].message, name).toContain('--max-old-space-size');
    expect(errors![0].extensions!.code).toBe('LIMIT_EXCEEDED');
  }
  for (const count of [1e5, 7e6]) {
    const { status, body } = await rest('POST', '/api/dcim/sites/', `[${'{},'.repeat(count)}{}]`, {
      'content-type': 'application/json',
    });
    expect([status, body.detail]).toEqual([400, expect.stringContaining('--max-old-space-size')]);
  }

  // Each of these fits alone. They wait for the lock before they have taken what they need.
  const write = async () =>
    (await rest('POST', '/api/dcim/sites/', Array(12_000).fill({ region: 1 }))).body;
  const writes = await plinth.runtime.db.transaction(async (db) => {
    await db.rows(sql`lock table dcim_region`);
    const started = Array.from({ length: 6 }, write);
    expect((await Promise.race(started)).detail).toContain('Other large writes are running');
    return started;
  });
  await Promise.all(writes);
  expect(JSON.stringify(await write())).toContain('This field is required');

  const { data } = await execute(IMPORT, { name: 'a.csv', text: 'name,slug\nOslo,oslo' });
  expect(data).toEqual({ import_file: { created: 1 } });
}, 180_000);

it('refuses an input of too many objects before it reads their fields', async () => {
  const { errors } = await plinth.anonymous.execute(
    'mutation ($input: [SiteInput!]!) { site_create(input: $input) { id } }',
    { input: Array(500_000).fill({}) },
  );
  expect(errors![0].message).toContain('more than 500000 objects');
});
