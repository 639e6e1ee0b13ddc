import fc from 'fast-check';
import { expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

async function rackWith(fields: object = {}) {
  const rack = await plinth.create('dcim.rack', { u_height: 10, ...fields });
  const base = await plinth.sample('dcim.device', {
    site: rack.site_id,
    rack: rack.id,
    face: 'front',
  });
  const device = (more: object) => ({ ...base, name: null, ...more });
  return {
    id: rack.id,
    device,
    mount: (more: object) => plinth.create('dcim.device', device(more)),
  };
}

const utilizationOf = async (id: number) =>
  (
    await plinth.graphql('query ($id: ID!) { rack(id: $id) { utilization power_utilization } }', {
      id,
    })
  ).rack;

it('checks the items of one batch against each other', async () => {
  const { device } = await rackWith();
  const answer = await plinth.rest('POST', '/api/dcim/devices/', [
    device({ position: 1 }),
    device({ position: 1.5 }),
  ]);
  expect(answer).toNameField('position');
});

it('lets two devices trade places in one batch', async () => {
  const { mount } = await rackWith();
  const [low, high] = [await mount({ position: 1 }), await mount({ position: 2 })];
  const { status } = await plinth.rest('PATCH', '/api/dcim/devices/', [
    { id: low.id, position: 2 },
    { id: high.id, position: 1 },
  ]);
  expect(status).toBe(200);
});

it('gives a unit to exactly one of twenty simultaneous devices', async () => {
  const { device } = await rackWith();
  // Different positions and faces, so that no unique index decides it.
  const type = await plinth.create('dcim.devicetype', { u_height: 5 });
  const attempts = Array.from({ length: 20 }, (_, n) =>
    plinth.rest(
      'POST',
      '/api/dcim/devices/',
      device({ device_type: type.id, position: 1 + (n % 10) / 2, face: n < 10 ? 'front' : 'rear' }),
    ),
  );
  expect((await Promise.all(attempts)).map(({ status }) => status).sort()).toEqual([
    201,
    ...Array(19).fill(400),
  ]);
});

it('counts reserved and occupied units once, and none in an empty rack', async () => {
  const { id, mount } = await rackWith();
  expect(await utilizationOf(id)).toEqual({ utilization: 0, power_utilization: 0 });
  await mount({ position: 1 });
  const blank = await plinth.create('dcim.devicetype', { exclude_from_utilization: true });
  await mount({ position: 5, device_type: blank.id });
  await plinth.create('dcim.rackreservation', { rack: id, units: [1, 2] });
  expect((await utilizationOf(id)).utilization).toBe(20);
});

it('draws names as text, and a hidden device as taken space alone', async () => {
  const { id, mount } = await rackWith();
  const [shown, hidden] = [
    await mount({ position: 1, name: '<img src=x>' }),
    await mount({ position: 3, name: 'secret' }),
  ];
  const user = await plinth.as({
    grants: { 'dcim.rack': ['view'], 'dcim.device': { view: { id: shown.id } } },
  });
  const svg = await user.rest('GET', `/api/dcim/racks/${id}/elevation/?render=svg`);
  expect(svg.headers.get('content-type')).toContain('image/svg+xml');
  expect(svg.body).toContain('&#60;img src=x&#62;');
  expect(svg.body).not.toMatch(/<img|secret/);
  const { body } = await user.rest('GET', `/api/dcim/racks/${id}/elevation/?q=U${hidden.position}`);
  expect(body.results[0]).toMatchObject({ occupied: true, device: null });
  await plinth.create('dcim.rackreservation', { rack: id, units: [9] });
  const usage = `{ rack(id: ${id}) { utilization } }`;
  expect([await user.graphql(usage), await plinth.graphql(usage)]).toEqual([
    { rack: { utilization: 10 } },
    { rack: { utilization: 30 } },
  ]);
  const outsider = await plinth.as({ grants: { 'dcim.rack': ['view'] } });
  expect(await outsider.graphql('{ fullest_racks { id } }')).toEqual({ fullest_racks: [] });
});

it('never lets two devices share space, whatever is changed', async () => {
  const { id, device } = await rackWith();
  const types = await Promise.all(
    [0.5, 1, 2].map((u_height, n) =>
      plinth.create('dcim.devicetype', { u_height, is_full_depth: n === 2 }),
    ),
  );
  const aType = fc.constantFrom(...types.map((type) => type.id));
  const place = fc.record({
    position: fc.integer({ min: 1, max: 24 }).map((n) => n / 2),
    face: fc.constantFrom('front', 'rear'),
    device_type: aType,
  });
  let mounted: any[] = [];
  const some = (n: number) => `/api/dcim/devices/${mounted[n % mounted.length]?.id ?? 1e9}/`;
  const step = fc.oneof(
    fc
      .array(place, { minLength: 1, maxLength: 2 })
      .map((places) => () => ['POST', '/api/dcim/devices/', places.map(device)]),
    fc.tuple(fc.nat(), place).map(([n, to]) => () => ['PATCH', some(n), to]),
    fc
      .tuple(aType, fc.constantFrom(0.5, 1, 2, 3), fc.boolean())
      .map(([type, u_height, is_full_depth]) => () => [
        'PATCH',
        `/api/dcim/device-types/${type}/`,
        { u_height, is_full_depth },
      ]),
    fc
      .tuple(fc.integer({ min: 6, max: 12 }), fc.constantFrom(1, 2))
      .map(([u_height, starting_unit]) => () => [
        'PATCH',
        `/api/dcim/racks/${id}/`,
        { u_height, starting_unit },
      ]),
  );
  for (const next of fc.sample(step, { seed: 42, numRuns: 150 })) {
    expect((await plinth.rest(...(next() as [string, string, unknown]))).status).toBeLessThan(500);
    const { rack } = await plinth.graphql(
      'query ($id: ID!) { rack(id: $id) { u_height starting_unit devices { id position face device_type { u_height is_full_depth } } } }',
      { id },
    );
    mounted = rack.devices;
    const cells = mounted.flatMap(({ position, face, device_type: type }) =>
      Array.from({ length: type.u_height * 2 }, (_, n) => Number(position) + n / 2).flatMap(
        (half) => {
          expect(half >= rack.starting_unit && half < rack.starting_unit + rack.u_height).toBe(
            true,
          );
          return (type.is_full_depth ? ['front', 'rear'] : [face]).map((side) => `${side} ${half}`);
        },
      ),
    );
    expect(new Set(cells).size).toBe(cells.length);
  }
  expect(mounted.length).toBeGreaterThan(4);
});
