import { expect, it } from 'vitest';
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
