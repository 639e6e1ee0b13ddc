import { connect, literal, tableOf } from '@plinth/kit';
import { allModels } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

async function statementsOf(work: () => Promise<unknown>) {
  const statements: string[] = [];
  const stop = plinth.runtime.db.observe((text) => statements.push(text));
  await work().finally(stop);
  return statements;
}

describe('a count beside its list', () => {
  const COUNTED = `query ($params: JSON, $page: OffsetPaginationInput) {
    tag_count(params: $params) tag_list(params: $params, pagination: $page) { id } }`;

  it('is the same for every page', async () => {
    for (const name of ['red 1', 'red 2', 'red 3', 'blue'])
      await plinth.create('extras.tag', { name });
    const pages = [0, 2, 3, 9].flatMap((offset) =>
      [0, 1, 3, 4, null].map((limit) => ({ offset, limit })),
    );
    for (const page of [...pages, { start: 3, limit: 9 }]) {
      const { tag_count } = await plinth.graphql(COUNTED, { params: { q: 'red' }, page });
      expect(tag_count, JSON.stringify(page)).toBe(3);
    }
  });

  it('runs no statement where the page is not full', async () => {
    const statements = await statementsOf(() => plinth.graphql(COUNTED, { params: { q: 'red' } }));
    expect(statements.filter((text) => text.includes('extras_tag'))).toHaveLength(1);
  });

  it('keeps to its own conditions, and outlives a list that fails', async () => {
    const { red, tag_count } = await plinth.graphql(
      '{ red: tag_list(params: {q: "red"}) { id } tag_count(params: {q: "blue"}) }',
    );
    expect([red.length, tag_count]).toEqual([3, 1]);
    const { errors } = await plinth.execute(
      '{ tag_count(params: {q: "red"}) tag_list(params: {q: "red"}, ordering: ["nothing"]) { id } }',
    );
    expect(errors!.map(({ path }) => path)).toEqual([['tag_list']]);
  });
});

describe('the count of a plentiful type', () => {
  const plentiful = allModels().filter((model) => model.plentiful);
  const interfaces = async (client = plinth) =>
    (await client.graphql('{ interface_count }')).interface_count;

  it('is kept by a trigger on just those tables', async () => {
    const kept = await plinth.runtime.db.rows<{ name: string }>(
      sql`select tgrelid::regclass::text as name from pg_trigger where tgname = 'count_inserts'`,
    );
    expect(kept.map(({ name }) => name).sort()).toEqual(plentiful.map(({ table }) => table).sort());
  });

  it('follows writes that race, cascade or fail, and shows a limited user their share', async () => {
    const [kept, dropped] = [
      await plinth.create('dcim.device'),
      await plinth.create('dcim.device'),
    ];
    await Promise.all(
      Array.from({ length: 20 }, (_, n) =>
        plinth.create('dcim.interface', { device: (n < 5 ? kept : dropped).id, name: `eth${n}` }),
      ),
    );
    expect(await interfaces()).toBe(20);
    const grants = { 'dcim.interface': { view: { name: 'eth1' } } };
    expect(await interfaces((await plinth.as({ grants })) as typeof plinth)).toBe(1);
    const port = { device: kept.id, type: 'virtual' };
    const refused = await plinth.rest('POST', '/api/dcim/interfaces/', [
      { ...port, name: 'new' },
      { ...port, name: 'eth1' },
    ]);
    expect(refused.status).toBe(400);
    await plinth.remove('dcim.device', dropped.id);
    expect(await interfaces()).toBe(5);
    for (const model of plentiful) {
      const [row] = await plinth.runtime.db.rows(
        sql`select (select count(*) from ${tableOf(model)}) as real, coalesce(sum(change), 0) as kept
          from plinth_rowcount where table_name = ${literal(model.table)}`,
      );
      expect(row!.kept, model.key).toBe(row!.real);
    }
  });

  it('lets no write wait for another, and starts again after a truncation', async () => {
    const { db } = plinth.runtime;
    const add = (address: string) =>
      sql`insert into dcim_macaddress (mac_address) values (${address}::macaddr)`;
    const count = async () => (await plinth.graphql('{ mac_address_count }')).mac_address_count;
    await db.rows(add('02:00:00:00:00:01'));
    await db.transaction(async (open) => {
      await open.rows(add('02:00:00:00:00:02'));
      await db.rows(add('02:00:00:00:00:03'));
      expect(await count()).toBe(2);
    });
    expect(await count()).toBe(3);
    await db.rows(sql`truncate dcim_macaddress cascade`);
    expect([await count(), await interfaces()]).toEqual([0, 0]);
  });
});

it('sends the look-ups of one request together, and fails no other request with them', async () => {
  const pool = connect(plinth.environment.DATABASE_URL!, { max: 1 });
  onTestFinished(() => pool.close());
  const ask = (lookupFor: object, value = sql`pg_current_xact_id()::text`) =>
    pool.rows(sql`select ${value} as value`, { prepare: true, lookupFor });
  const [one, other, failing] = [{}, {}, {}];
  const [first, failure, second, third] = await Promise.all([
    ask(one),
    ask(failing, sql`1 / 0`).catch((error) => error.code),
    ask(one),
    ask(other),
  ]);
  expect([second[0], failure]).toEqual([first[0], '22012']);
  expect(third[0]).not.toEqual(first[0]);
  expect([...(await pool.rows(sql`show plan_cache_mode`))]).toEqual([{ plan_cache_mode: 'auto' }]);
});
