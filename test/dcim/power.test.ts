import { beforeAll, describe, expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';
import { labOn } from './lab.ts';

const plinth = usePlinth();
const { port, connect } = labOn(plinth);

/** A feed into a PDU with an outlet on each of two legs. */
async function supply(rack, fields: object = {}) {
  const panel = await plinth.create('dcim.powerpanel', { site: rack.site_id });
  const feed = await port('powerfeed', {
    power_panel: panel.id,
    rack: rack.id,
    voltage: 100,
    amperage: 10,
    max_utilization: 100,
    ...fields,
  });
  const device = (await plinth.create('dcim.device', { name: `pdu of ${panel.id}` })).id;
  const inlet = await port('powerport', { device });
  await connect(feed, inlet);
  const outlets = await Promise.all(
    ['A', 'B'].map((feed_leg) =>
      port('poweroutlet', { device, power_port: inlet.object_id, feed_leg }),
    ),
  );
  return { panel: panel.id, feed: feed.object_id, inlet, outlets };
}

async function plug(device: number, outlet, allocated_draw: number) {
  await connect(await port('powerport', { device, allocated_draw, maximum_draw: 500 }), outlet);
}

describe('a rack with two supplies', () => {
  let rack, left, right, link;

  beforeAll(async () => {
    rack = await plinth.create('dcim.rack');
    [left, right] = [await supply(rack), await supply(rack)];
    const tenant = (await plinth.create('tenancy.tenant', { name: 'Acme' })).id;
    const [single, dual] = [
      await plinth.create('dcim.device', { name: 'single' }),
      await plinth.create('dcim.device', { name: 'dual' }),
    ];
    await plug(single.id, left.outlets[0], 100);
    await plug(dual.id, left.outlets[1], 200);
    await plug(dual.id, right.outlets[0], 200);
    const customer = await plinth.create('dcim.device', { tenant });
    link = await connect(
      await port('interface', { device: single.id, name: 'down' }),
      await port('interface', { device: customer.id, name: 'up' }),
    );
  });

  const impactOf = async (type: string, id: number, client: any = plinth) =>
    (
      await client.graphql(
        `query ($type: String!, $id: ID!) { impact(type: $type, id: $id) {
      endpoints { ...on InterfaceType { name } } devices_without_power { name } devices_with_less_power { name } tenants { name } } }`,
        { type, id },
      )
    ).impact;
  const names = (rows) => rows.flatMap(({ name }) => name ?? []).sort();

  it('adds up the draw through the PDU, by leg', async () => {
    const answer = await plinth.graphql(
      `query ($feed: ID!, $rack: ID!) { power_feed(id: $feed) { utilization } rack(id: $rack) { power_utilization }
        power_draw(type: "dcim.powerfeed", id: $feed) { allocated maximum outlet_count legs { leg allocated } } }`,
      { feed: left.feed, rack: rack.id },
    );
    expect(answer).toEqual({
      power_feed: { utilization: 30 },
      rack: { power_utilization: 25 },
      power_draw: {
        allocated: 300,
        maximum: 1000,
        outlet_count: 2,
        legs: [
          { leg: 'A', allocated: 100 },
          { leg: 'B', allocated: 200 },
          { leg: 'C', allocated: 0 },
        ],
      },
    });
  });

  it('follows the failure of a panel to the customers of an unpowered device', async () => {
    const impact = await impactOf('dcim.powerpanel', left.panel);
    expect(names(impact.devices_without_power)).toEqual([`pdu of ${left.panel}`, 'single']);
    expect(names(impact.devices_with_less_power)).toEqual(['dual']);
    expect(names(impact.endpoints)).toEqual(['down', 'up']);
    expect(names(impact.tenants)).toEqual(['Acme']);
  });

  it('spares the network when a redundant feed fails', async () => {
    const impact = await impactOf('dcim.powerfeed', right.feed);
    expect([names(impact.endpoints), names(impact.devices_with_less_power)]).toEqual([
      [],
      ['dual'],
    ]);
  });

  it('adds up only the draw that the caller may view', async () => {
    const user = await plinth.as({
      grants: {
        'dcim.rack': ['view'],
        'dcim.powerfeed': { view: { id: left.feed } },
        'dcim.poweroutlet': ['view'],
        'dcim.powerport': { view: [{ device__name: 'single' }, { id: left.inlet.object_id }] },
      },
    });
    expect(
      await user.graphql(`{ power_feed(id: ${left.feed}) { utilization }
        rack(id: ${rack.id}) { power_utilization }
        power_draw(type: "dcim.powerfeed", id: ${left.feed}) { allocated } }`),
    ).toEqual({
      power_feed: { utilization: 10 },
      rack: { power_utilization: 10 },
      power_draw: { allocated: 100 },
    });
  });

  it('names no tenant by way of a hidden device', async () => {
    const user = await plinth.as({
      grants: { 'dcim.cable': ['view'], 'tenancy.tenant': ['view'] },
    });
    expect(names((await impactOf('dcim.cable', link.id)).tenants)).toEqual(['Acme']);
    expect(await impactOf('dcim.cable', link.id, user)).toMatchObject({
      endpoints: [],
      tenants: [],
    });
  });
});

it('lists the circuit that a failed cable cuts', async () => {
  const circuit = await plinth.create('circuits.circuit');
  const [a, z] = await Promise.all(
    ['A', 'Z'].map((term_side) =>
      port('circuits.circuittermination', { circuit: circuit.id, term_side }),
    ),
  );
  await connect(await port('interface'), z);
  const { id } = await connect(await port('interface'), a);
  const { impact } = await plinth.graphql(
    'query ($id: ID!) { impact(type: "dcim.cable", id: $id) { circuits { cid } } }',
    { id },
  );
  expect(impact.circuits).toEqual([{ cid: circuit.cid }]);
});

it('calls a feed too small for one watt full, once anything draws from it', async () => {
  const { feed, outlets } = await supply(await plinth.create('dcim.rack'), {
    voltage: 1,
    amperage: 1,
    max_utilization: 1,
  });
  const utilization = async () =>
    (await plinth.graphql('query ($feed: ID!) { power_feed(id: $feed) { utilization } }', { feed }))
      .power_feed.utilization;
  expect(await utilization()).toBe(0);
  await plug((await plinth.create('dcim.device')).id, outlets[0], 5);
  expect(await utilization()).toBe(100);
});

it('survives a PDU that is plugged into itself', async () => {
  const device = (await plinth.create('dcim.device')).id;
  const inlet = await port('powerport', { device });
  await connect(inlet, await port('poweroutlet', { device, power_port: inlet.object_id }));
  const { power_draw } = await plinth.graphql(
    'query ($id: ID!) { power_draw(type: "dcim.powerport", id: $id) { allocated } }',
    { id: inlet.object_id },
  );
  expect(power_draw.allocated).toBe(0);
});
