import fc from 'fast-check';
import { expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';
import { labOn, type Port } from './lab.ts';

const plinth = usePlinth();
const { port, connect, panel, endpointsOf, expectPathsToBeFresh } = labOn(plinth);

const TRACE = `query ($id: ID!) { cable_trace(type: "dcim.interface", id: $id) {
  near { ...Name } links { ...on CableType { label } } far { ...Name } } }
  fragment Name on PathObject {
    ...on InterfaceType { name } ...on FrontPortType { name } ...on RearPortType { name } }`;

const traceOf = async ({ object_id: id }: Port, client = plinth) =>
  (await client.graphql(TRACE, { id })).cable_trace.map((segment) =>
    Object.values<any>(segment)
      .map((step) => step.map((one) => one.name ?? one.label).join())
      .join(' '),
  );

it('lists the steps of a trace in order, from either end', async () => {
  const [a, z] = [await port('interface', { name: 'a' }), await port('interface', { name: 'z' })];
  const [left, right] = [await panel(2), await panel(2)];
  await connect(a, left.fronts[1], { label: 'one' });
  await connect(right.fronts[1], z, { label: 'three' });
  await connect(left.rear, right.rear, { label: 'two' });
  expect(await traceOf(a)).toEqual(['a one front2', 'rear two rear', 'front2 three z']);
  expect(await traceOf(z)).toEqual(['z three front2', 'rear two rear', 'front2 one a']);
});

it('keeps the legs of a breakout apart across a panel', async () => {
  const legs = await Promise.all([1, 2, 3, 4].map(() => port('interface')));
  const { front, rear } = await panel();
  await connect(front, legs.slice(0, 2), { profile: 'breakout-1c2p-2c1p' });
  await connect(rear, legs.slice(2), { profile: 'breakout-1c2p-2c1p' });
  expect(await endpointsOf(legs[1])).toEqual([legs[3].object_id]);
});

it('accepts a front port that is cabled to its own rear port', async () => {
  const [start, { fronts, rear }] = [await port('interface'), await panel(2)];
  await connect(start, fronts[0]);
  await connect(rear, fronts[1]);
  expect(await endpointsOf(start)).toEqual([]);
  expect((await traceOf(start)).length).toBeLessThan(20);
});

it('leaves hidden objects out of a trace and its drawing', async () => {
  const [mine, theirs] = [
    await port('interface', { name: 'mine' }),
    await port('interface', { name: 'secret' }),
  ];
  await connect(mine, theirs, { label: 'secret' });
  const user = await plinth.as({ grants: { 'dcim.interface': { view: { id: mine.object_id } } } });
  expect(await traceOf(mine, user as never)).toEqual(['mine  ']);
  const { body } = await user.rest(
    'GET',
    `/api/dcim/interfaces/${mine.object_id}/trace/?render=svg`,
  );
  expect(body).toContain('Restricted');
  expect(body).not.toContain('secret');
  expect((await user.rest('GET', `/api/dcim/interfaces/${theirs.object_id}/trace/`)).status).toBe(
    404,
  );
});

it('refuses a cable to a port that does not exist', async () => {
  const missing = { object_type: 'dcim.interface', object_id: 987654 };
  await expect(connect(await port('interface'), missing)).rejects.toNameField('b_terminations');
});

it('refuses a mapping across devices, or past the last position', async () => {
  const { rear, device } = await panel();
  const mapped = (rear_port_position) => [{ rear_port: rear.object_id, rear_port_position }];
  await expect(port('frontport', { rear_ports: mapped(1) })).rejects.toNameField('rear_ports');
  await expect(port('frontport', { device, rear_ports: mapped(2) })).rejects.toNameField(
    'rear_ports',
  );
});

it('finds a cable by its ports in an upsert', async () => {
  const [a, b] = [await port('interface'), await port('interface')];
  const { id } = await connect(a, b);
  const { cable_upsert } = await plinth.graphql(
    'mutation ($input: [CableInput!]!) { cable_upsert(input: $input) { id label } }',
    { input: [{ a_terminations: [b], b_terminations: [a], label: 'again' }] },
  );
  expect(cable_upsert).toEqual([{ id: String(id), label: 'again' }]);
});

it('gives a port to exactly one of twenty simultaneous cables', async () => {
  const [wanted, ...others] = await Promise.all(
    Array.from({ length: 21 }, () => port('interface')),
  );
  const answers = await Promise.all(
    others.map((other) =>
      plinth.rest('POST', '/api/dcim/cables/', {
        a_terminations: [other],
        b_terminations: [wanted],
      }),
    ),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, ...Array(19).fill(400)]);
});

it('completes a path whose cables are all laid at the same moment', async () => {
  for (let round = 0; round < 3; round += 1) {
    const [a, z, left, right] = await Promise.all([
      port('interface'),
      port('interface'),
      panel(),
      panel(),
    ]);
    await Promise.all([
      connect(a, left.front),
      connect(left.rear, right.rear),
      connect(right.front, z),
    ]);
    expect([await endpointsOf(a), await endpointsOf(z)]).toEqual([[z.object_id], [a.object_id]]);
  }
});

it('keeps stored paths equal to a fresh trace, whatever is changed', async () => {
  const panels = await Promise.all([panel(1), panel(2), panel(2), panel(3)]);
  const circuit = (await plinth.create('circuits.circuit')).id;
  const ends = ['A', 'Z'].map((term_side) =>
    port('circuits.circuittermination', { circuit, term_side }),
  );
  const hosts = Array.from({ length: 8 }, () => port('interface'));
  const ports = [
    ...(await Promise.all([...ends, ...hosts])),
    ...panels.flatMap(({ rear, fronts }) => [rear, ...fronts]),
  ];
  const cables: number[] = [];
  const [aPort, aPanel] = [fc.constantFrom(...ports), fc.constantFrom(...panels)];
  const anEnd = fc.array(aPort, { minLength: 1, maxLength: 2 });
  const onePort = aPort.map((one) => [one]);
  const profile = fc.constantFrom('', '', 'single-1c2p', 'trunk-2c1p', 'breakout-1c2p-2c1p');
  const cable = (n: number) => `/api/dcim/cables/${cables[n % cables.length] ?? 1e9}/`;
  const step = fc.oneof(
    {
      weight: 5,
      arbitrary: fc
        .tuple(onePort, anEnd, profile)
        .map(([a, b, name]) => () => [
          'POST',
          '/api/dcim/cables/',
          { a_terminations: a, b_terminations: b, profile: name },
        ]),
    },
    fc.nat().map((n) => () => ['DELETE', cable(n)]),
    fc
      .tuple(fc.nat(), onePort)
      .map(([n, end]) => () => ['PATCH', cable(n), { b_terminations: end }]),
    fc
      .tuple(fc.nat(), fc.constantFrom('planned', 'connected'), profile)
      .map(([n, status, name]) => () => ['PATCH', cable(n), { status, profile: name }]),
    fc.tuple(aPanel, fc.nat(3)).map(([{ front, rear }, position]) => () => [
      'PATCH',
      `/api/dcim/front-ports/${front.object_id}/`,
      {
        rear_ports: position ? [{ rear_port: rear.object_id, rear_port_position: position }] : [],
      },
    ]),
  );
  let accepted = 0;
  for (const next of fc.sample(step, { seed: 46, numRuns: 250 })) {
    const [method, path, body] = next() as [string, string, unknown];
    const answer = await plinth.rest(method, path, body);
    expect(answer.status).toBeLessThan(500);
    if (answer.status >= 400) continue;
    accepted += 1;
    if (method === 'POST') cables.push(answer.body.id);
    if (method === 'DELETE') cables.splice(cables.indexOf(Number(path.split('/').at(-2))), 1);
    await expectPathsToBeFresh();
  }
  expect(accepted).toBeGreaterThan(60);
  await plinth.remove('circuits.circuit', circuit);
  await plinth.remove('dcim.device', ...panels.map(({ device }) => device));
  await expectPathsToBeFresh();
});
