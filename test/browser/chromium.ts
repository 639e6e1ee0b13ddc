import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

export const chromiumPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)))
  .find((path) => existsSync(path));

export const launch = (): Promise<Browser> => chromium.launch({ executablePath: chromiumPath });

const pending = new WeakMap<Page, Set<unknown>>();

export interface Viewing {
  readonly theme?: 'light' | 'dark';
  readonly width?: number;
  readonly height?: number;
}

/** A page in a browser profile of its own. `complaints` gathers its errors and CSP violations. */
export async function newPage(browser: Browser, baseURL: string, viewing: Viewing = {}) {
  const { theme = 'light', width = 1360, height = 860 } = viewing;
  const context = await browser.newContext({
    baseURL,
    colorScheme: theme,
    viewport: { width, height },
    reducedMotion: 'reduce',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const page = await context.newPage();
  const [complaints, requests] = [[] as string[], new Set()];
  page.on('pageerror', (error) => complaints.push(`${page.url()}: ${error.message}`));
  page.on('console', (message) => {
    if (message.type() === 'error') complaints.push(`${page.url()}: ${message.text()}`);
  });
  page.on(
    'request',
    (request) => request.resourceType() !== 'eventsource' && requests.add(request),
  );
  page.on('requestfinished', (request) => requests.delete(request));
  page.on('requestfailed', (request) => requests.delete(request));
  page.on('domcontentloaded', () => requests.clear());
  pending.set(page, requests);
  return Object.assign(page, { complaints });
}

export type ConsolePage = Awaited<ReturnType<typeof newPage>>;

/** Waits until nothing on the page is loading. */
export async function settled(page: Page): Promise<void> {
  do {
    await page.waitForFunction(
      () => document.querySelector('h1') && !document.querySelector('[data-loading]'),
    );
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  } while (pending.get(page)?.size || (await page.locator('[data-loading]').count()));
}

/** Moves to a page as a link would, without loading the console again. */
export async function visit(page: Page, path: string): Promise<void> {
  await page.evaluate((to) => history.pushState(null, '', to), path);
  await settled(page);
}

export async function signIn(page: ConsolePage, username: string, password: string): Promise<void> {
  await page.goto('/login/');
  await page.getByLabel('User name').fill(username);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  await page.getByRole('button', { name: /^Account of/ }).waitFor();
  await settled(page);
  // The browser logs the refusal by which the console learns that nobody is signed in.
  page.complaints.length = 0;
}

/** Picks from a searchable list by typing. */
export async function choose(page: Page, label: string, option: string): Promise<void> {
  await page.getByRole('combobox', { name: label, exact: true }).fill(option);
  await page
    .getByRole('option')
    .filter({ has: page.getByText(option, { exact: true }) })
    .first()
    .click();
}
