// With a server that holds large.sql.gz: npx tsx test/bench/console.ts [URL] [PASSWORD]
import { launch, newPage, signIn, visit } from '../browser/chromium.ts';

const [url = 'http://127.0.0.1:8000', password = 'admin'] = process.argv.slice(2);
const ROUNDS = 7;

const browser = await launch();
const page = await newPage(browser, url);
await signIn(page, 'admin', password);
const bytes: number = await page.evaluate(
  `performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js')).reduce((sum, file) => sum + file.encodedBodySize, 0)`,
);
console.log(`JavaScript up to the home page: ${Math.round(bytes / 1000)} kB gzipped`);

/** From following a link until its content is on screen and nothing on the page is loading. */
async function timeTo(path: string, content: string): Promise<number> {
  await page.evaluate(`history.pushState(null, '', '/user/preferences/')`);
  await page.waitForTimeout(200);
  return page.evaluate(`new Promise((done, fail) => {
    setTimeout(() => fail(new Error('Nothing came: ' + document.querySelector('main').innerText.slice(0, 200))), 20000);
    const start = performance.now();
    history.pushState(null, '', ${JSON.stringify(path)});
    const look = () => document.querySelector(${JSON.stringify(`main ${content}`)}) && !document.querySelector('[data-loading]')
      ? done(performance.now() - start) : requestAnimationFrame(look);
    requestAnimationFrame(look);
  })`);
}

// Each round asks for other rows or another object, so that no answer comes from the console's cache.
const list = (path: string) => [`${path}?id__n=#`, 'td'];
const detail = (path: string) => [`${path}#/`, '.facts'];
for (const [path, content] of [
  ...[
    '/dcim/sites/',
    '/dcim/devices/',
    '/dcim/interfaces/',
    '/ipam/prefixes/',
    '/ipam/ip-addresses/',
  ].map(list),
  ...['/dcim/sites/', '/dcim/racks/', '/dcim/devices/', '/ipam/prefixes/'].map(detail),
  ['/dcim/devices/#/interfaces/', '.list .card'],
  ['/dcim/devices/#/edit/', '.form-grid'],
]) {
  await visit(page, path.replace(/[?#].*/, ''));
  const links = await page
    .locator('td.name-cell a')
    .evaluateAll((all) => all.map((link) => link.getAttribute('href')!));
  const times = [];
  for (const link of links.slice(0, ROUNDS)) {
    const id = link.split('/').at(-2)!;
    times.push(await timeTo(path.replace('#', id), content));
  }
  const sorted = times.map(Math.round).sort((a, b) => a - b);
  console.log(`${path.padEnd(32)} median ${sorted[ROUNDS >> 1]} ms, slowest ${sorted.at(-1)} ms`);
}
await browser.close();
