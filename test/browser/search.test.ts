import { expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';
import { useBrowser, violations, visit } from './harness.ts';

const plinth = usePlinth();
const browser = useBrowser(plinth);

it('offers another spelling, then shows marked hits by type', async () => {
  const site = await plinth.create('dcim.site', { name: 'Harbour <b>One</b>' });
  await plinth.create('dcim.rack', { site: site.id, name: 'R1', description: 'Faces the harbour' });
  const page = await browser.open();
  await visit(page, '/');
  await page.keyboard.press('/');
  await page.getByRole('combobox', { name: 'Search' }).fill('harbuor');
  await page.getByRole('option', { name: 'harbour Try' }).click();
  await page.getByRole('option', { name: /All results for “harbour”/ }).click();

  await page.getByRole('link', { name: 'Harbour <b>One</b>' }).waitFor();
  expect(await page.locator('mark').allTextContents()).toEqual(['Harbour', 'harbour']);
  await page
    .getByRole('navigation', { name: 'Types of hits' })
    .getByRole('link', { name: 'Racks' })
    .click();
  await expect.poll(() => page.locator('.hits li').count()).toBe(1);
  expect(await violations(page)).toEqual([]);
  expect(page.complaints).toEqual([]);
}, 120_000);
