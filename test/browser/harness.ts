import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import type { Browser, Page } from 'playwright-core';
import { lock } from 'proper-lockfile';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import type { Plinth } from '../harness/use-plinth.ts';
import { chromiumPath, launch, newPage, signIn, type Viewing } from './chromium.ts';

export { choose, type ConsolePage, settled, signIn, visit } from './chromium.ts';

const BUILD = "import('./scripts/prepare.js').then(({ buildConsole }) => buildConsole())";

/** Vite refuses to run twice at once, and each worker asks for a build. */
async function buildInTurn() {
  const retries = { retries: 600, factor: 1, minTimeout: 300 };
  const release = await lock('node_modules/.console-build', { realpath: false, retries });
  await promisify(execFile)(process.execPath, ['-e', BUILD]).finally(release);
}

let built: Promise<unknown> | undefined;

/** Gives the enclosing file one Chromium, and builds the console if its source changed. */
export function useBrowser(plinth: Plinth) {
  let browser: Browser | undefined;
  beforeAll(async () => {
    if (!chromiumPath) return;
    await (built ??= buildInTurn());
    browser = await launch();
  });
  beforeEach(({ skip }) => skip(!chromiumPath, 'There is no chromium on the PATH.'));
  afterAll(() => browser?.close());

  const anonymous = (viewing?: Viewing) => newPage(browser!, plinth.url, viewing);

  /** A page on which the user, the administrator unless given, has signed in. */
  async function open({
    username,
    password,
    ...viewing
  }: Viewing & { username?: string; password?: string } = {}) {
    const page = await anonymous(viewing);
    await signIn(page, username ?? plinth.admin.username, password ?? plinth.admin.password);
    return page;
  }

  return { open, anonymous };
}

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** The serious and critical violations that axe finds on the page as it stands. */
export async function violations(page: Page): Promise<string[]> {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(AXE);
  const found: any[] = await page.evaluate(
    'axe.run({ resultTypes: ["violations"] }).then((result) => result.violations)',
  );
  return found
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .map(
      ({ id, nodes }) =>
        `${new URL(page.url()).pathname}: ${id} at ${nodes[0].html.slice(0, 160)} ${nodes[0].any[0]?.message ?? ''}`,
    );
}
