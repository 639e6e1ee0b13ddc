import { expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

it('makes nested inventory items from their templates', async () => {
  const device_type = (await plinth.create('dcim.devicetype')).id;
  const tray = await plinth.create('dcim.inventoryitemtemplate', { device_type, name: 'tray' });
  await plinth.create('dcim.inventoryitemtemplate', { device_type, name: 'fan', parent: tray.id });
  const { id } = await plinth.create('dcim.device', { device_type });
  const { device } = await plinth.graphql(
    'query ($id: ID!) { device(id: $id) { inventoryitems { name parent { name } } } }',
    { id },
  );
  expect(device.inventoryitems).toEqual([
    { name: 'tray', parent: null },
    { name: 'fan', parent: { name: 'tray' } },
  ]);
});

it('makes the components of 2 devices and of 40 in the same number of statements', async () => {
  const device_type = (await plinth.create('dcim.devicetype')).id;
  for (const name of ['eth0', 'eth1'])
    await plinth.create('dcim.interfacetemplate', { device_type, name });
  const sample = { ...(await plinth.sample('dcim.device', { device_type })), name: null };
  const statementsFor = async (count: number) => {
    let statements = 0;
    const stop = plinth.runtime.db.observe(() => (statements += 1));
    const { body } = await plinth.rest('POST', '/api/dcim/devices/', Array(count).fill(sample));
    stop();
    expect(body.map((device) => device.interface_count)).toEqual(Array(count).fill(2));
    return statements;
  };
  await statementsFor(1);
  expect(await statementsFor(40)).toBe(await statementsFor(2));
});

it('refuses a LAG that is no LAG, and the address of another device', async () => {
  const [port, other] = [await plinth.create('dcim.interface'), await plinth.create('dcim.device')];
  await expect(
    plinth.create('dcim.interface', { device: port.device_id, lag: port.id }),
  ).rejects.toNameField('lag');
  const address = await plinth.create('ipam.ipaddress', {
    address: '192.0.2.1/24',
    assigned_object_type: 'dcim.interface',
    assigned_object_id: port.id,
  });
  await plinth.update('dcim.device', port.device_id, { primary_ip4: address.id });
  await expect(
    plinth.update('dcim.device', other.id, { primary_ip4: address.id }),
  ).rejects.toNameField('primary_ip4');
});

it('refuses a module in an occupied bay', async () => {
  const { device_id: device, module_bay_id: module_bay } = await plinth.create('dcim.module');
  await expect(plinth.create('dcim.module', { device, module_bay })).rejects.toNameField(
    'module_bay',
  );
});

it('refuses two devices that would hold each other', async () => {
  const [outer, inner] = [
    await plinth.create('dcim.devicebay'),
    await plinth.create('dcim.devicebay'),
  ];
  await plinth.update('dcim.devicebay', outer.id, { installed_device: inner.device_id });
  await expect(
    plinth.update('dcim.devicebay', inner.id, { installed_device: outer.device_id }),
  ).rejects.toNameField('installed_device');
});

it('checks attributes with a pattern that would stall a backtracking engine', async () => {
  const schema = { properties: { code: { type: 'string', pattern: '^(a+)+$' } } };
  const profile = (await plinth.create('dcim.moduletypeprofile', { schema })).id;
  const attempt = plinth.create('dcim.moduletype', {
    profile,
    attribute_data: { code: `${'a'.repeat(60)}!` },
  });
  await expect(attempt).rejects.toNameField('attribute_data');
});
