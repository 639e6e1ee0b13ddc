import { describe, expect, it } from 'vitest';
import { type Fields, usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

async function hitsFor(
  q: string,
  mode = 'partial',
  client: Pick<typeof plinth, 'rest'> = plinth,
): Promise<Fields[]> {
  const { body } = await client.rest('GET', `/api/search/?${new URLSearchParams({ q, mode })}`);
  expect(body.results, JSON.stringify(body)).toHaveLength(body.count);
  return body.results;
}

const valuesFor = async (...asked: Parameters<typeof hitsFor>) =>
  (await hitsFor(...asked)).map(({ value }) => value);

const suggestionsFor = async (q: string, client: Pick<typeof plinth, 'graphql'> = plinth) =>
  (
    await client.graphql('query ($q: String!) { search_suggest(q: $q) { kind text } }', { q })
  ).search_suggest.map(({ kind, text }) => `${kind} ${text}`);

it('orders by weight, then exact before prefix before the rest, one hit for each object', async () => {
  await plinth.create('dcim.site', { description: 'fjord' });
  await plinth.create('dcim.site', { name: 'Old Fjord', description: 'fjord view' });
  await plinth.create('dcim.site', { name: 'Fjordside' });
  await plinth.create('dcim.site', { name: 'Fjord' });
  expect(await valuesFor('fjord')).toEqual(['Fjord', 'Fjordside', 'Old Fjord', 'fjord']);
  expect(await valuesFor('fjord', 'exact')).toEqual(['Fjord', 'fjord']);
  expect(await valuesFor('f?ord*e', 'glob')).toEqual(['Fjordside']);
  expect(await valuesFor('^old\\s+FJ.*\\b', 'regex')).toEqual(['Old Fjord']);
});

it('takes %, _ and \\ as ordinary characters', async () => {
  await plinth.create('dcim.site', { name: '100% up\\' });
  await plinth.create('dcim.site', { name: '100 down' });
  expect([await valuesFor('100%'), await valuesFor('100_'), await valuesFor('up\\')]).toEqual([
    ['100% up\\'],
    [],
    ['100% up\\'],
  ]);
});

it('ignores case and accents, and marks the match in the value as it was written', async () => {
  const region = await plinth.create('dcim.region', { name: 'Alps' });
  await plinth.create('dcim.site', {
    name: '🌲 Zu\u0308RICH Tromsø',
    region: region.id,
    status: 'planned',
  });
  const [hit] = await hitsFor('zürich tromso');
  expect(hit.highlights.map(({ start, end }) => hit.value.slice(start, end))).toEqual([
    'Zu\u0308RICH',
    'Tromsø',
  ]);
  expect(hit.context).toEqual(
    expect.arrayContaining([
      { field: 'region', label: 'Region', value: 'Alps' },
      { field: 'status', label: 'Status', value: 'Planned' },
    ]),
  );
  expect(hit.object.name).toBe(hit.value);
});

it('finds the networks around an address and what lies in a prefix, in any spelling', async () => {
  await plinth.create('ipam.aggregate', { prefix: '2001:db8::/32' });
  await plinth.create('ipam.prefix', { prefix: '2001:db8:1::/64' });
  await plinth.create('ipam.prefix', { prefix: '2001:db8:2::/64' });
  await plinth.create('ipam.iprange', {
    start_address: '2001:db8:1::1/64',
    end_address: '2001:db8:1::9/64',
  });
  await plinth.create('ipam.ipaddress', { address: '2001:db8:1::5/64' });
  await plinth.create('dcim.macaddress', { mac_address: 'AA:BB:CC:DD:EE:FF' });
  const around = ['2001:db8:1::5/64', '2001:db8:1::1/64', '2001:db8:1::/64', '2001:db8::/32'];
  expect(await valuesFor('2001:0DB8:0001:0:0:0:0:0005')).toEqual(around);
  expect((await valuesFor('2001:db8:1::/48')).sort()).toEqual(around.sort());
  for (const mac of ['aabb.ccdd.eeff', 'AA-BB-CC', 'aabbccddeeff', 'bb:cc'])
    expect(await valuesFor(mac)).toEqual(['AA:BB:CC:DD:EE:FF']);
});

describe('the query language', () => {
  it('joins words through a parent, and takes phrases, exclusions and filters', async () => {
    const site = await plinth.create('dcim.site', { slug: 'ams1' });
    const tag = await plinth.create('extras.tag', { slug: 'core' });
    const twelve = await plinth.create('dcim.device', {
      name: 'leaf-12',
      site: site.id,
      tags: [tag.id],
      description: 'top of rack',
    });
    const other = await plinth.create('dcim.device', {
      name: 'leaf-13',
      status: 'planned',
      description: 'rack of top',
    });
    const port = await plinth.create('dcim.interface', { device: twelve.id, name: 'eth0' });
    await plinth.create('dcim.interface', { device: other.id, name: 'eth0' });
    expect(await hitsFor('leaf-12 eth0')).toMatchObject([
      { object_type: 'dcim.interface', object_id: port.id },
    ]);
    for (const q of [
      'leaf "top of"',
      'leaf -13',
      'leaf site:ams1 status:active tag:core',
      'type:device site:ams1',
      'leaf -status:planned',
    ])
      expect(
        (await hitsFor(q)).map(({ object_id }) => object_id),
        q,
      ).toEqual([twelve.id]);
    const user = await plinth.as({ grants: { 'dcim.interface': ['view'] } });
    expect([
      await valuesFor('eth0', 'partial', user),
      await valuesFor('leaf-12 eth0', 'partial', user),
    ]).toEqual([['eth0', 'eth0'], []]);
  });

  it.each([
    ['core "open', 'partial', /character 6: .*never closed/],
    ['core type:devise', 'partial', /character 6: .*"device"/],
    ['core stauts:active', 'partial', /character 6: .*"status"/],
    ['type:vlan vid:ten', 'partial', /character 11: vid/],
    ['a (b)\\1', 'regex', /character 3: .*not a regular expression/],
  ])('names the place of the mistake in %s', async (q, mode, message) => {
    const { status, body } = await plinth.rest(
      'GET',
      `/api/search/?${new URLSearchParams({ q, mode })}`,
    );
    expect([status, body.q[0]]).toEqual([400, expect.stringMatching(message)]);
  });
});

it('finds, counts and suggests only what the caller may view', async () => {
  const mine = await plinth.create('dcim.site', { name: 'Tundra 1' });
  await plinth.create('dcim.site', { name: 'Tundra Observatory' });
  await plinth.create('tenancy.tenant', { name: 'Tundra 3' });
  const user = await plinth.as({ grants: { 'dcim.site': { view: { id: mine.id } } } });
  const counts = '{ search_count(q: "tundra") { by_type { object_type count } } }';
  expect(await valuesFor('tundra', 'partial', user)).toEqual(['Tundra 1']);
  expect((await user.graphql(counts)).search_count.by_type).toEqual([
    { object_type: 'dcim.site', count: 1 },
  ]);
  expect((await plinth.graphql(counts)).search_count.by_type.map(({ count }) => count)).toEqual([
    2, 1,
  ]);
  expect([await suggestionsFor('observatery'), await suggestionsFor('observatery', user)]).toEqual([
    ['spelling observatory'],
    [],
  ]);
});

it('suggests while a query is unfinished', async () => {
  await plinth.create('dcim.site', { name: 'Oslo Harbour' });
  expect(await suggestionsFor('"oslo har')).toEqual(['hit Oslo Harbour']);
  expect(await suggestionsFor('oslo site:')).toEqual(['hit Oslo Harbour']);
  expect(await suggestionsFor('olso')).toEqual(['spelling oslo']);
  expect(await suggestionsFor('oslo type:rackres')).toEqual([
    'completion oslo type:rackreservation',
  ]);
});

it('searches a custom field by its weight, and follows changes to its definition', async () => {
  const field = await plinth.create('extras.customfield', {
    name: 'ticket',
    object_types: ['dcim.site'],
    search_weight: 10,
  });
  await plinth.create('dcim.site', { name: 'CHG-7' });
  await plinth.create('dcim.site', { custom_fields: { ticket: 'see CHG-7' } });
  expect((await hitsFor('chg-7')).map((hit) => hit.field)).toEqual(['cf_ticket', 'name']);
  await plinth.update('extras.customfield', field.id, { search_weight: 0 });
  expect(await valuesFor('chg-7')).toEqual(['CHG-7']);
});

it('pages as any REST list does', async () => {
  for (const name of ['Paged 1', 'Paged 2', 'Paged 3'])
    await plinth.create('tenancy.tenant', { name });
  const first = (await plinth.rest('GET', '/api/search/?q=paged&limit=2')).body;
  const second = (await plinth.rest('GET', first.next.slice(plinth.url.length))).body;
  expect([first.count, second.results.map(({ value }) => value), second.next]).toEqual([
    3,
    ['Paged 3'],
    null,
  ]);
});
