import { beforeAll, describe, expect, it } from 'vitest';
import { PASSWORD } from '../harness/databases.ts';
import { usePlinth } from '../harness/index.ts';
import { chromiumPath } from './chromium.ts';
import { choose, type ConsolePage, settled, useBrowser, violations, visit } from './harness.ts';
import { fact, field, follow, hasFocus, heading, keys, pathOf, press } from './steps.ts';

const plinth = usePlinth();
const browser = useBrowser(plinth);
const slow = { timeout: 180_000 };

let page: ConsolePage;
let site, rack, leaf, spine, uplink, far;

const names = () => page.locator('td.name-cell').allInnerTexts();
const box = (name) => page.getByRole('combobox', { name, exact: true });
const button = (name) => page.getByRole('button', { name, exact: true });
const end = ({ id }) => [{ object_type: 'dcim.interface', object_id: id }];

beforeAll(async () => {
  site = await plinth.create('dcim.site', { name: 'Oslo' });
  rack = await plinth.create('dcim.rack', { name: 'R1', site: site.id });
  const model = await plinth.create('dcim.devicetype', { model: 'EX2300' });
  const mounted = { site: site.id, rack: rack.id, face: 'front', device_type: model.id };
  leaf = await plinth.create('dcim.device', { ...mounted, name: 'leaf', position: 1 });
  spine = await plinth.create('dcim.device', { ...mounted, name: 'spine', position: 3 });
  const port = { name: 'eth0', type: '1000base-t' };
  uplink = await plinth.create('dcim.interface', { ...port, device: leaf.id });
  far = await plinth.create('dcim.interface', { ...port, device: spine.id });
  await plinth.create('dcim.interfacetemplate', { ...port, device_type: model.id });
  if (chromiumPath) page = await browser.open();
}, slow.timeout);

it('reaches the home page with under 400 kB of gzipped JavaScript', async () => {
  const sizes = await page.evaluate(() =>
    (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
      .filter(({ name }) => name.endsWith('.js'))
      .map(({ encodedBodySize }) => encodedBodySize),
  );
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(400_000);
});

describe('a list', slow, () => {
  it('saves its filters, and applies them again', async () => {
    await plinth.create('dcim.site', { name: 'Alta', status: 'planned' });
    await visit(page, '/dcim/sites/?status=planned');
    await press(page, 'Saved filters');
    await page.getByRole('menuitem', { name: 'Save these filters' }).click();
    await page.getByRole('dialog').getByLabel('Name').fill('To build');
    await press(page, 'Save');
    await visit(page, '/dcim/sites/?q=Oslo');
    await press(page, 'Saved filters');
    await page.getByRole('menuitem', { name: 'To build' }).click();
    await page.waitForURL(/\?status=planned$/);
    await settled(page);
    expect(await names()).toEqual(['Alta']);
  });

  it('is searched, selected from and tagged by keyboard alone', async () => {
    const old = await plinth.create('extras.tag', { name: 'Old' });
    await plinth.create('extras.tag', { name: 'Gold' });
    const kept = await plinth.create('extras.tag', { name: 'Kept' });
    await plinth.create('tenancy.tenant', { name: 'Team A' });
    await plinth.create('tenancy.tenant', { name: 'Team B', tags: [old.id, kept.id] });
    await visit(page, '/tenancy/tenants/');
    await keys(
      page,
      'f',
      ['team'],
      'Tab',
      'j',
      'j',
      'x',
      's',
      'Tab',
      'Tab',
      'Tab',
      'Enter',
      'Escape',
    );
    await hasFocus(button('Tag'));
    await keys(page, 'Enter');
    await hasFocus(box('Add tags'));
    await keys(page, ['gold'], 'Tab', ['old'], 'Enter', 'Control+Enter');
    await page.getByText('Saved the tenant “Team B”').waitFor();
    expect(await plinth.graphql('{ tenant_list { tags { name } } }')).toEqual({
      tenant_list: [{ tags: [] }, { tags: [{ name: 'Gold' }, { name: 'Kept' }] }],
    });
    await keys(page, 'j', 'e');
    await heading(page, 'Edit Team A');
  });

  it('takes a table config, and offers a way out of a filter that is refused', async () => {
    for (const name of ['North', 'South']) await plinth.create('dcim.region', { name });
    await plinth.create('extras.tableconfig', {
      name: 'Slugs',
      object_type: 'dcim.region',
      table: 'RegionTable',
      columns: ['pk', 'name', 'slug'],
      ordering: ['-name', 'actions'],
    });
    await visit(page, '/dcim/regions/?colour=red');
    await press(page, 'Reset the list');
    await press(page, 'Columns');
    await press(page, 'Slugs');
    await page.waitForURL(/\?ordering=-name$/);
    await page.getByRole('columnheader', { name: 'Slug' }).waitFor();
    await keys(page, 'Escape');
    expect(await names()).toEqual(['South', 'North']);
  });

  it('is at the same place after Back, and says so when the server cannot be reached', async () => {
    const input = Array.from({ length: 50 }, (_, vid) => ({ vid: vid + 1, name: `v${vid}` }));
    await plinth.rest('POST', '/api/ipam/vlans/', input);
    await page.route('**/graphql/', (route) => route.abort());
    await visit(page, '/ipam/vlans/');
    await page.getByText('Plinth cannot be reached.').waitFor();
    await page.unroute('**/graphql/');
    await press(page, 'Try again');
    page.complaints.length = 0;
    await follow(page, /^45$/);
    await page.goBack();
    await page.waitForFunction('scrollY > 500');
  });
});

describe('a form', slow, () => {
  it('starts as a clone, and keeps its links for another', async () => {
    await visit(page, `/dcim/racks/${rack.id}/`);
    await follow(page, 'Clone');
    expect(await field(page, 'name').inputValue()).toBe('');
    await keys(page, ['R2']);
    await press(page, 'Create and add another');
    await hasFocus(field(page, 'name'));
    await keys(page, ['R3'], 'Enter');
    await heading(page, 'R3');
    await visit(page, `/dcim/sites/${site.id}/racks/`);
    expect(await names()).toEqual(['R1', 'R2', 'R3']);
    expect(await page.getByRole('columnheader', { name: 'Site' }).count()).toBe(0);
  });

  it('adds a missing role in passing, and takes the site from the rack', async () => {
    await visit(page, '/dcim/devices/add/');
    await keys(page, ['border'], 'Tab', 'Tab', ['ex23'], 'Tab', ['Edge'], 'Enter');
    await hasFocus(page.getByRole('dialog').getByRole('textbox', { name: 'Name' }));
    await keys(page, 'Enter');
    await hasFocus(page.locator('[data-field="role"] input'));
    await choose(page, 'Rack', 'R1');
    await keys(page, 'Control+Enter');
    await heading(page, 'border');
    expect([await fact(page, 'Role'), await fact(page, 'Site')]).toEqual(['Edge', 'Oslo']);
  });

  it('takes what was typed ahead of the server, and a service from its template', async () => {
    await plinth.create('ipam.servicetemplate', { name: 'Web', protocol: 'tcp', ports: [80, 443] });
    await visit(page, `/ipam/services/add/?device=${leaf.id}`);
    let release;
    const held = new Promise((done) => (release = done));
    await page.route('**/graphql/', (route) => held.then(() => route.continue()));
    await box('Or start from a template').fill('we');
    await page.keyboard.press('Tab');
    release();
    await page.locator('[data-field="name"] input[value="Web"]').waitFor();
    await page.unrouteAll({ behavior: 'wait' });
    await press(page, 'Create');
    expect(await plinth.graphql('{ service_list { name ports } }')).toEqual({
      service_list: [{ name: 'Web', ports: [80, 443] }],
    });
  });

  it('keeps changes that were left, and still notices a newer save', async () => {
    const form = `/dcim/sites/${site.id}/edit/`;
    await visit(page, form);
    await field(page, 'facility').fill('Mine');
    await page.getByRole('link', { name: 'Home' }).click();
    await hasFocus(page.getByRole('main'));
    await plinth.update('dcim.site', site.id, { description: 'Theirs' });
    await page.getByRole('link', { name: 'Back to the form' }).click();
    expect(await field(page, 'facility').inputValue()).toBe('Mine');
    await press(page, 'Save');
    await button('Save anyway').waitFor();
    await press(page, 'Cancel');
    await visit(page, form);
    expect(await field(page, 'facility').inputValue()).toBe('');
  });

  it('reads and shows a speed in the unit that suits it', async () => {
    await visit(page, `/dcim/interfaces/${uplink.id}/edit/`);
    expect(await field(page, 'rf_channel').count()).toBe(0);
    await field(page, 'speed').fill('2.5G');
    await press(page, 'Save');
    expect(await fact(page, 'Speed')).toBe('2.5 Gbit/s');
    expect(await plinth.stored('dcim.interface', uplink.id)).toMatchObject({ speed: 2_500_000 });
  });

  it('gives an event rule the action type of what it runs', async () => {
    await plinth.create('extras.notificationgroup', { name: 'On call' });
    await visit(
      page,
      '/extras/event-rules/add/?name=Tell&object_types=dcim.region&event_types=object_created',
    );
    await choose(page, 'Action object type', 'Notification group');
    await choose(page, 'Action object', 'On call');
    await press(page, 'Create');
    expect(await fact(page, 'Action type')).toBe('Notification');
  });
});

describe('a device', slow, () => {
  it('shows its peers and primary address at a glance, and has a cable unplugged', async () => {
    await plinth.create('dcim.cable', { a_terminations: end(uplink), b_terminations: end(far) });
    await visit(page, `/dcim/devices/${leaf.id}/interfaces/`);
    await press(page, 'Add an IP address to eth0');
    await field(page, 'address').fill('192.0.2.1/24');
    await page.getByLabel('Primary address of leaf').check();
    await page.getByLabel('Out-of-band address of leaf').check();
    await press(page, 'Create');
    await follow(page, '192.0.2.1/24');
    await follow(page, 'Edit');
    expect(await page.getByLabel('Primary address of leaf').isChecked()).toBe(true);
    expect(await page.getByLabel('Out-of-band address of leaf').isChecked()).toBe(true);
    await page.getByLabel('Out-of-band address of leaf').uncheck();
    await press(page, 'Save');
    expect((await plinth.stored('dcim.device', leaf.id)).oob_ip_id).toBeNull();
    await visit(page, `/dcim/devices/${leaf.id}/`);
    expect(await fact(page, 'Primary IPv4')).toBe('192.0.2.1/24');
    expect(await page.locator('.card', { hasText: 'Connected interfaces' }).innerText()).toMatch(
      /eth0\s+spine › eth0/,
    );
    await follow(page, /^Interfaces/);
    await press(page, 'Unplug eth0');
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
    await press(page, 'Connect eth0');
    await hasFocus(box('Device'));
    expect(await violations(page)).toEqual([]);
    await keys(page, 'Escape');
  });

  it('keeps in a menu the tabs that do not fit, and is found again among the recent', async () => {
    await page.setViewportSize({ width: 900, height: 860 });
    await page.getByRole('button', { name: /^\d+ more$/ }).click();
    await page.getByRole('menuitem', { name: 'Impact' }).click();
    await button('Impact').waitFor();
    await page.setViewportSize({ width: 1360, height: 860 });
    await visit(page, '/');
    await keys(page, 'Control+k', 'Enter');
    await heading(page, 'leaf');
    expect(page.complaints).toEqual([]);
  });
});

describe('related objects', slow, () => {
  it('are found from a tag, a VLAN and a circuit', async () => {
    const tag = await plinth.create('extras.tag');
    const vlan = await plinth.create('ipam.vlan', { vid: 900 });
    await plinth.update('dcim.interface', far.id, {
      mode: 'tagged',
      tagged_vlans: [vlan.id],
      tags: [tag.id],
    });
    await visit(page, `/extras/tags/${tag.id}/`);
    await follow(page, /^Interfaces/);
    expect(await names()).toEqual(['eth0']);
    await visit(page, `/ipam/vlans/${vlan.id}/interfaces/`);
    expect(await names()).toEqual(['eth0']);
    const place = { termination_type: 'dcim.site', termination_id: site.id };
    await plinth.create('circuits.circuittermination', { ...place, term_side: 'Z' });
    await visit(page, `/dcim/sites/${site.id}/circuits/`);
    await page.getByRole('cell', { name: 'Oslo' }).waitFor();
  });

  it('get a module installed from its bay', async () => {
    await plinth.create('dcim.modulebay', { device: spine.id, name: 'Slot 1' });
    await plinth.create('dcim.moduletype', { model: 'MPC7' });
    await visit(page, `/dcim/devices/${spine.id}/module-bays/`);
    await follow(page, 'Install a module in Slot 1');
    await choose(page, 'Module type', 'MPC7');
    await press(page, 'Create');
    await page.getByRole('cell', { name: /MPC7/ }).waitFor();
    expect(await page.getByRole('link', { name: /^Install a module/ }).count()).toBe(0);
  });
});

it('heads a change record with the name of its object', slow, async () => {
  const { id } = await plinth.create('tenancy.tenantgroup', { name: 'Retail' });
  const { body } = await plinth.rest(
    'GET',
    `/api/core/object-changes/?concerning=tenancy.tenantgroup:${id}`,
  );
  await visit(page, `/core/changelog/${body.results[0].id}/`);
  expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('Change to Retail');
});

describe("NetBox's addresses", slow, () => {
  it('lead to the pages that stand for them', async () => {
    for (const [old, now] of [
      ['/dcim/sites/import/', '/import/?type=dcim.site'],
      ['/extras/changelog/?action=create', '/core/changelog/?action=create'],
      ['/extras/notifications/', '/'],
      ['/dcim/virtual-chassis/1/add-member/', '/dcim/virtual-chassis/1/'],
      ['/dcim/power-connections/?site_id=1', '/dcim/power-ports/?connected=true&site_id=1'],
      ['/dcim/devices/rename/', '/dcim/devices/'],
      ['/ipam/prefixes/?show_available=false', '/ipam/prefixes/'],
      ['/user/api-tokens/add/', '/users/tokens/add/?return_url=/user/api-tokens/'],
      [
        '/search/?q=leaf&obj_types=dcim.device&lookup=iexact',
        '/search/?q=leaf&type=dcim.device&mode=exact',
      ],
    ]) {
      await visit(page, old);
      expect(page.url()).toBe(plinth.url + now);
    }
    await visit(page, `/dcim/device-types/${leaf.device_type_id}/interfaces/`);
    expect(await names()).toEqual(['eth0']);
    await visit(page, `/dcim/sites/${site.id}/delete/`);
    await page.getByRole('dialog', { name: 'Delete Oslo?' }).waitFor();
  });

  it('preset forms as they did there', async () => {
    await visit(page, `/ipam/ip-addresses/add/?address=192.0.2.2/24&interface=${far.id}`);
    await page.locator('[data-field="assigned_object"]').getByText('spine').waitFor();
    await press(page, 'Create');
    expect(await fact(page, 'Assigned object')).toBe('spine › eth0');
    const ends = `a_terminations_type=dcim.interface&a_terminations=${uplink.id}&b_terminations_type=dcim.interface&b_terminations=${far.id}`;
    await visit(page, `/dcim/cables/add/?${ends}`);
    await press(page, 'Create');
    expect(await fact(page, 'B terminations')).toBe('spine › eth0');
    await visit(page, `/dcim/racks/add/?name=R9&site_id=${site.id}&desc_units=True`);
    await press(page, 'Create');
    const id = Number(pathOf(page).split('/').at(-2));
    expect(await plinth.stored('dcim.rack', id)).toMatchObject({
      site_id: site.id,
      desc_units: true,
    });
  });
});

describe('a user with constraints', slow, () => {
  it('reads "Restricted" for a hidden peer and a hidden address', async () => {
    const grants = { 'dcim.device': ['view'], 'dcim.interface': { view: { id: uplink.id } } };
    const own = await browser.open({ username: (await plinth.as({ grants })).user.username });
    const under = async (label) => {
      const place = (await own.locator('th').allInnerTexts()).indexOf(label);
      return own.locator('tbody td').nth(place).innerText();
    };
    await visit(own, '/dcim/devices/?name=leaf');
    expect(await under('Primary IP')).toBe('Restricted');
    await visit(own, `/dcim/devices/${leaf.id}/interfaces/`);
    expect(await under('Connected to')).toBe('Restricted');
  });

  it('gets Edit only where it would work, and changes their password', async () => {
    const { user } = await plinth.as({
      grants: {
        'dcim.rack': ['view'],
        'dcim.device': { view: true, change: { id: leaf.id } },
        'dcim.interface': { view: true, change: { device: leaf.id } },
      },
    });
    const own = await browser.open({ username: user.username });
    const edits = [];
    for (const { id } of [leaf, spine]) {
      await visit(own, `/dcim/devices/${id}/interfaces/`);
      edits.push(await own.getByRole('link', { name: 'Edit eth0' }).count());
    }
    expect(edits).toEqual([1, 0]);
    await visit(own, `/dcim/racks/${rack.id}/`);
    expect(await own.locator('.mounted[draggable="true"]').allInnerTexts()).toEqual(['leaf']);
    await visit(own, `/dcim/devices/${spine.id}/edit/`);
    await own.getByText('You may not change this device').waitFor();
    await own.getByRole('button', { name: /^Notifications/ }).click();
    await hasFocus(own.getByRole('menuitem', { name: 'No notifications' }));
    await keys(own, 'Escape');

    const next = 'Another-long-one-7';
    await visit(own, '/user/password/');
    await own.getByLabel('Current password').fill(PASSWORD);
    await keys(own, 'Tab', [next], 'Tab', [next.slice(0, -1)], 'Enter');
    await own.getByText('The two passwords differ.').waitFor();
    await keys(own, '7', 'Enter');
    await own.getByText('Your password is changed').waitFor();
    const signIn = (password) =>
      plinth.anonymous.graphql(
        `mutation { auth_sign_in(username: "${user.username}", password: "${password}") { expires_in } }`,
      );
    await expect(signIn(PASSWORD)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
    await signIn(next);
    await own.reload();
    await heading(own, 'Your account');
  });
});
