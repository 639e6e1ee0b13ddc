import { describe, expect, it } from 'vitest';
import { useBrowser, violations, visit } from '../../../test/browser/harness.ts';
import { usePlinth } from '../../../test/harness/index.ts';
import { wavelengthsOf } from './grids.ts';

const [NODE, CHANNEL, CIRCUIT] = ['wdm.wdmnode', 'wdm.wdmchannel', 'wdm.wdmcircuit'];
const plinth = usePlinth();

const api = (method, path, body?) => plinth.rest(method, `/api/plugins/wdm/${path}`, body);
const list = async (path) => (await api('GET', path)).body.results;
const pathsOf = ({ id }: any) => list(`wdm-wavelength-paths/?wdm_node_id=${id}`);
const rear = ({ id }: any) => ({ object_type: 'dcim.rearport', object_id: id });
const join = (a, b) => plinth.create('dcim.cable', { a_terminations: [a], b_terminations: [b] });
const many = async (field, name, input) =>
  (
    await plinth.graphql(
      `mutation ($input: [${name}Input!]!) { rows: ${field}_create(input: $input) { id } }`,
      { input },
    )
  ).rows;

async function typeOf(node_type, count) {
  const profile = await plinth.create('wdm.wdmprofile', { node_type, grid: 'dwdm_100ghz' });
  const ports = await many(
    'front_port_template',
    'FrontPortTemplate',
    Array.from({ length: count + 1 }, (_, at) => ({
      device_type: profile.device_type_id,
      name: `P${at + 1}`,
      type: 'lc',
    })),
  );
  await many(
    'wdm_channel_plan',
    'WdmChannelPlan',
    ports.slice(0, count).map(({ id }, at) => ({
      profile: profile.id,
      grid_position: at + 1,
      mux_front_port_template: id,
    })),
  );
  return profile.device_type_id;
}

async function nodeOf(
  device_type,
  sides = [
    ['common', 'tx'],
    ['common', 'rx'],
  ],
) {
  const device = await plinth.create('dcim.device', { device_type });
  const [node] = await list(`wdm-nodes/?device_id=${device.id}`);
  const lines: any[] = [];
  for (const [direction, role] of sides) {
    const port = await plinth.create('dcim.rearport', { device: device.id, positions: 44 });
    await plinth.create('wdm.wdmlineport', {
      wdm_node: node.id,
      rear_port: port.id,
      direction,
      role,
    });
    lines.push(rear(port));
  }
  const ports = (await plinth.rest('GET', `/api/dcim/front-ports/?device_id=${device.id}`)).body
    .results;
  return { ...node, lines, ports, channels: await list(`wdm-channels/?wdm_node_id=${node.id}`) };
}

async function panel() {
  const trunk = await plinth.create('dcim.rearport', { positions: 2 });
  const front = async (rear_port_position) => ({
    object_type: 'dcim.frontport',
    object_id: (
      await plinth.create('dcim.frontport', {
        device: trunk.device_id,
        rear_port: trunk.id,
        rear_port_position,
      })
    ).id,
  });
  return { trunk: rear(trunk), fronts: [await front(1), await front(2)] };
}

it('names the positions of each grid', () => {
  const at = (grid, position) => Object.values(wavelengthsOf(grid)[position - 1]!).join(' ');
  expect([1, 14, 44].map((position) => at('dwdm_c_100ghz', position))).toEqual([
    'C21 1560.61',
    'C34 1550.12',
    'C64 1526.44',
  ]);
  expect([at('dwdm_c_50ghz', 2), at('dwdm_l_100ghz', 72), at('cwdm', 15)]).toEqual([
    'C21.5 1560.2',
    'L191.60 1564.68',
    'CWDM-1550 1550',
  ]);
});

it('keeps channels in the grid, and the grid as it is', async () => {
  const made = await plinth.create(CHANNEL, { grid_position: 14 });
  expect(made).toMatchObject({ label: 'C34', wavelength_nm: 1550.12 });
  await expect(plinth.create(CHANNEL, { grid_position: 45 })).rejects.toNameField('grid_position');
  await expect(plinth.update(NODE, made.wdm_node_id, { grid: 'cwdm' })).rejects.toNameField('grid');
  await expect(
    plinth.update(CHANNEL, made.id, { mux_front_port: (await plinth.create('dcim.frontport')).id }),
  ).rejects.toNameField('mux_front_port');
});

describe('two multiplexers, cabled through panels', () => {
  let a, b, fibre, circuit;

  it('get their channels from the profile, and sixteen paths', async () => {
    const type = await typeOf('terminal_mux', 8);
    [a, b] = [await nodeOf(type), await nodeOf(type)];
    expect(
      a.channels.map(({ status, mux_front_port }) => `${status.value} ${mux_front_port.name}`),
    ).toEqual([1, 2, 3, 4, 5, 6, 7, 8].map((n) => `available P${n}`));
    const [near, far] = [await panel(), await panel()];
    await join(near.trunk, far.trunk);
    fibre = await join(a.lines[0], near.fronts[0]);
    await join(far.fronts[0], b.lines[1]);
    await join(b.lines[0], far.fronts[1]);
    await join(near.fronts[1], a.lines[1]);
    expect(await pathsOf(a)).toMatchObject(
      Array(16).fill({ is_complete: true, is_active: true, is_valid: true }),
    );
  }, 180_000);

  it('lose one direction with a planned fibre, and keep their paths’ IDs', async () => {
    const before = (await pathsOf(a)).map(({ id }) => id);
    await plinth.update('dcim.cable', fibre.id, { status: 'planned' });
    const after = await pathsOf(a);
    expect(after.filter(({ is_active }) => !is_active)).toHaveLength(8);
    expect(after.map(({ id }) => id)).toEqual(before);
  });

  it('trace a channel, without naming what is hidden', async () => {
    const address = `/api/plugins/wdm/wdm-channels/${a.channels[0].id}/trace/`;
    const { body } = await plinth.rest('GET', address);
    expect(body.elements.map(({ node_id }) => node_id)).toEqual([a.id, b.id]);
    expect(body.cable_segments[0].items.map(({ type }) => type.slice(5)).join(' ')).toBe(
      'rearport cable frontport rearport cable rearport frontport cable rearport',
    );
    const user = await plinth.as({
      grants: { [CHANNEL]: { view: { id: a.channels[0].id } }, 'wdm.wdmwavelengthpath': ['view'] },
    });
    const seen = (await user.rest('GET', address)).body;
    expect(seen.cable_segments[0].items).toMatchObject(
      Array(9).fill({ id: null, name: 'Restricted' }),
    );
    expect(seen.elements[1]).toMatchObject({ channel_id: null, node_name: 'Restricted' });
  });

  it('let a channel change only its status', async () => {
    const [{ id }] = a.channels;
    await expect(
      plinth.update(CHANNEL, id, { mux_front_port: a.ports.at(-1).id }),
    ).rejects.toNameField('mux_front_port');
    expect(await plinth.update(CHANNEL, id, { status: 'active' })).toMatchObject({
      status: 'active',
    });
  });

  it('free the channels of a decommissioned circuit', async () => {
    const paths = await list(`wdm-wavelength-paths/?wdm_channel_id=${a.channels[0].id}`);
    circuit = await plinth.create(CIRCUIT, { wavelength_paths: paths.map(({ id }) => id) });
    expect((await api('GET', `wdm-circuits/${circuit.id}/stitch/`)).body.paths).toHaveLength(2);
    await plinth.update(CIRCUIT, circuit.id, { status: 'decommissioned' });
    expect((await api('GET', `wdm-circuits/${circuit.id}/stitch/`)).body).toMatchObject({
      service_id: circuit.id,
      paths: [],
    });
    expect(await plinth.stored(CHANNEL, a.channels[0].id)).toMatchObject({ status: 'available' });
  });

  it('lose the paths of a fibre that is removed', async () => {
    await plinth.remove('dcim.cable', fibre.id);
    expect(await pathsOf(a)).toHaveLength(8);
  });
});

it('marks a transmitter that is cabled to another', async () => {
  const type = await typeOf('terminal_mux', 1);
  const [a, b] = [await nodeOf(type), await nodeOf(type)];
  await join(a.lines[0], b.lines[0]);
  expect(await pathsOf(a)).toMatchObject([{ is_valid: false }, { is_valid: false }]);
});

it('follows a wavelength through an amplifier, a circuit and an express channel', async () => {
  const [type, sides] = [
    await typeOf('roadm', 1),
    [
      ['west', 'rx'],
      ['east', 'tx'],
    ],
  ];
  const [a, express, b] = [
    await nodeOf(type, sides),
    await nodeOf(type, sides),
    await nodeOf(type, sides),
  ];
  const amplifier = await nodeOf(await typeOf('amplifier', 1), sides);
  expect(amplifier.channels).toEqual([]);
  await plinth.update(CHANNEL, express.channels[0].id, { mux_front_port: null });
  const leased = await plinth.create('circuits.circuit');
  const end = async (term_side) => ({
    object_type: 'circuits.circuittermination',
    object_id: (
      await plinth.create('circuits.circuittermination', { circuit: leased.id, term_side })
    ).id,
  });
  await join(a.lines[1], amplifier.lines[0]);
  await join(amplifier.lines[1], express.lines[0]);
  await join(express.lines[1], await end('A'));
  await join(await end('Z'), b.lines[0]);
  expect(await pathsOf(a)).toMatchObject([
    {
      is_complete: true,
      channels: [a, express, b].map(({ channels }) => ({ id: channels[0].id })),
    },
  ]);
}, 180_000);

it('remaps a ROADM all or nothing, and refuses a stale save', async () => {
  const { id, channels, ports, last_updated, lines } = await nodeOf(await typeOf('roadm', 2));
  const apply = (mapping) =>
    api('POST', `wdm-nodes/${id}/apply-mapping/`, { last_updated, mapping });
  await plinth.update(CHANNEL, channels[0].id, { status: 'reserved' });
  const refused = await apply({
    [channels[0].id]: { mux: null },
    [channels[1].id]: { mux: ports[2].id },
  });
  expect(refused).toMatchObject({
    status: 400,
    body: { errors: [expect.stringContaining('reserved')] },
  });
  expect(await plinth.stored(CHANNEL, channels[1].id)).toMatchObject({
    mux_front_port_id: ports[1].id,
  });
  expect(await apply({ [channels[1].id]: { mux: ports[0].id } })).toMatchObject({
    status: 400,
    body: { errors: [expect.stringContaining('twice')] },
  });
  const saved = await apply({ [channels[1].id]: { mux: ports[2].id } });
  expect(saved.body).toEqual({
    added: 0,
    removed: 0,
    changed: 1,
    last_updated: (await api('GET', `wdm-nodes/${id}/`)).body.last_updated,
  });
  expect(
    (await plinth.rest('GET', `/api/dcim/front-ports/${ports[2].id}/`)).body.rear_ports,
  ).toMatchObject([{ rear_port: lines[0].object_id, rear_port_position: 2 }]);
  expect((await apply({ [channels[1].id]: { mux: null } })).status).toBe(409);
});

describe('in a browser', () => {
  const browser = useBrowser(plinth);

  it('edits a channel, filters the legend, and drags the sheet away', async () => {
    const [{ id, channels, ports }, page] = [
      await nodeOf(await typeOf('roadm', 2)),
      await browser.open(),
    ];
    await plinth.update(CHANNEL, channels[0].id, { status: 'reserved' });
    const button = (name) => page.locator('.wdm').getByRole('button', { name, exact: true });
    await visit(page, `/plugins/wdm/wdm-nodes/${id}/wavelength-editor/`);
    await page.getByLabel('C22 mux port').selectOption('P3');
    await button('Undo').click();
    expect(await button('Save').isDisabled()).toBe(true);
    await button('Redo').click();
    await button('Save').click();
    await page.getByText('Saved: 0 added, 1 changed, 0 removed').waitFor();
    expect(await plinth.stored(CHANNEL, channels[1].id)).toMatchObject({
      mux_front_port_id: ports[2].id,
    });

    await visit(page, `/plugins/wdm/wdm-nodes/${id}/planner/`);
    expect(await page.locator('.wdm-legend').innerText()).toContain('Reserved');
    await button('Reserved').click();
    expect(await page.locator('.wdm-legend').innerText()).not.toContain('Reserved');
    await page.getByRole('button', { name: /C22/ }).click();
    expect(await violations(page)).toEqual([]);

    await page.setViewportSize({ width: 767, height: 800 });
    const sheet = page.getByRole('complementary', { name: 'Details' });
    for (const [pixels, open] of [
      [60, 1],
      [61, 0],
    ] as const) {
      const top = Math.round((await sheet.boundingBox())!.y) + 20;
      await page.mouse.move(300, top);
      await page.mouse.down();
      await page.mouse.move(300, top + pixels, { steps: 3 });
      await page.mouse.up();
      expect(await sheet.count()).toBe(open);
    }
    expect(page.complaints).toEqual([]);
  }, 180_000);
});
