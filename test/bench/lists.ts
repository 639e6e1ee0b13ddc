// PLINTH_DATA_DIR=<a large import> npx tsx test/bench/lists.ts [a site's slug]
import { time, withServer } from './in-process.ts';
import { withUserOfSite } from './limited-user.ts';

const [slug = 'campus-99'] = process.argv.slice(2);

await withServer(async ({ context, send }) => {
  const page = async (path: string, as?: string) => {
    const get = () => send('GET', `/api/${path}`, undefined, as);
    await time(`${path}${as ? ' as one site' : ''}: ${(await get()).count}`, get, 11);
  };
  const [device] = (await send('GET', `/api/dcim/devices/?site=${slug}`)).results;
  const { count } = await send('GET', '/api/dcim/interfaces/');
  await page(`ipam/ip-addresses/?device=${encodeURIComponent(device.name)}`);
  await page(`dcim/cables/?site=${slug}`);
  await page(`dcim/interfaces/?site=${slug}`);
  await page('dcim/interfaces/?ordering=-last_updated');
  await page(`dcim/interfaces/?offset=${count - 50}`);
  await page('dcim/interfaces/?q=nowhere');
  await withUserOfSite(context, slug, (authorization) => page('dcim/interfaces/', authorization));
});
