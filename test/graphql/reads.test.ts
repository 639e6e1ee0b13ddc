import { getIntrospectionQuery } from 'graphql';
import { describe, expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

const NESTED = `query ($limit: Int) { device_list(pagination: {limit: $limit}) {
  display interface_count tags { name } site { name region { name } } device_type { manufacturer { name } }
  interfaces(pagination: {limit: 1}) { name link_peers_type ip_addresses { address } device { name } } } }`;

it('runs the same number of statements for 10 devices and for 1,000', async () => {
  const device_type = (await plinth.create('dcim.devicetype')).id;
  for (const name of ['eth0', 'eth1'])
    await plinth.create('dcim.interfacetemplate', { device_type, name });
  const sample = await plinth.sample('dcim.device', { device_type });
  const input = Array.from({ length: 1000 }, (_, n) => ({ ...sample, name: `switch-${n}` }));
  await plinth.graphql(
    'mutation ($input: [DeviceInput!]!) { device_create(input: $input) { id } }',
    { input },
  );
  const statementsFor = async (limit: number) => {
    let statements = 0;
    const stop = plinth.runtime.db.observe(() => (statements += 1));
    const { device_list } = await plinth.graphql(NESTED, { limit });
    stop();
    expect(device_list.flatMap((device) => device.interfaces)).toHaveLength(limit);
    return statements;
  };
  await statementsFor(1);
  expect(await statementsFor(1000)).toBe(await statementsFor(10));
});

it('gives every refusal a code', async () => {
  const codeOf = async (query: string, client = plinth.anonymous) =>
    (await client.execute(query)).errors?.[0].extensions?.code;
  expect(await codeOf('{ site_count }')).toBe('UNAUTHENTICATED');
  expect(await codeOf('{ site(id: 987654) { id } }', plinth)).toBe('NOT_FOUND');
  expect(await codeOf('{ site_count(params: {name__regex: "("}) }', plinth)).toBe('BAD_USER_INPUT');
  expect(await codeOf('{ site_count }', await plinth.as({ grants: {} }))).toBe('FORBIDDEN');
});

describe('a request past a limit', () => {
  const refusalOf = async (query: string) => {
    const [{ message, extensions }] = (await plinth.execute(query)).errors!;
    expect(extensions?.code).toBe('LIMIT_EXCEEDED');
    return message;
  };

  it('is refused when it loops through sites and devices', async () => {
    const device = await plinth.sample('dcim.device');
    await plinth.rest('POST', '/api/dcim/devices/', Array(30).fill({ ...device, name: null }));
    const loop = `{ site(id: ${device.site}) ${'{ devices { site '.repeat(8)}{ name }${' } }'.repeat(8)} }`;
    expect(await refusalOf(loop)).toContain('MAX_OBJECTS_PER_REQUEST');
  });

  it('is refused for its depth, aliases or fields', async () => {
    expect(
      await refusalOf(`{ region_list ${'{ parent '.repeat(25)}{ id }${' }'.repeat(25)} }`),
    ).toContain('GRAPHQL_MAX_DEPTH');
    const aliases = Array.from({ length: 1001 }, (_, n) => `a${n}: site_count`);
    expect(await refusalOf(`{ ${aliases.join(' ')} }`)).toContain('GRAPHQL_MAX_ALIASES');
    const doubling = Array.from(
      { length: 30 },
      (_, n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`,
    );
    expect(
      await refusalOf(`{ ...F0 } ${doubling.join(' ')} fragment F30 on Query { site_count }`),
    ).toContain('GRAPHQL_MAX_FIELDS');
    expect(await refusalOf(`{ ${'site_count '.repeat(5000)} }`)).toContain('more than 200 times');
  });

  it('is not what introspection is', async () => {
    expect((await plinth.graphql(getIntrospectionQuery())).__schema.types.length).toBeGreaterThan(
      500,
    );
  });
});

it('answers an invalid operation with a 400', async () => {
  const { status, body } = await plinth.rest('POST', '/graphql/', { query: '{ sight_count }' });
  expect([status, body.errors[0].extensions.code]).toEqual([400, 'GRAPHQL_VALIDATION_FAILED']);
});
