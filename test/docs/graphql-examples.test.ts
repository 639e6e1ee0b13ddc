import { expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';
import { examplesIn } from './examples.ts';

const plinth = usePlinth();

it('runs the examples of the GraphQL page, in order', async () => {
  const answers = [];
  for (const example of examplesIn('graphql.md')) answers.push(await plinth.graphql(example));
  expect(answers[2]).toMatchObject({
    site_count: 2,
    site_list: [{ name: 'Oslo', racks: [{ name: 'R1' }] }],
  });
  expect(answers[3].site_list).toHaveLength(2);
});

it('runs the example of an impact', async () => {
  await plinth.create('dcim.powerpanel');
  expect((await plinth.graphql(examplesIn('infrastructure.md')[0])).impact.tenants).toEqual([]);
});
