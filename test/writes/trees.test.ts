import { rebuildTrees } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type Fields, usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

const region = (name: string, parent?: Fields) =>
  plinth.create('dcim.region', { name, parent: parent?.id });

const move = (input: Fields[]) =>
  plinth.execute('mutation ($input: [RegionInput!]!) { region_update(input: $input) { id } }', {
    input,
  });

const places = () =>
  plinth.runtime.db.rows(sql`select id, _depth, _lineage, _position from dcim_region order by id`);

it('lists depth first, and carries descendants along with a move', async () => {
  const [north, south] = [await region('North'), await region('South')];
  const hills = await region('Hills 10', north);
  await region('Peak', hills);
  await region('Hills 9', south);
  await plinth.update('dcim.region', hills.id, { parent: south.id });
  const { region_list: list } = await plinth.graphql('{ region_list { name level } }');
  expect(list.map(({ name, level }: Fields) => `${level} ${name}`)).toEqual([
    '0 North',
    '0 South',
    '1 Hills 9',
    '1 Hills 10',
    '2 Peak',
  ]);
});

it('refuses a cycle that only the whole batch makes', async () => {
  const [a, b] = [await region('A'), await region('B')];
  expect(
    await move([
      { id: a.id, parent: b.id },
      { id: b.id, parent: a.id },
    ]),
  ).toNameField('parent');
});

it('lets only one of two simultaneous moves close a cycle', async () => {
  const [a, b] = [await region('C'), await region('D')];
  const answers = await Promise.all([
    move([{ id: a.id, parent: b.id }]),
    move([{ id: b.id, parent: a.id }]),
  ]);
  expect(answers.filter(({ errors }) => errors)).toHaveLength(1);
});

it('keeps the places that a rebuild would give, after any moves', async () => {
  const ids: number[] = [];
  for (const name of 'pqrstuv') ids.push((await region(name)).id);
  const node = fc.constantFrom(...ids);
  const batch = fc.uniqueArray(fc.record({ id: node, parent: fc.option(node) }), {
    selector: ({ id }) => id,
  });
  await fc.assert(
    fc.asyncProperty(batch, async (input) => {
      const answer = await move(input);
      if (answer.errors) expect(answer).toNameField('parent');
      const kept = await places();
      await rebuildTrees(plinth.system());
      expect(await places()).toEqual(kept);
    }),
    { seed: 7, numRuns: 60 },
  );
});
