import { describe, expect, it } from 'vitest';
import { type Fields, usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

const post = (path: string, body: unknown) => plinth.rest('POST', `/api/${path}/`, body);
const radio = async () => (await plinth.create('dcim.interface', { type: 'ieee802.11ac' })).id;

describe('within one batch', () => {
  it.for<[string, string, Fields[]]>([
    ['ip-addresses', 'address', [{ address: '10.0.0.1/24' }, { address: '10.0.0.1/32' }]],
    ['prefixes', 'prefix', [{ prefix: '10.0.0.0/24' }, { prefix: '10.0.0.0/24' }]],
    [
      'ip-ranges',
      'start_address',
      [
        { start_address: '10.0.0.1/24', end_address: '10.0.0.9/24' },
        { start_address: '10.0.0.9/24', end_address: '10.0.0.20/24' },
      ],
    ],
  ])('clashing %s are refused', async ([path, field, body]) => {
    expect(await post(`ipam/${path}`, body)).toNameField(field);
  });

  it('clashing VLANs are refused', async () => {
    const group = (await plinth.create('ipam.vlangroup')).id;
    expect(
      await post(
        'ipam/vlans',
        ['a', 'b'].map((name) => ({ name, vid: 7, group })),
      ),
    ).toNameField('vid');
  });

  it('a radio cannot be linked twice', async () => {
    const [hub, a, b] = [await radio(), await radio(), await radio()];
    const links = [
      { interface_a: hub, interface_b: a },
      { interface_a: b, interface_b: hub },
    ];
    expect(await post('wireless/wireless-links', links)).toNameField('interface_b');
  });
});

describe('a wireless link', () => {
  it('cannot join a radio to itself', async () => {
    const one = await radio();
    expect(
      await post('wireless/wireless-links', { interface_a: one, interface_b: one }),
    ).toNameField('interface_b');
  });

  it('holds its radios until it is moved', async () => {
    const link = await plinth.create('wireless.wirelesslink');
    const second = () =>
      plinth.create('wireless.wirelesslink', { interface_a: link.interface_b_id });
    await expect(second()).rejects.toNameField('interface_a');
    await plinth.update('wireless.wirelesslink', link.id, { interface_b: await radio() });
    const { id } = await second();
    expect(await plinth.stored('dcim.interface', link.interface_b_id)).toMatchObject({
      wireless_link_id: id,
    });
  });
});

describe('a termination', () => {
  it.for([
    ['circuits.circuittermination', 'termination', 'dcim.site'],
    ['vpn.tunneltermination', 'termination', 'dcim.interface'],
    ['vpn.l2vpntermination', 'assigned_object', 'ipam.vlan'],
  ] as const)(
    'of the type %s needs an existing object of a fitting type',
    async ([key, link, type]) => {
      const tenant = await plinth.create('tenancy.tenant');
      const on = (target: string, id: number) =>
        plinth.create(key, { [`${link}_type`]: target, [`${link}_id`]: id });
      await expect(on(type, 987_654_321)).rejects.toNameField(`${link}_id`);
      await expect(on('tenancy.tenant', tenant.id)).rejects.toNameField(`${link}_type`);
    },
  );

  it('of a virtual circuit is the only one on its interface', async () => {
    const { interface_id } = await plinth.create('circuits.virtualcircuittermination');
    await expect(
      plinth.create('circuits.virtualcircuittermination', { interface: interface_id }),
    ).rejects.toNameField('interface');
  });
});

it('refuses a second cluster of one name in a site, or in one of its locations', async () => {
  const room = await plinth.create('dcim.location');
  const cluster = (scope_type: string, scope_id: number) =>
    plinth.create('virtualization.cluster', { name: 'Compute', scope_type, scope_id });
  await cluster('dcim.site', room.site_id);
  await expect(cluster('dcim.site', room.site_id)).rejects.toNameField('name');
  await expect(cluster('dcim.location', room.id)).rejects.toNameField('name');
});
