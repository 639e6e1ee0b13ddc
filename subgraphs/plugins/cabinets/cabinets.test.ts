import { describe, expect, it } from 'vitest';
import { useBrowser, violations, visit } from '../../../test/browser/harness.ts';
import { usePlinth } from '../../../test/harness/index.ts';
import { assignArt } from './art/assign.ts';
import { buildDemo } from './demo/build.ts';
import { matchesGlob } from './port-map.ts';

const [MOUNT, PLACEMENT, PROFILE] = ['mount', 'placement', 'devicemountprofile'].map(
  (name) => `cabinet_view.${name}`,
);
const plinth = usePlinth();

const rail = (more = {}) =>
  plinth.create(MOUNT, { mount_type: 'din_rail', unit: 'module_17_5', length_mm: 430, ...more });
const place = (mount, fields) => plinth.create(PLACEMENT, { mount: mount.id, ...fields });
const profiled = async (fields) =>
  plinth.create('dcim.device', {
    device_type: (await plinth.create(PROFILE, fields)).device_type_id,
  });
const svgOf = async ({ host_device_id: id }: any, user: any = plinth) =>
  (await user.graphql('query ($id: ID!) { svg: cabinet_layout_svg(id: $id) }', { id })).svg;

it('counts capacity exactly', async () => {
  const ids = [(await rail()).id, (await rail({ unit: 'hp_5_08', length_mm: 254 })).id];
  const answers = await Promise.all(
    ids.map((id) => plinth.rest('GET', `/api/plugins/cabinet-view/mounts/${id}/`)),
  );
  expect(answers.map(({ body }) => body.capacity)).toEqual([24, 50]);
});

it('keeps placements on the rail and apart, through edits of the rail too', async () => {
  const mount = await rail();
  for (const position of [22, 0])
    await expect(place(mount, { position, size: 4 })).rejects.toNameField('position');
  await place(mount, { position: 21, size: 4 });
  await place(mount, { position: 5, size: 4 });
  await expect(place(mount, { position: 8 })).rejects.toNameField('position');
  expect(await place(mount, { position: 9 })).toMatchObject({ position: 9 });
  await expect(plinth.update(MOUNT, mount.id, { length_mm: 400 })).rejects.toNameField('length_mm');
  await expect(plinth.update(MOUNT, mount.id, { rows: 2 })).rejects.toNameField('rows');
});

it('lets one of several writers have a slot', async () => {
  const mount = await rail();
  const inputs = await Promise.all(
    [1, 2, 3, 4].map(() => plinth.sample(PLACEMENT, { mount: mount.id })),
  );
  const results = await Promise.allSettled(inputs.map((input) => plinth.create(PLACEMENT, input)));
  expect(results.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
});

it('takes a blank size from the footprint', async () => {
  const [mount, device] = [await rail(), await profiled({ footprint_primary: 3 })];
  expect(await place(mount, { device: device.id, size: null })).toMatchObject({ size: 3 });
  await expect(place(mount, { position: 9, size: null })).rejects.toNameField('size');
});

it('bounds plates and grids', async () => {
  const plate = await plinth.create(MOUNT, {
    mount_type: 'mounting_plate',
    width_mm: 600,
    height_mm: 400,
  });
  const square = (position_x, position_y) =>
    place(plate, { position_x, position_y, size_x: 100, size_y: 100 });
  await square(0, 0);
  for (const [x, y] of [
    [99, 99],
    [501, 0],
  ])
    await expect(square(x, y)).rejects.toNameField('position_x');
  expect(await square(100, 0)).toMatchObject({ position_x: 100 });
  const grid = await rail({ mount_type: 'grid', rows: 2, row_height_mm: 40 });
  await expect(place(grid, { row: 2, row_span: 2 })).rejects.toNameField('row');
  expect(await place(grid, { row: 2 })).toMatchObject({ row_span: 1 });
});

it('needs one target, which is no stranger’s bay and does not hold the host', async () => {
  const [mount, bay, device] = [
    await rail(),
    await plinth.create('dcim.modulebay'),
    await plinth.create('dcim.device'),
  ];
  await expect(place(mount, { device: null })).rejects.toNameField('device');
  await expect(place(mount, { device: device.id, module_bay: bay.id })).rejects.toNameField(
    'device',
  );
  await expect(place(mount, { module_bay: bay.id })).rejects.toNameField('module_bay');
  await place(mount, { device: device.id });
  await expect(
    place(await rail({ host_device: device.id }), { device: mount.host_device_id }),
  ).rejects.toThrow('inside itself');
});

it('keeps a host out of the bay of a device that it holds', async () => {
  const type = await plinth.create('dcim.devicetype', { subdevice_role: 'child', u_height: 0 });
  const host = await plinth.create('dcim.device', { device_type: type.id });
  const bay = await plinth.create('dcim.devicebay');
  await place(await rail({ host_device: host.id }), { device: bay.device_id });
  await expect(
    plinth.update('dcim.devicebay', bay.id, { installed_device: host.id }),
  ).rejects.toThrow('inside itself');
});

it('matches subtypes, and offers only what fits and is unplaced', async () => {
  const device = await profiled({
    mountable_on: 'din_rail',
    mountable_subtype: 'ts35',
    footprint_primary: 1,
  });
  const [narrow, plain] = [await rail({ subtype: 'ts15' }), await rail()];
  const offered = async ({ id }: any) =>
    (
      await plinth.graphql('query ($id: ID!, $q: String!) { mount_targets(id: $id, q: $q) }', {
        id,
        q: device.name,
      })
    ).mount_targets.device.some(({ label }) => label === device.name);
  expect([await offered(narrow), await offered(plain)]).toEqual([false, true]);
  await expect(place(narrow, { device: device.id })).rejects.toNameField('mount');
  await place(plain, { device: device.id });
  expect(await offered(plain)).toBe(false);
});

it('draws the pins of zones and of modules in the colour of their state', async () => {
  const size = { width_mm: 4, height_mm: 4 };
  const device = await profiled({
    port_map: [
      {
        type: 'zone',
        name_pattern: 'e*',
        edge: 'bottom',
        start_mm: 4,
        pitch_mm: 5,
        count: 3,
        pin_width_mm: 3,
        pin_height_mm: 3,
        protrudes_mm: 2,
      },
      { type: 'module_bay', name: 'Slot', x_mm: 60, y_mm: 10, ...size },
    ],
  });
  const port = (name, more = {}) =>
    plinth.create('dcim.interface', { device: device.id, name, ...more });
  const [third] = [await port('e10', { enabled: false }), await port('e1'), await port('e2')];
  await plinth.create('dcim.cable', {
    a_terminations: [{ object_type: 'dcim.interface', object_id: third.id }],
  });
  const card = await plinth.create('cabinet_view.modulemountprofile', {
    port_map: [{ type: 'pin', name: 'm', x_mm: 5, y_mm: 20, ...size }],
  });
  const bay = await plinth.create('dcim.modulebay', { device: device.id, name: 'Slot' });
  const module = await plinth.create('dcim.module', {
    device: device.id,
    module_bay: bay.id,
    module_type: card.module_type_id,
  });
  await port('m', { module: module.id });
  const mount = await rail();
  await place(mount, { device: device.id, size: 6 });
  const svg = await svgOf(mount);
  expect(svg).toContain('x="14" y="89" width="3" height="3" class="pin" fill="#f39c12"');
  expect(svg).toContain('x="65" y="30" width="4" height="4" class="pin" fill="#95a5a6"');
  await expect(plinth.create(PROFILE, { port_map: [{ type: 'pin' }] })).rejects.toNameField(
    'port_map',
  );
  expect(['e1', 'e5', 'e12'].map((name) => matchesGlob('?[1-4]', name))).toEqual([
    true,
    false,
    false,
  ]);
});

it('escapes names, and draws what is hidden as an anonymous block', async () => {
  const [mount, device] = [await rail(), await plinth.create('dcim.device', { name: '<b>secret' })];
  await place(mount, { device: device.id });
  const answer = await plinth.rest(
    'GET',
    `/dcim/devices/${mount.host_device_id}/cabinet-layout/svg/?w=300`,
  );
  expect(String(answer.body)).toMatch(/width="300".*&#60;b&#62;secret/s);
  const user = await plinth.as({
    grants: {
      [MOUNT]: ['view'],
      [PLACEMENT]: ['view'],
      'dcim.device': { view: { id: mount.host_device_id } },
    },
  });
  const svg = await svgOf(mount, user);
  expect(svg).toContain('class="anonymous"');
  expect(svg).not.toMatch(/secret|data-placement|data-free/);
});

it('has line art, and assigns it by model', async () => {
  const { cabinet_line_art: art } = await plinth.graphql('{ cabinet_line_art }');
  expect(
    new Set(art.map(({ svg }) => svg.replace(/aria-label="[^"]*"/, ''))).size,
  ).toBeGreaterThanOrEqual(65);
  expect(new Set(art.map(({ category }) => category)).size).toBe(15);
  const profile = await plinth.create(PROFILE, {
    device_type: (await plinth.create('dcim.devicetype', { model: 'X1 Safety Relay' })).id,
  });
  await assignArt.run(plinth.system(), {}, () => {});
  expect(await plinth.stored(PROFILE, profile.id)).toMatchObject({ line_art: 'safety-relay' });
});

it('builds the demo once, and embeds its interiors in the rack', async () => {
  const counts = () =>
    plinth.graphql('{ device_count mount_count placement_count device_type_count }');
  await buildDemo(plinth.system());
  const first = await counts();
  await buildDemo(plinth.system());
  expect(await counts()).toEqual(first);
  const [{ id }] = (await plinth.graphql('{ rack_list(params: { name: "Cabinets" }) { id } }'))
    .rack_list;
  for (const face of ['front', 'rear']) {
    const { svg, insets } = await plinth.graphql(
      'query ($id: ID!, $face: String!) { svg: rack_elevation_svg(id: $id, face: $face) insets: rack_insets(id: $id, face: $face) { svg } }',
      { id, face },
    );
    expect(svg.match(/data:image\/svg/g)).toHaveLength(8);
    expect(insets[0].svg).toContain('class="thumb"');
    expect(insets[0].svg).not.toMatch(/<a |<text/);
  }
}, 180_000);

describe('in a browser', () => {
  const browser = useBrowser(plinth);

  it('draws to scale, saves a drag, undoes a refused one, and adds where it is free', async () => {
    const mount = await rail({ name: 'Rail' });
    const [moved, page] = [await place(mount, { position: 3, size: 2 }), await browser.open()];
    await place(mount, { position: 10, size: 2 });
    await visit(page, `/dcim/devices/${mount.host_device_id}/cabinet-layout/`);
    const face = page.locator(`[data-placement="${moved.id}"] .face`);
    const boxOf = (locator) => locator.evaluate((node) => node.getBoundingClientRect().toJSON());
    const start = (await boxOf(page.locator('.band'))).x;
    const box = await boxOf(face);
    expect([Math.round(box.x - start), Math.round(box.width)]).toEqual([70, 70]);
    expect(await violations(page)).toEqual([]);
    const dragBy = async (pixels) => {
      const { x, y } = await boxOf(face);
      await page.mouse.move(x + 20, y + 20);
      await page.mouse.down();
      await page.mouse.move(x + 20 + pixels, y + 25, { steps: 4 });
      await page.locator('.cab-ghost').waitFor();
      await page.mouse.up();
    };
    await dragBy(75);
    await page.locator(`[data-placement="${moved.id}"][transform="translate(70 0)"]`).waitFor();
    await dragBy(175);
    await page.getByText('It would overlap another placement.').waitFor();
    expect(await plinth.stored(PLACEMENT, moved.id)).toMatchObject({ position: 5 });
    expect(Math.round((await boxOf(face)).x - start)).toBe(140);
    await page.getByRole('link', { name: 'Add to Rail, units 7 to 9' }).click();
    expect(await page.locator('[data-field="position"] input').inputValue()).toBe('7');
    expect(await page.locator('[data-field="position_x"]').isVisible()).toBe(false);
    expect(page.complaints).toEqual([]);
  }, 180_000);
});
