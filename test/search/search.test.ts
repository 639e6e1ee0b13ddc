import { inTransaction } from '@plinth/kit';
import { search } from '@plinth/search';
import { sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { type Fields, usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

async function valuesFor(q: string, client: Pick<typeof plinth, 'graphql'> = plinth) {
  const { search: hits } = await client.graphql(
    'query ($q: String!) { search(q: $q) { value object { ... on SiteType { id } } } }',
    { q },
  );
  for (const { object } of hits) expect(object.id).toMatch(/^\d+$/);
  return hits.map(({ value }: Fields) => value);
}

it('orders by weight, then exact before prefix before the rest, one hit for each object', async () => {
  await plinth.create('dcim.site', { description: 'fjord' });
  await plinth.create('dcim.site', { name: 'Old Fjord', description: 'fjord view' });
  await plinth.create('dcim.site', { name: 'Fjordside' });
  await plinth.create('dcim.site', { name: 'Fjord' });
  expect(await valuesFor('fjord')).toEqual(['Fjord', 'Fjordside', 'Old Fjord', 'fjord']);
});

it('takes % and _ as ordinary characters', async () => {
  await plinth.create('dcim.site', { name: '100% up' });
  await plinth.create('dcim.site', { name: '100 down' });
  expect(await valuesFor('100%')).toEqual(['100% up']);
  expect(await valuesFor('100_')).toEqual([]);
});

it('finds only what the caller may view', async () => {
  const mine = await plinth.create('dcim.site', { name: 'Tundra 1' });
  await plinth.create('dcim.site', { name: 'Tundra 2' });
  await plinth.create('tenancy.tenant', { name: 'Tundra 3' });
  const user = await plinth.as({ grants: { 'dcim.site': { view: { id: mine.id } } } });
  expect(await valuesFor('tundra', user)).toEqual(['Tundra 1']);
});

it('holds after writes what a rebuild would give', async () => {
  const port = await plinth.create('dcim.interface');
  await plinth.create('ipam.ipaddress', {
    assigned_object_type: 'dcim.interface',
    assigned_object_id: port.id,
  });
  await plinth.update('ipam.vlan', (await plinth.create('ipam.vlan')).id, { vid: 77 });
  await plinth.remove('dcim.device', port.device_id);
  const entries = () => plinth.runtime.db.rows(sql`select * from search_entry order by 1, 2, 3`);
  const kept = await entries();
  await inTransaction(plinth.system(), (context) => search.rebuild!(context, () => {}));
  expect(await entries()).toEqual(kept);
});
