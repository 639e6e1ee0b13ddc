import { expect, it } from 'vitest';
import { PASSWORD } from '../harness/databases.ts';
import { usePlinth } from '../harness/index.ts';
import { choose, type ConsolePage, settled, useBrowser, violations, visit } from './harness.ts';
import { field, follow, heading, pathOf, press } from './steps.ts';

const plinth = usePlinth({ data: 'migrated', env: { BANNER_TOP: 'Planned work **tonight**' } });
const browser = useBrowser(plinth);
const SLOW = 240_000;
const HOSTILE = '<img src=x onerror=alert(1)>';

let admin: ConsolePage;

/** From a site's page: a rack, two devices in it, a cable, its trace, an address, and a search. */
async function buildAt(page: ConsolePage, name: string, network: string) {
  const site = pathOf(page);
  await press(page, 'Add');
  await page.getByRole('menuitem', { name: 'Rack', exact: true }).click();
  await field(page, 'name').fill('R1');
  await press(page, 'Create');
  await follow(page, 'R1');
  for (const [unit, device] of [
    [10, `${name}-a`],
    [12, `${name}-b`],
  ]) {
    await follow(page, `Add a device at U${unit}, front`);
    await field(page, 'name').fill(String(device));
    await choose(page, 'Device type', 'Switch 48');
    await choose(page, 'Role', 'Leaf');
    await press(page, 'Create');
  }
  const front = page.getByRole('group', { name: 'R1, front' });
  await front
    .getByRole('link', { name: `${name}-b` })
    .dragTo(front.getByRole('link', { name: 'Add a device at U20,' }));
  await front.getByRole('link', { name: 'Add a device at U12,' }).waitFor();
  await settled(page);
  const rack = pathOf(page);

  await follow(page, `${name}-a`);
  await follow(page, /^Interfaces/);
  await press(page, 'Connect eth0');
  await choose(page, 'Device', `${name}-b`);
  await choose(page, 'Interfaces', 'eth0');
  await field(page, 'label').fill(name);
  await press(page, 'Create');
  await press(page, 'Add an IP address to eth0');
  await field(page, 'address').fill(`${network}.1/24`);
  await press(page, 'Create');
  await page
    .getByRole('row', { name: `${network}.1/24` })
    .getByRole('link', { name: `${name}-b` })
    .first()
    .waitFor();
  await follow(page, 'Trace eth0');
  const trace = await page.locator('.trace').innerText();

  await page.keyboard.press('/');
  await page.getByRole('combobox', { name: 'Search' }).fill(`${network}.1`);
  await page
    .getByRole('option', { name: `${network}.1/24` })
    .first()
    .waitFor();
  await page.keyboard.press('Enter');
  await heading(page, `${network}.1/24`);
  return { site, rack, trace };
}

it(
  'goes from first run through site, rack, device, cable, trace and address to search',
  async () => {
    const page = (admin = await browser.anonymous());
    await page.goto('/login/?next=//example.com/');
    await heading(page, 'Create the administrator');
    expect(await violations(page)).toEqual([]);
    await page.getByLabel('User name').fill('admin');
    await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
    await page.getByLabel('Password again').fill(PASSWORD);
    await press(page, 'Create and sign in');
    await heading(page, 'Welcome to Plinth');
    expect(page.url()).toBe(`${plinth.url}/`);
    expect(await page.locator('.banner strong').innerText()).toBe('tonight');
    expect(await page.context().cookies()).toMatchObject([
      { name: 'plinth_refresh', httpOnly: true },
    ]);
    page.complaints.length = 0;

    const type = await plinth.create('dcim.devicetype', { model: 'Switch 48' });
    await plinth.create('dcim.interfacetemplate', {
      device_type: type.id,
      name: 'eth0',
      type: '1000base-t',
    });
    await plinth.create('dcim.devicerole', { name: 'Leaf' });
    await follow(page, 'Add the first site');
    await field(page, 'name').fill('Tromsø Nord');
    expect(await field(page, 'slug').inputValue()).toBe('tromso-nord');
    await field(page, 'comments').fill(
      `${HOSTILE} [bad](javascript:alert(1)) [good](ssh://router)`,
    );
    await press(page, 'Create');
    await heading(page, 'Tromsø Nord');
    expect(await page.locator('.card .markdown a').allInnerTexts()).toEqual(['good']);

    const { site, rack, trace } = await buildAt(page, HOSTILE, '192.0.2');
    expect(trace).toContain(`${HOSTILE}-b`);
    expect(await plinth.graphql('{ device_list { position } }')).toEqual({
      device_list: [{ position: '10.0' }, { position: '20.0' }],
    });
    for (const path of [
      '/',
      site,
      rack,
      `${site}topology/`,
      `${site}devices/`,
      '/dcim/cables/1/changelog/',
      '/dcim/cables/1/impact/',
    ]) {
      await visit(page, path);
      expect(await page.getByRole('main').textContent(), path).toContain('<img src=x');
      expect(await page.locator('main img').count(), path).toBe(0);
    }
    expect(page.complaints).toEqual([]);
  },
  SLOW,
);

it(
  'lets a restricted user do the same at their site, and shows them nothing else',
  async () => {
    const mine = await plinth.create('dcim.site', {
      name: 'Bergen',
      tenant: (await plinth.create('tenancy.tenant')).id,
    });
    const at = (path) => ({
      view: { [path]: mine.id },
      add: { [path]: mine.id },
      change: { [path]: mine.id },
    });
    const { user } = await plinth.as({
      grants: {
        'dcim.site': { view: { id: mine.id } },
        'dcim.rack': at('site'),
        'dcim.device': at('site'),
        'dcim.interface': at('device__site'),
        'dcim.cable': ['view', 'add'],
        'ipam.ipaddress': ['view', 'add'],
        'dcim.devicetype': ['view'],
        'dcim.devicerole': ['view'],
      },
    });
    const page = await browser.open({ username: user.username });
    await visit(page, '/dcim/sites/');
    expect(await page.locator('td.name-cell').allInnerTexts()).toEqual(['Bergen']);
    expect(await page.getByRole('link', { name: 'Add site' }).count()).toBe(0);
    await follow(page, 'Bergen');
    expect(await page.locator('dt:text-is("Tenant") + dd').innerText()).toBe('Restricted');
    expect(
      await page
        .getByRole('main')
        .getByLabel('Delete')
        .or(page.getByRole('link', { name: 'Edit' }))
        .count(),
    ).toBe(0);
    expect((await buildAt(page, 'bgo', '198.51.100')).trace).toContain('bgo-b');
    await press(page, 'Bookmark');
    await visit(page, '/');
    await page
      .locator('.card', { hasText: 'Bookmarks' })
      .getByRole('link', { name: '198.51.100.1/24' })
      .waitFor();
    await visit(page, '/user/api-tokens/');
    await follow(page, 'Add token');
    await press(page, 'Create');
    await page.getByText(/^nbt_/).waitFor();
    await visit(page, '/dcim/sites/1/');
    await heading(page, 'Not found');
    expect(page.complaints).toEqual([]);
  },
  SLOW,
);

it(
  'creates from a pattern, renames the selection, and shows what blocks a deletion',
  async () => {
    await visit(admin, '/dcim/interfaces/add/?device=1&type=1000base-t');
    await field(admin, 'name').fill('Gi1/0/[1-30]');
    await press(admin, 'Create');
    await visit(admin, '/dcim/interfaces/?per_page=25&q=Gi1');
    await admin.getByLabel('Select this page').check();
    await press(admin, 'Select all 30');
    await press(admin, 'Rename');
    await admin.getByLabel('Find').fill('Gi1/');
    await admin.getByLabel('Replace with').fill('Gi1-');
    await press(admin, 'Rename 30');
    await admin.getByRole('link', { name: 'Gi1-0/25' }).waitFor();

    await admin.getByLabel('Select Gi1-0/2', { exact: true }).check();
    await press(admin, 'Edit');
    await choose(admin, 'Field to change', 'MTU');
    await admin.getByRole('textbox', { name: 'MTU' }).fill('9000');
    await press(admin, 'Apply');
    await admin.getByRole('cell', { name: '9000' }).waitFor();
    expect(await plinth.graphql('{ interface_count(params: { mtu: 9000 }) }')).toEqual({
      interface_count: 1,
    });

    await visit(admin, '/dcim/sites/1/');
    await press(admin, 'Delete');
    expect(await admin.getByRole('dialog').innerText()).toContain('2 devices');
    expect(
      await admin.getByRole('dialog').getByRole('button', { name: 'Delete' }).isDisabled(),
    ).toBe(true);
    expect(await violations(admin)).toEqual([]);
  },
  SLOW,
);

it(
  'puts errors beside their fields, and warns before saving over a newer change',
  async () => {
    await visit(admin, '/dcim/sites/1/edit/');
    await field(admin, 'name').fill('Bergen');
    await press(admin, 'Save');
    await admin.locator('[data-field="name"] [aria-invalid="true"]:focus').waitFor();
    await plinth.update('dcim.site', 1, { facility: 'Theirs' });
    await field(admin, 'name').fill('Mine');
    await press(admin, 'Save');
    await press(admin, 'Save anyway');
    await heading(admin, 'Mine');
    expect(await plinth.stored('dcim.site', 1)).toMatchObject({ name: 'Mine', facility: 'Theirs' });
  },
  SLOW,
);

it(
  'claims a block on the map, and lists the gaps until they are hidden',
  async () => {
    const { id } = await plinth.create('ipam.prefix', {
      prefix: '10.0.0.0/22',
      status: 'container',
    });
    await visit(admin, `/ipam/prefixes/${id}/`);
    await press(admin, 'Claim 10.0.1.0/24');
    await press(admin, 'Create');
    await admin.getByRole('link', { name: 'In 10.0.1.0/24' }).waitFor();
    await follow(admin, 'Child prefixes');
    expect(await admin.locator('.gap button').allInnerTexts()).toEqual([
      '+ 10.0.0.0/24',
      '+ 10.0.2.0/23',
    ]);
    await admin.getByRole('switch', { name: 'Show free space' }).uncheck();
    expect(await admin.locator('.gap').count()).toBe(0);
  },
  SLOW,
);

it(
  'issues a token that works, and stores a secret that a private key unlocks',
  async () => {
    await visit(admin, '/user/api-tokens/');
    await follow(admin, 'Add token');
    await press(admin, 'Create');
    const authorization = `Bearer ${await admin.locator('pre').innerText()}`;
    expect(
      (await plinth.anonymous.rest('GET', '/api/dcim/sites/', undefined, { authorization })).status,
    ).toBe(200);

    const role = await plinth.create('secrets.secretrole');
    const adding = `/secrets/secrets/add/?assigned_object_type=dcim.device&assigned_object_id=1&role=${role.id}`;
    await visit(admin, adding);
    await press(admin, 'Generate a pair');
    const key = await admin.getByLabel('Private key').inputValue();
    await press(admin, 'Save the public key');
    await admin.getByText('Active', { exact: true }).waitFor();
    await visit(admin, adding);
    for (const input of await admin.locator('[data-field="plaintext"] textarea').all())
      await input.fill('tern-47');
    await press(admin, 'Unlock secrets…');
    await admin.getByLabel('Private key', { exact: true }).fill(key);
    await press(admin, 'Unlock');
    await press(admin, 'Create');
    await visit(admin, '/dcim/devices/1/');
    expect(await admin.getByText('tern-47').count()).toBe(0);
    await press(admin, 'Unlock');
    await admin.getByText('tern-47').waitFor();
    expect(admin.complaints).toEqual([]);
  },
  SLOW,
);

it(
  'edits, shows and filters by a custom field, and keeps a journal, an image and a change log',
  async () => {
    await plinth.create('extras.customfield', {
      name: 'floors',
      type: 'integer',
      object_types: ['dcim.site'],
    });
    await admin.goto('/dcim/sites/1/edit/');
    await field(admin, 'cf_floors').fill('7');
    await press(admin, 'Save');
    expect(await admin.locator('dt:text-is("Floors") + dd').innerText()).toBe('7');
    await follow(admin, 'Change log');
    expect(await admin.locator('.difference').first().innerText()).toMatch(/Floors\s+7/);
    await follow(admin, /^Journal/);
    await admin.getByLabel('New entry').fill('Roof *leaks*');
    await press(admin, 'Add to the journal');
    await admin.locator('.markdown em', { hasText: 'leaks' }).waitFor();

    await visit(
      admin,
      '/extras/image-attachments/add/?object_type=dcim.site&object_id=1&return_url=/dcim/sites/1/',
    );
    const buffer = await admin.screenshot({ clip: { x: 0, y: 0, width: 40, height: 30 } });
    await admin
      .locator('input[type="file"]')
      .setInputFiles({ name: 'door.png', mimeType: 'image/png', buffer });
    await field(admin, 'name').fill('Door');
    await press(admin, 'Create');
    await admin.waitForFunction('document.querySelector(".gallery img")?.naturalWidth === 40');
    expect((await plinth.stored('extras.imageattachment', 1)).image).toMatch(/\/door\.png$/);

    await visit(admin, '/dcim/sites/');
    await press(admin, 'Filters');
    await admin.getByRole('textbox', { name: 'Floors' }).fill('7');
    await admin.waitForURL(/cf_floors=7/);
    await press(admin, 'Columns');
    await admin.getByRole('checkbox', { name: 'Floors' }).click();
    await settled(admin);
    await admin.reload();
    await admin.getByRole('cell', { name: '7', exact: true }).waitFor();
    expect(await admin.locator('td.name-cell').allInnerTexts()).toEqual(['Mine']);
    await press(admin, 'Copy as');
    await admin.getByRole('menuitem', { name: 'Copy as GraphQL' }).click();
    const copied = await admin.evaluate<string>('navigator.clipboard.readText()');
    expect((await plinth.graphql(copied)).site_list).toMatchObject([{ name: 'Mine' }]);
    expect(admin.complaints).toEqual([]);
  },
  SLOW,
);
