import { expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

const described = async (client, key, selection) =>
  (await client.graphql(`{ object_types(keys: ["${key}"]) { ${selection} } }`)).object_types[0];

it('describes the fields of a type', async () => {
  const { fields, ...device } = await described(
    plinth,
    'dcim.device',
    'console_path graphql_field fields { name kind required writable targets narrow_by max_length choices { value } }',
  );
  expect(device).toEqual({ console_path: '/dcim/devices/', graphql_field: 'device' });
  const named = Object.fromEntries(fields.map((field) => [field.name, field]));
  expect(named.rack).toMatchObject({
    kind: 'object',
    targets: ['dcim.rack'],
    narrow_by: { site_id: 'site', location_id: 'location' },
  });
  expect(named.name).toMatchObject({ kind: 'text', max_length: 64, required: false });
  expect(named.status.choices).toContainEqual({ value: 'active' });
  expect(named.interface_count.writable).toBe(false);
});

it('gives numbers their units, and heads a count by what it counts', async () => {
  const fieldsOf = async (key) =>
    (await described(plinth, key, 'fields { name label unit }')).fields;
  expect(await fieldsOf('dcim.cable')).toContainEqual({
    name: 'length',
    label: 'Length',
    unit: 'length_unit',
  });
  expect(await fieldsOf('ipam.vrf')).toContainEqual({
    name: 'ipaddress_count',
    label: 'IP addresses',
    unit: null,
  });
});

it('labels a field and its filter alike, in the words of the console', async () => {
  const labels = '{ name label }';
  const user = await described(plinth, 'users.user', `fields ${labels} filters ${labels}`);
  for (const list of [user.fields, user.filters])
    expect(list).toContainEqual({ name: 'is_active', label: 'Active' });
  const tag = await described(plinth, 'extras.tag', `fields ${labels}`);
  expect(tag.fields).toContainEqual({ name: 'color', label: 'Colour' });
});

it('spells a way back as its target is spelt', async () => {
  const { ways_back } = await described(plinth, 'ipam.vlan', 'ways_back { name label }');
  expect(ways_back).toContainEqual({
    name: 'vminterfaces_as_tagged',
    label: 'VM interfaces as tagged',
  });
});

it('gives ways back whose params every list accepts', async () => {
  const { object_types: types } = await plinth.graphql(
    '{ object_types { key graphql_field fields { name } filters { name } ways_back { target params } } }',
  );
  const filters = new Map(types.map((type) => [type.key, type.filters.map(({ name }) => name)]));
  const unknown = types
    .flatMap((type) => type.ways_back)
    .filter(({ target, params }) =>
      Object.keys(params).some((name) => !filters.get(target).includes(name)),
    );
  expect(unknown).toEqual([]);
});

it('says what the caller may do, and shows custom fields only of types open to them', async () => {
  await plinth.create('extras.customfield', {
    name: 'cost_centre',
    object_types: ['dcim.site', 'dcim.rack'],
  });
  const user = await plinth.as({ grants: { 'dcim.site': { view: true, change: { id: 1 } } } });
  const selection = 'permitted constrained fields { name }';
  const site = await described(user, 'dcim.site', selection);
  expect(site).toMatchObject({ permitted: ['view', 'change'], constrained: ['change'] });
  expect(site.fields).toContainEqual({ name: 'cf_cost_centre' });
  const rack = await described(user, 'dcim.rack', selection);
  expect(rack.permitted).toEqual([]);
  expect(rack.fields).not.toContainEqual({ name: 'cf_cost_centre' });
});

it('refuses an unknown type, and an anonymous caller', async () => {
  await expect(described(plinth, 'dcim.nothing', 'key')).rejects.toNameField('keys');
  await expect(described(plinth.anonymous, 'dcim.site', 'key')).rejects.toThrow(/sign in/i);
});
