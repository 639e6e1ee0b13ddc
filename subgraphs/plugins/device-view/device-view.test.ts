import { describe, expect, it } from 'vitest';
import { useBrowser, violations, visit } from '../../../test/browser/harness.ts';
import { usePlinth } from '../../../test/harness/index.ts';
import { cssToYaml } from './css-to-yaml.ts';
import { parseCss } from './layout/css.ts';
import { parseYaml } from './layout/yaml.ts';
import { interfaceKey, portKey } from './port-keys.ts';

const VIEW = 'device_view.deviceview';
const EXAMPLE = `version: 1
views:
  front:
    rows:
      - blank: 2
      - group:
          sections:
            - sequence: {kind: interface, prefix: "eth-", count: 8}
            - sequence: {kind: interface, prefix: "eth-", start: 9, count: 4, pattern: top-even}
`;
const CSS = '.deviceview.area { grid-template-areas: "x p1 up up" "x p2 up up"; }';

const plinth = usePlinth({ env: { DEVICE_VIEW_SHOW_ON_DEVICE_TAB: 'true' } });

const places = (grid) =>
  Object.fromEntries(grid.cells.map(({ key, kind, row, col }) => [key ?? kind, [row, col]]));
const front = (rows) => `views: { front: { rows: [${rows}] } }`;
const drawn = async (id, user: any = plinth) =>
  (await user.graphql('query ($id: ID!) { device_view_drawing(id: $id) }', { id }))
    .device_view_drawing.faceplates;
const end = (object_type, { id }) => [{ object_type, object_id: id }];

async function deviceWith(fields) {
  const view = await plinth.create(VIEW, fields);
  return plinth.create('dcim.device', { device_type: view.device_type_id });
}

async function cabledSwitch() {
  const device = await deviceWith({ yaml_layout: EXAMPLE, render_mode: 'svg' });
  const port = (name, more = {}) =>
    plinth.create('dcim.interface', { device: device.id, name, ...more });
  const [one, two, eight] = [await port('eth1'), await port('eth2'), await port('eth8')];
  await port('eth3', { enabled: false });
  const peer = await plinth.create('dcim.interface', { name: 'far-end' });
  const panel = await plinth.create('dcim.rearport', { type: '8p8c' });
  await plinth.create('dcim.cable', {
    a_terminations: end('dcim.interface', one),
    b_terminations: end('dcim.interface', peer),
    color: '0000ff',
  });
  await plinth.create('dcim.cable', {
    a_terminations: end('dcim.interface', two),
    b_terminations: end('dcim.rearport', panel),
  });
  return { device, eight };
}

it('derives the keys of ports from their names', () => {
  const names = ['FastEthernet2/1/17', 'Serial0/3', 'mgmt0', 'eth100', 'xe-0/2/5', '48'];
  expect(names.map((name) => interfaceKey(name, 'other')).join(' ')).toBe(
    'fastethernet1-17 serial-3 mgmt-0 eth-100 xe-2-5 p48',
  );
  expect([portKey('LC 3/A'), portKey('con0'), interfaceKey('bond0', 'lag')]).toEqual([
    'lc-3-a',
    'con0',
    undefined,
  ]);
});

it('lays out sequences, groups and fillers', () => {
  expect(places(parseYaml(EXAMPLE).views.front)).toMatchObject({
    'eth-1': [1, 3],
    'eth-8': [2, 6],
    spacer: [1, 7],
    'eth-9': [2, 8],
    'eth-12': [1, 9],
  });
  const stepped = front('sequence: { start: 2, step: 2, count: 3, prefix: p, pattern: all }');
  expect(places(parseYaml(stepped).views.front)).toEqual({ p2: [1, 1], p4: [1, 2], p6: [1, 3] });
  expect(places(parseYaml(front('elements: [x, a], elements: [b]')).views.front)).toEqual({
    blank: [1, 1],
    a: [1, 2],
    b: [2, 1],
  });
});

it('lets a copied view replace elements by key', () => {
  const { views } = parseYaml(
    `${EXAMPLE}  rear: { copy_from: front, elements: [{ key: eth-1, at: { row: 3, col: 40 } }] }`,
  );
  expect(places(views.rear)).toMatchObject({ 'eth-1': [3, 40], 'eth-2': [2, 3] });
  expect(views.rear).toMatchObject({ rows: 3, columns: 40 });
});

it.each([
  [EXAMPLE.replace('version: 1', 'version: 2'), 'version'],
  [EXAMPLE.replace('top-even', 'zigzag'), 'views.front.rows[1].group.sections[1].sequence.pattern'],
  [`${EXAMPLE}  rear: { copy_from: side }`, 'views.rear.copy_from'],
  [`${EXAMPLE}  rear: { copy_from: rear }`, 'circle'],
  [`${EXAMPLE}meta: { background: "url(x)" }`, 'meta.background'],
  [front('elements: [a, a]'), 'repeated'],
  [front('elements: [{ kind: port }]'), 'needs a key'],
  [front('blank: 500, blank: 13'), 'at most 512'],
  [front('hole: 1'), 'hole'],
  ['views: [', 'line 1'],
  ['', 'needs a YAML or a CSS'],
])('refuses bad layout %# and says where', async (yaml_layout, place) => {
  const attempt = plinth.create(VIEW, { yaml_layout });
  await expect(attempt).rejects.toNameField('yaml_layout');
  await expect(attempt).rejects.toThrow(place);
});

it('shows only a variant while its module is installed', async () => {
  const device = await deviceWith({
    yaml_layout: `${EXAMPLE}variants: { NM-4: { match: module, elements: [{ key: nm }] } }`,
  });
  expect(places((await drawn(device.id))[0])).toHaveProperty('eth-1');
  const type = await plinth.create('dcim.moduletype', { model: 'NM-4' });
  await plinth.create('dcim.module', { device: device.id, module_type: type.id });
  expect(places((await drawn(device.id))[0])).toEqual({ nm: [1, 1] });
});

it('converts CSS to the same grid, once', async () => {
  const { cells } = parseCss(CSS).views.front!;
  expect(cells).toContainEqual({ kind: 'port', key: 'up', row: 1, col: 3, rows: 2, cols: 2 });
  const view = await plinth.create(VIEW, { grid_template_area: CSS });
  const lines: string[] = [];
  for (const options of [{ dryRun: true }, {}, {}])
    await cssToYaml.run(plinth.system(), options, (line) => lines.push(line));
  expect(lines.slice(1)).toEqual([
    'Would convert 1 view.',
    'Converted 1 view.',
    'Converted 0 views.',
  ]);
  expect(parseYaml((await plinth.stored(VIEW, view.id))!.yaml_layout).views.front!.cells).toEqual(
    cells,
  );
});

it('draws the members of a virtual chassis in order, as HTML', async () => {
  const chassis = await plinth.create('dcim.virtualchassis');
  const second = await deviceWith({
    grid_template_area: `${CSS} .deviceview.d2 { grid-template-areas: "two" }`,
  });
  const first = await deviceWith({ yaml_layout: EXAMPLE, render_mode: 'svg' });
  for (const [at, { id }] of [first, second].entries())
    await plinth.update('dcim.device', id, { virtual_chassis: chassis.id, vc_position: at + 1 });
  expect(await drawn(second.id)).toMatchObject([
    { device: first.name, mode: 'css' },
    { cells: [{ key: 'two' }] },
  ]);
});

it('gives each port its state, and names no hidden peer', async () => {
  const { device } = await cabledSwitch();
  const portsFor = async (user) =>
    (await drawn(device.id, user))[0].cells.flatMap(({ port }) => port ?? []);
  const ports = await portsFor(plinth);
  expect(ports.map(({ state }) => state)).toEqual(['connected', 'partial', 'disabled', 'free']);
  expect(ports[0]).toMatchObject({
    peers: [expect.stringContaining('far-end')],
    cableColor: '0000ff',
  });
  const user = await plinth.as({
    grants: {
      [VIEW]: ['view'],
      'dcim.device': ['view'],
      'dcim.interface': { view: { name: 'eth1' } },
    },
  });
  expect(await portsFor(user)).toMatchObject([{ peers: [], cableColor: '' }]);
});

describe('in a browser', () => {
  const browser = useBrowser(plinth);

  it('draws SVG to size, and opens a port that is clicked', async () => {
    const [{ device, eight }, page] = [await cabledSwitch(), await browser.open()];
    await visit(page, `/dcim/devices/${device.id}/`);
    await page.getByRole('link', { name: 'Device View', exact: true }).click();
    await page.waitForURL(/device-view/);
    const port = page.locator('svg [data-stylename="eth-8"]');
    expect(await page.locator('.dv figure > svg').getAttribute('viewBox')).toBe('0 0 714 54');
    expect([
      await port.locator('rect').getAttribute('x'),
      await port.locator('rect').getAttribute('y'),
    ]).toEqual(['116', '28']);
    expect(await violations(page)).toEqual([]);
    await page.getByRole('switch', { name: 'Cable colours' }).check();
    await page.locator('[data-stylename="eth-2"][data-striped]').waitFor();
    await port.click();
    await page.waitForURL(`**/dcim/interfaces/${eight.id}/`);

    const grid_template_area = `${CSS} .deviceview { background-color: url(//x.invalid/a) } </style><script>`;
    const legacy = await deviceWith({ grid_template_area, render_mode: 'svg' });
    await visit(page, `/dcim/devices/${legacy.id}/`);
    await page.locator('.dv-grid [data-stylename="up"]').waitFor();
    expect(await page.content()).not.toMatch(
      /x\.invalid|(<|&lt;)\/style(>|&gt;)(<|&lt;)script(>|&gt;)/,
    );
    expect(page.complaints).toEqual([]);
  }, 180_000);
});
