import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';
import { useBrowser, violations, visit } from './harness.ts';

const CHART = `<svg xmlns="http://www.w3.org/2000/svg" width="480" height="120">
  <polyline points="0,100 120,40 240,80 360,20 480,60" fill="none" stroke="teal" stroke-width="3"/></svg>`;

const monitor = createServer((_, response) =>
  response.setHeader('content-type', 'image/svg+xml').end(CHART),
);
await new Promise<void>((resolve) => monitor.listen(0, '127.0.0.1', resolve));
afterAll(() => void monitor.close());
const origin = `http://127.0.0.1:${(monitor.address() as AddressInfo).port}`;

const plinth = usePlinth({ env: { IMAGE_ORIGINS: origin } });
const browser = useBrowser(plinth);

it(
  "shows a device's links, graphs, context and configuration, and exports its list",
  { timeout: 180_000 },
  async () => {
    const object_types = ['dcim.device'];
    const template = await plinth.create('extras.configtemplate', {
      name: 'Leaf',
      template_code:
        'hostname {{ device.name }}\n{% for server in ntp %}ntp server {{ server }}\n{% endfor %}',
    });
    const { id } = await plinth.create('dcim.device', {
      name: 'leaf-1',
      config_template: template.id,
      local_context_data: { asn: 65001 },
    });
    await plinth.create('dcim.device', { name: 'spine-1' });
    await plinth.create('extras.configcontext', {
      name: 'Time',
      data: { ntp: ['192.0.2.1', '192.0.2.2'] },
    });
    const link = { object_types, link_url: `${origin}/{{ object.name }}`, button_class: 'blue' };
    await plinth.create('extras.customlink', { ...link, link_text: 'Wiki' });
    await plinth.create('extras.customlink', {
      ...link,
      link_text: 'Alerts',
      group_name: 'Monitoring',
    });
    await plinth.create('extras.graph', {
      name: 'Traffic',
      object_types,
      source: `${origin}/{{ object.name }}.svg`,
    });
    await plinth.create('extras.exporttemplate', {
      name: 'Hosts',
      object_types,
      template_code: '{{ queryset | join }}',
    });
    const page = await browser.open();
    const check = async (name: string) => {
      expect(await violations(page), name).toEqual([]);
    };

    await visit(page, `/dcim/devices/${id}/`);
    expect(await page.getByRole('link', { name: 'Wiki' }).getAttribute('href')).toBe(
      `${origin}/leaf-1`,
    );
    await expect
      .poll(
        () =>
          page.getByRole('img', { name: 'Traffic' }).evaluate((image: any) => image.naturalWidth),
        { timeout: 30_000 },
      )
      .toBe(480);
    await check('overview');
    await page.getByRole('button', { name: 'Monitoring' }).click();
    await page.getByRole('menuitem', { name: 'Alerts' }).waitFor();

    await visit(page, `/dcim/devices/${id}/config-context/`);
    await page.getByRole('link', { name: 'Time' }).waitFor();
    expect(JSON.parse(await page.locator('pre').first().innerText())).toEqual({
      asn: 65001,
      ntp: ['192.0.2.1', '192.0.2.2'],
    });
    await check('context');

    await visit(page, `/dcim/devices/${id}/render-config/`);
    await page.getByText('ntp server 192.0.2.2').waitFor();
    await check('configuration');

    await visit(page, '/dcim/devices/?q=leaf');
    await page.getByRole('button', { name: 'Templates' }).click();
    const download = page.waitForEvent('download');
    await page.getByRole('menuitem', { name: 'Hosts' }).click();
    expect(await readFile(await (await download).path(), 'utf8')).toBe('leaf-1');
    expect(page.complaints).toEqual([]);
  },
);
