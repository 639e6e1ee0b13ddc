import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { createClient, runPlinth, servePlinth, spawnPlinth, usePlinth } from '../harness/index.ts';
import { receiver, ruleFor, useFolder } from './receiver.ts';
import { settled, until } from './waiting.ts';

const root = useFolder();
const plinth = usePlinth({ env: { RUN_JOBS: 'false', SCRIPTS_ROOT: root } });

async function watch(type: string, payload_url: string) {
  const webhook = await plinth.create('extras.webhook', { payload_url });
  await plinth.create('extras.eventrule', ruleFor(webhook, type));
}

it(
  'loses no event when killed 20 times between a commit and its delivery',
  { timeout: 600_000 },
  async () => {
    const answered = new Set<string>();
    let withheld: string | undefined;
    const { url, requests } = await receiver((response, { json }) => {
      if (json.data.name === withheld) return;
      answered.add(json.data.name);
      response.end();
    });
    await watch('dcim.site', url);
    const names = Array.from({ length: 20 }, (_, round) => `round-${round}`);
    for (const [round, name] of names.entries()) {
      const server = await servePlinth({ ...plinth.environment, RUN_JOBS: 'true' });
      withheld = name;
      const client = createClient(
        { url: server.url, runtime: plinth.runtime },
        plinth.authorization,
      );
      await client.create('dcim.site', { name });
      // Half the kills come right after the commit, and half while the receiver holds the request.
      if (round % 2) await until(() => requests.some(({ json }) => json.data.name === name));
      await server.stop('SIGKILL');
    }
    withheld = undefined;
    await spawnPlinth(['worker'], plinth.environment).printed(/ready/);
    await settled(plinth);

    expect([...answered].sort()).toEqual(names.toSorted());
    expect(requests.length).toBeGreaterThanOrEqual(30);
    expect(new Set(requests.map(({ headers }) => headers['x-hook-delivery'])).size).toBe(20);
    const tasks = sql`select status, attempts from core_task where kind = 'extras.webhook'`;
    expect(await plinth.runtime.db.rows(tasks)).toEqual(
      Array(20).fill({ status: 'finished', attempts: 1 }),
    );
  },
);

it('delivers from plinth worker to plinth webhook-receiver', async () => {
  const listener = spawnPlinth(['webhook-receiver', '--port', '0'], {});
  await watch('dcim.region', (await listener.printed(/at (\S+)\n/))[1]!);
  await plinth.create('dcim.region', { name: 'Nordland' });
  const worker = spawnPlinth(['worker'], plinth.environment);
  const [printed] = await listener.printed(/POST \/.*Nordland/s);
  expect(printed).toContain('content-type: application/json');
  expect((await worker.stop()).code).toBe(0);
});

it('changes nothing with plinth runscript unless told to commit', async () => {
  writeFileSync(
    join(root, 'cli.ts'),
    `export const Add = defineScript({ variables: { name: StringVar() }, async run({ name }, ctx) {
      ctx.log.debug('quiet');
      await ctx.graphql('mutation ($name: String!) { rir_create(input: [{ name: $name, slug: $name }]) { id } }', { name });
      return 'added ' + name;
    } });`,
  );
  const run = (...more: string[]) =>
    runPlinth(['runscript', 'cli.Add', '--data', '{"name": "ripe"}', ...more], plinth.environment);
  const dry = await run();
  expect(dry).toMatchObject({ code: 0, output: expect.stringContaining('added ripe') });
  expect(dry.output).not.toContain('quiet');
  expect(await plinth.graphql('{ rir_count }')).toEqual({ rir_count: 0 });
  expect(await run('--commit', '--user', 'admin')).toMatchObject({ code: 0 });
  expect(await plinth.graphql('{ rir_count }')).toEqual({ rir_count: 1 });
  expect(await run('--loglevel', 'debug')).toMatchObject({
    code: 1,
    output: expect.stringContaining('quiet'),
  });
});
