import { expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

const on = (type: string, { id }: { id?: unknown }) => ({
  assigned_object_type: type,
  assigned_object_id: id,
});

async function host() {
  const device = await plinth.create('dcim.device');
  const port = await plinth.create('dcim.interface', { device: device.id, name: 'eth0' });
  return {
    port,
    at: on('dcim.interface', port),
    now: () => plinth.stored('dcim.device', device.id),
  };
}

it('imports primary and out-of-band addresses from the columns of NetBox, once', async () => {
  const device = await plinth.create('dcim.device', { name: 'leaf' });
  await plinth.create('dcim.interface', { device: device.id, name: 'eth0' });
  const machine = await plinth.create('virtualization.virtualmachine', { name: 'web' });
  await plinth.create('virtualization.vminterface', { virtual_machine: machine.id, name: 'eth0' });
  const text = `address,device,virtual_machine,interface,is_primary,is_oob
    10.0.0.1/24,leaf,,eth0,yes,
    2001:db8::1/64,leaf,,eth0,true,false
    10.0.0.2/24,leaf,,eth0,no,yes
    10.0.0.3/24,,web,eth0,yes,
    10.0.0.4/24,,,,false,false`;
  const load = `mutation ($text: String) { report: import_file(type: "ipam.ipaddress",
    file: { name: "a.csv", text: $text }) { created updated } }`;
  expect((await plinth.graphql(load, { text })).report).toEqual({ created: 5, updated: 2 });
  expect((await plinth.graphql(load, { text })).report).toEqual({ created: 0, updated: 0 });
  expect(
    await plinth.graphql(`{
      device(id: ${device.id}) { primary_ip4 { address } primary_ip6 { address } oob_ip { address } }
      virtual_machine(id: ${machine.id}) { primary_ip4 { address } } }`),
  ).toEqual({
    device: {
      primary_ip4: { address: '10.0.0.1/24' },
      primary_ip6: { address: '2001:db8::1/64' },
      oob_ip: { address: '10.0.0.2/24' },
    },
    virtual_machine: { primary_ip4: { address: '10.0.0.3/24' } },
  });
});

it('ends only its own standing, and hands it on within a batch in either order', async () => {
  const { at, now } = await host();
  const first = await plinth.create('ipam.ipaddress', { ...at, is_primary: true });
  const second = await plinth.create('ipam.ipaddress', { ...at, is_primary: false });
  expect((await now())!.primary_ip4_id).toBe(first.id);
  const update = (...input: object[]) =>
    plinth.graphql(
      'mutation ($input: [IPAddressInput!]!) { ip_address_update(input: $input) { id } }',
      { input },
    );
  await update({ id: second.id, is_primary: true }, { id: first.id, is_primary: false });
  expect((await now())!.primary_ip4_id).toBe(second.id);
  await update({ id: second.id, is_primary: false }, { id: first.id, is_primary: true });
  expect((await now())!.primary_ip4_id).toBe(first.id);
  await expect(
    update({ id: second.id, is_primary: true }, { id: first.id, is_primary: true }),
  ).rejects.toNameField('is_primary');
  await update({ id: first.id, is_primary: false });
  expect((await now())!.primary_ip4_id).toBeNull();
});

it('makes a MAC address primary', async () => {
  const { at, port } = await host();
  const { id } = await plinth.create('dcim.macaddress', { ...at, is_primary: true });
  expect((await plinth.stored('dcim.interface', port.id))!.primary_mac_address_id).toBe(id);
});

it('refuses an address without an interface, and a user who may not change the device', async () => {
  await expect(plinth.create('ipam.ipaddress', { is_oob: true })).rejects.toNameField('is_oob');
  const { at, now } = await host();
  for (const change of [{}, { 'dcim.device': { change: { name: 'another' } } }]) {
    const user = await plinth.as({ grants: { 'ipam.ipaddress': ['add', 'view'], ...change } });
    const attempt = user.create('ipam.ipaddress', { ...at, is_primary: true });
    await expect(attempt).rejects.toNameField('is_primary');
  }
  expect((await now())!.primary_ip4_id).toBeNull();
});

it('has no effect in REST, as in NetBox', async () => {
  const { at, now } = await host();
  const body = { ...at, address: '10.9.0.1/24', is_primary: true };
  expect((await plinth.rest('POST', '/api/ipam/ip-addresses/', body)).status).toBe(201);
  expect((await now())!.primary_ip4_id).toBeNull();
});
