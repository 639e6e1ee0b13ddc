import { modelsIn } from '@plinth/schema';
import { expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';
import { settled, useBrowser, violations, visit } from './harness.ts';

const plinth = usePlinth();
const browser = useBrowser(plinth);
const SLOW = 900_000;

async function faultsAt(page, path) {
  await visit(page, path);
  const shown = await page.locator('.failure, h1:text-is("Not found")').allInnerTexts();
  return [...shown.map((text) => `${path}: ${text}`), ...page.complaints.splice(0)];
}

const firstOf = async ({ graphql: { field } }) =>
  (await plinth.graphql(`{ rows: ${field}_list(pagination: { limit: 1 }) { id } }`)).rows[0];

it(
  'loads the demo, and axe finds nothing serious in either theme',
  async () => {
    const page = await browser.open();
    await page.getByRole('button', { name: 'Load the demo' }).click();
    await page.getByRole('heading', { name: 'Home' }).waitFor({ timeout: SLOW });
    await settled(page);
    const found = [];
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      for (const path of [
        '/',
        '/dcim/sites/',
        '/dcim/sites/1/topology/',
        '/dcim/racks/1/',
        '/dcim/devices/1/interfaces/?per_page=5',
        '/dcim/sites/1/edit/',
        '/dcim/cables/1/',
        '/ipam/prefixes/1/',
      ])
        found.push(...(await faultsAt(page, path)), ...(await violations(page)));
    }
    expect(found).toEqual([]);
  },
  SLOW,
);

it(
  'fits its pages into the width of a phone',
  async () => {
    const page = await browser.open({ width: 360, height: 740 });
    const wider = [];
    for (const path of [
      '/',
      '/dcim/devices/9/',
      '/dcim/devices/9/interfaces/?per_page=5',
      '/dcim/cables/1/edit/',
      '/dcim/sites/1/topology/',
      '/ipam/prefixes/1/',
    ]) {
      await visit(page, path);
      if (await page.evaluate('document.documentElement.scrollWidth > innerWidth'))
        wider.push(path);
    }
    expect(wider).toEqual([]);
  },
  SLOW,
);

it(
  'opens the list, detail and form of every type without an error',
  async () => {
    const page = await browser.open();
    const faults = [];
    for (const model of modelsIn('any').filter(({ consolePath }) => consolePath)) {
      const { key, consolePath: list, operations } = model;
      const object =
        (await firstOf(model)) ?? (operations.includes('create') && (await plinth.create(key)));
      const form =
        object && operations.includes('update')
          ? `${object.id}/edit/`
          : operations.includes('create') && 'add/';
      for (const below of ['?per_page=5', object && `${object.id}/`, form].filter(Boolean))
        faults.push(...(await faultsAt(page, list + below)));
    }
    expect(faults).toEqual([]);
  },
  SLOW,
);
