import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { NETWORK } from '../exchange/network.ts';
import { exchangeAs } from '../exchange/operations.ts';
import { usePlinth } from '../harness/index.ts';
import { useBrowser, violations, visit } from './harness.ts';

const plinth = usePlinth();
const browser = useBrowser(plinth);

beforeAll(() => exchangeAs(plinth).apply(NETWORK), 120_000);

describe('data in and out of the console', { timeout: 240_000 }, () => {
  it('previews, imports, exports, undoes and looks back', async () => {
    const page = await browser.open();
    const click = (name: string) => page.getByRole('button', { name, exact: true }).click();
    const follow = (name: string) => page.getByRole('link', { name, exact: true }).click();
    const sees = async (text: string | RegExp) => {
      await page.getByText(text).first().waitFor();
      expect(await violations(page)).toEqual([]);
      if (process.env.SHOTS)
        await page.screenshot({
          path: `${process.env.SHOTS}/${String(text).replace(/\W+/g, '-')}.png`,
        });
    };
    const paste = (text: string) => page.getByLabel('Or paste the text').fill(text);

    await visit(page, '/dcim/sites/');
    await click('Export');
    const download = page.waitForEvent('download');
    await page.getByRole('menuitem', { name: 'CSV' }).click();
    expect(readFileSync(await (await download).path(), 'utf8')).toContain('Bergen');
    await sees('Bergen');

    await follow('Import');
    await paste('name,slug,status,region\nBodø,bodo,alive,\nAlta,alta,,Lapland');
    await click('Preview');
    await sees('No region matches');
    await paste('name,slug,status,region\nBodø,bodo,Planned,Norway\nBergen,bergen,retired,Norway');
    await click('Preview');
    await sees('Preview: 1 to create, 1 to change');
    await click('Import');
    await page.getByText('Done: 1 created, 1 changed').waitFor();
    await follow('Bergen');
    await follow('History');
    await page.getByLabel('Or just after the change of').selectOption({ index: 2 });
    await sees('The site then');

    await page.getByText('Edit', { exact: true }).click();
    await page.getByLabel('Facility').fill('Bryggen');
    await click('Save');
    await follow('Undo');
    await sees('Preview: 1 to change');
    await click('Undo the request');
    await page.getByText('Done: 1 changed').waitFor();
    expect((await plinth.graphql('{ site_count(params: {facility: "Bryggen"}) }')).site_count).toBe(
      0,
    );

    await visit(page, '/apply/');
    await paste(NETWORK.replace('position: 3', 'position: 9'));
    await click('Plan');
    await sees('position 3 → 9');

    await visit(page, '/import/device-types/');
    const file = (name: string, text: string) => ({
      name,
      mimeType: 'text/yaml',
      buffer: Buffer.from(text),
    });
    await page
      .locator('input[type=file]')
      .setInputFiles([
        file('x2.yaml', 'manufacturer: Acme\nmodel: X2\nu_height: 2'),
        file('bad.yaml', 'model: X3'),
      ]);
    await click('Preview');
    await sees('manufacturer is missing');

    await visit(page, '/import/?type=secrets.secret');
    await page.waitForURL(/user\/userkey/);

    await visit(page, '/history/');
    await sees('Europe');
    expect(page.complaints).toEqual([]);
  });
});
