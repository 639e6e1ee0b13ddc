import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedPath } from '@plinth/gateway';
import { expect, it } from 'vitest';
import { receiver, ruleFor, useFolder } from '../background/receiver.ts';
import { usePlinth } from '../harness/index.ts';
import { choose, type ConsolePage, settled, useBrowser, violations, visit } from './harness.ts';

const root = useFolder();
cpSync(installedPath('subgraphs/automation/scripting/examples'), root, { recursive: true });
writeFileSync(
  join(root, 'slow.ts'),
  `export const Wait = defineScript({ run: (_, { log }) => new Promise(() => log.info('Still **here**')) });`,
);
writeFileSync(
  join(root, 'pick.ts'),
  `export const Pick = defineScript({
    variables: {
      tenant: ObjectVar({ model: 'tenancy.tenant', quick_add: true }),
      site: ObjectVar({ model: 'dcim.site', selector: true, query_params: { status: 'staging' } }),
      file: FileVar(),
    },
    run: ({ tenant, site, file }) => [tenant.name, site.name, file.name, file.bytes.length].join(),
  });`,
);
const facts = {
  get_facts: {
    hostname: 'leaf-1',
    vendor: 'Arista',
    model: 'vEOS',
    os_version: '4.30',
    uptime: 200_000,
  },
  get_environment: { cpu: { 0: { '%usage': 12 } }, fans: { 1: { status: false } } },
  get_lldp_neighbors: {
    Eth1: [{ hostname: 'spine-1.example.net', port: 'Ethernet7' }],
    Eth2: [{ hostname: 'stranger', port: 'eth0' }],
  },
  get_config: { running: 'hostname leaf-1\n!\n', startup: '', candidate: '' },
};
writeFileSync(join(root, 'facts.json'), JSON.stringify({ results: facts }));

const plinth = usePlinth({ env: { SCRIPTS_ROOT: root, NAPALM_COMMAND: `cat ${root}/facts.json` } });
const browser = useBrowser(plinth);

const press = (page: ConsolePage, name: string | RegExp) =>
  page.getByRole('button', { name }).first().click();

async function shows(page: ConsolePage, text: string | RegExp) {
  await page.getByText(text, { exact: true }).first().waitFor();
  await settled(page);
  expect(await violations(page)).toEqual([]);
  expect(page.complaints).toEqual([]);
}

it('runs a script from its form, and tells of its end', async () => {
  const model = await plinth.create('dcim.devicetype', { model: 'EX2300' });
  await plinth.create('dcim.devicerole', { name: 'Access' });
  const page = await browser.open();
  await visit(page, '/extras/scripts/');
  await shows(page, 'Plan a branch');
  await visit(page, `/extras/scripts/new_branch.NewBranch/?name=Narvik&model=${model.id}`);
  await press(page, 'Run script');
  await shows(page, 'It is required.');
  await choose(page, 'Switch role', 'Access');
  await press(page, 'Run script');
  await shows(page, 'Created the rack');
  await press(page, /^Notifications/);
  await page.getByRole('menuitem', { name: /NewBranch/ }).waitFor();
  await page.getByRole('menuitem', { name: 'Mark all as read' }).click();
  await page.getByRole('button', { name: 'Notifications: 0 unread' }).waitFor();
});

it('takes a new object, a searched one and a file', async () => {
  await plinth.create('dcim.site', { name: 'Alta', status: 'staging' });
  const page = await browser.open();
  await visit(page, '/extras/scripts/pick.Pick/');
  await press(page, 'Add Tenant');
  await page.getByRole('dialog').getByRole('textbox', { name: 'Name' }).fill('Acme');
  await page.getByRole('dialog').getByRole('button', { name: 'Create', exact: true }).click();
  await press(page, 'Find Site');
  await page.getByRole('button', { name: 'Choose', exact: true }).click();
  const file = { name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('abc') };
  await page.locator('input[type=file]').setInputFiles(file);
  await settled(page);
  await press(page, 'Run script');
  await shows(page, 'Acme,Alta,a.csv,3');
});

it("shows a running job's log, cancels it and runs it again", async () => {
  const page = await browser.open();
  await visit(page, '/extras/scripts/slow.Wait/');
  await press(page, 'Run script');
  await shows(page, 'Still here');
  await press(page, 'Cancel job');
  await press(page, 'Stop it');
  await shows(page, 'Cancelled by admin.');
  await press(page, 'Run again');
  await press(page, 'Cancel job');
  await press(page, 'Stop it');
  await visit(page, '/core/jobs/');
  await shows(page, 'Failed');
});

it("updates a list and a detail page with others' changes", async () => {
  const site = await plinth.create('dcim.site');
  const page = await browser.open();
  for (const path of ['/dcim/sites/', `/dcim/sites/${site.id}/`]) {
    await visit(page, path);
    // The page subscribes a moment after it shows, so the change is repeated until it is heard.
    await expect
      .poll(
        async () => {
          await plinth.update('dcim.site', site.id, { name: `${path} ${Date.now()}` });
          return page.getByText(path).count();
        },
        { interval: 500, timeout: 40_000 },
      )
      .toBeGreaterThan(0);
    await plinth.update('dcim.site', site.id, { name: 'Plain' });
    await page.getByText('Plain').first().waitFor();
  }
  await press(page, 'Subscribe to changes');
  await page.getByRole('button', { name: 'Unsubscribe' }).waitFor();
});

it('syncs a data source, and requeues a failed delivery', async () => {
  let status = 503;
  const { url } = await receiver((response) => response.writeHead(status).end());
  const webhook = await plinth.create('extras.webhook', { payload_url: url });
  await plinth.create('extras.eventrule', ruleFor(webhook, 'core.datasource'));
  const source = await plinth.create('core.datasource', { source_url: root });
  const page = await browser.open();
  await visit(page, `/core/data-sources/${source.id}/`);
  await press(page, /^Sync$/);
  await shows(page, 'Completed');
  await visit(page, `/extras/webhooks/${webhook.id}/deliveries/`);
  await shows(page, 'The receiver answered 503.');
  status = 200;
  await press(page, 'Requeue');
  await page.getByRole('cell', { name: 'Finished' }).waitFor();
  await visit(page, '/core/background-tasks/');
  await shows(page, 'Housekeeping');
});

it("shows a device's status, neighbours and configuration", async () => {
  const platform = await plinth.create('dcim.platform');
  const leaf = await plinth.create('dcim.device', { name: 'leaf-1', platform: platform.id });
  const spine = await plinth.create('dcim.device', { name: 'spine-1' });
  const port = async ({ id }: { id?: unknown }, name: string) => {
    const made = await plinth.create('dcim.interface', { device: id, name, type: '1000base-t' });
    return { object_type: 'dcim.interface', object_id: made.id };
  };
  const [near, far] = [await port(leaf, 'Ethernet1'), await port(spine, 'Ethernet7')];
  await plinth.create('dcim.cable', { a_terminations: [near], b_terminations: [far] });
  const assigned = { assigned_object_type: near.object_type, assigned_object_id: near.object_id };
  const address = await plinth.create('ipam.ipaddress', assigned);
  await plinth.update('dcim.device', leaf.id, { primary_ip4: address.id });
  const page = await browser.open();
  const tabs = { status: 'vEOS', 'lldp-neighbors': 'Matches', config: 'Running' };
  for (const [tab, text] of Object.entries(tabs)) {
    await visit(page, `/dcim/devices/${leaf.id}/${tab}/`);
    await shows(page, text);
  }
});
