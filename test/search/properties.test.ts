import { createContext, inTransaction } from '@plinth/kit';
import { reindex, search, searchedModels } from '@plinth/search';
import { sql } from 'drizzle-orm';
import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { Search } from '../../subgraphs/search/src/find/index.ts';
import { parseQuery } from '../../subgraphs/search/src/query/index.ts';
import { runPlinth, usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

const letters = (minLength: number, maxLength: number) =>
  fc
    .array(fc.constantFrom(...'xxyyzXÝ%_'), { minLength, maxLength })
    .map((parts) => parts.join(''));
const text = fc.oneof(
  letters(1, 6),
  letters(1, 3).map((end) => 'x'.repeat(47) + end),
);
const entries = () =>
  plinth.runtime.db.rows(sql`select * from search_entry order by object_type, object_id, field`);

beforeAll(async () => {
  const custom = await plinth.create('extras.customfield', {
    name: 'note',
    object_types: ['tenancy.contactgroup'],
    search_weight: 100,
  });
  const made: number[] = [];
  const path = '/api/tenancy/contact-groups/';
  const fields = fc.record({
    name: text,
    description: text,
    note: text,
    other: fc.nat(),
    action: fc.nat(9),
  });
  for (const [n, { name, description, note, other, action }] of fc
    .sample(fields, { seed: 8, numRuns: 120 })
    .entries()) {
    const some = made[other % made.length];
    const body = { name, description, custom_fields: { note } };
    if (action === 0 && some) await plinth.rest('DELETE', `${path}${some}/`);
    else if (action < 3 && some) await plinth.rest('PATCH', `${path}${some}/`, body);
    else
      made.push(
        (
          await plinth.rest('POST', path, {
            ...body,
            slug: `g${n}`,
            parent: action === 9 ? some : null,
          })
        ).body.id,
      );
    if (n === 60) await plinth.update('extras.customfield', custom.id, { search_weight: 300 });
  }
});

it('holds after any writes what a rebuild or a reindex gives', async () => {
  const kept = await entries();
  expect(kept.length).toBeGreaterThan(150);
  await inTransaction(plinth.system(), (context) => search.rebuild!(context, () => {}));
  expect(await entries()).toEqual(kept);
  await plinth.runtime.db.rows(
    sql`update search_entry set object_id = object_id + 1000 where field = 'name'`,
  );
  await reindex(plinth.system(), searchedModels(), () => {});
  expect(await entries()).toEqual(kept);
});

it('gives the hits of a naive matcher, from wherever it starts', async () => {
  const { contact_group_list: groups } = await plinth.graphql(
    '{ contact_group_list { id name description custom_fields } }',
  );
  const plain = (value: string) => value.toLowerCase().replaceAll('ý', 'y');
  const tests = { partial: 'includes', starts_with: 'startsWith', ends_with: 'endsWith' } as const;
  const naive = (word: string, mode: string, avoid: string | null, lowest: number) =>
    groups
      .filter(({ id }) => id >= lowest)
      .flatMap(({ id, name, description, custom_fields: { note } }) => {
        const values = [
          [100, 'name', plain(name)],
          [300, 'cf_note', plain(note)],
          [500, 'description', plain(description)],
        ] as const;
        const matching = (term: string) =>
          values.filter(([, , value]) =>
            mode === 'exact' ? value === plain(term) : value[tests[mode]](plain(term)),
          );
        const [[weight, field, value] = []] =
          avoid && matching(avoid).length > 0 ? [] : matching(word);
        const closeness = value === plain(word) ? 0 : value?.startsWith(plain(word)) ? 1 : 2;
        return value
          ? [
              {
                hit: `${id} ${field}`,
                rank: `${weight} ${closeness} ${value.slice(0, 48)}\0${id.padStart(6, '0')}`,
              },
            ]
          : [];
      })
      .sort((a, b) => (a.rank < b.rank ? -1 : 1))
      .map(({ hit }) => hit);

  const asked = fc.tuple(
    letters(1, 3),
    fc.constantFrom('exact', ...Object.keys(tests)),
    fc.option(letters(2, 2), { freq: 2 }),
    fc.constantFrom(0, 40),
  );
  let found = 0;
  for (const [word, mode, avoid, lowest] of fc.sample(asked, { seed: 8, numRuns: 80 })) {
    const grants = {
      'tenancy.contactgroup': { view: lowest ? [{ id__gte: lowest }] : (true as const) },
    };
    const context = createContext(plinth.runtime, { ...plinth.system().caller, userId: 1, grants });
    const query = await parseQuery(context, {
      q: avoid ? `${word} -${avoid}` : word,
      mode,
      types: ['tenancy.contactgroup'],
    });
    const expected = naive(word, mode, avoid, lowest);
    found += expected.length;
    for (const strategy of ['word', 'scope', 'walk'] as const) {
      const planned = await Search.plan(context, query, strategy);
      const hits = [...(await planned.hits(3, 0)), ...(await planned.hits(500, 3))];
      expect(
        hits.map((hit) => `${hit.object_id} ${hit.field}`),
        `${word} ${mode} by ${strategy}`,
      ).toEqual(expected);
      expect(await planned.total()).toEqual({ count: expected.length, is_exact: true });
    }
  }
  expect(found).toBeGreaterThan(500);
});

it('replaces by itself the entries that another release made', async () => {
  const kept = await entries();
  await plinth.runtime.db.rows(
    sql`delete from search_entry where object_type = 'tenancy.contactgroup' and field = 'name'`,
  );
  await plinth.runtime.db.rows(
    sql`update search_recipe set recipe = 'older' where object_type = 'tenancy.contactgroup'`,
  );
  await search.start!(plinth.runtime);
  await expect.poll(entries, { timeout: 30_000 }).toEqual(kept);
});

it('reindexes by command, beside the running server', async () => {
  const kept = await entries();
  await plinth.runtime.db.rows(
    sql`delete from search_entry where object_type = 'tenancy.contactgroup'`,
  );
  await runPlinth(['reindex', 'tenancy'], plinth.environment);
  expect(await entries()).toEqual(kept);
});
