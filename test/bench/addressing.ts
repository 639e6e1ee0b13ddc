// PLINTH_DATA_DIR=<a large import> npx tsx test/bench/addressing.ts
import { createObjects, deleteObjects } from '@plinth/kit';
import { formatIp, parseIp } from '@plinth/schema';
import { ipAddress, prefix } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { time, withServer } from './in-process.ts';

const RUN = 10_000;

await withServer(async ({ context, send }) => {
  const [fullest] = await context.db.rows<{ network: string; count: number }>(
    sql`select network(set_masklen(address, 8)) as network, count(*) from ipam_ipaddress
      where family(address) = 4 and vrf_id is null group by 1 order by 2 desc limit 1`,
  );
  const parents = await createObjects(context, prefix, [
    { prefix: fullest!.network },
    { prefix: '2001:db8:be:1::/64' },
    { prefix: '2001:db8:be:2::/64' },
  ]);
  const start = parseIp(parents[2]!.prefix)!;
  const run = Array.from({ length: RUN }, (_, n) => ({
    address: formatIp({ ...start, value: start.value + BigInt(n + 1) }),
  }));
  const made = (await createObjects(context, ipAddress, run)).map(({ id }) => id);
  try {
    await context.db.rows(sql`vacuum analyze ipam_ipaddress`);
    const names = [
      `a /8 with ${fullest!.count} addresses`,
      'an empty /64',
      `a /64 whose first ${RUN} are taken`,
    ];
    for (const [place, { id }] of parents.entries()) {
      const path = `/api/ipam/prefixes/${id}/available-ips/`;
      await time(`List the next address of ${names[place]}`, () => send('GET', `${path}?limit=1`));
      await time(`Take the next address of ${names[place]}`, async () =>
        made.push((await send('POST', path, {})).id),
      );
    }
    const list = (args: string) =>
      send('POST', '/graphql/', { query: `{ prefix_list(${args}) { prefix utilization } }` });
    await time('50 prefixes with utilisation, from the middle', () =>
      list('pagination: {offset: 5000, limit: 50}'),
    );
    await time(
      'The utilisation of that /8, counting its addresses',
      () => list(`params: {id: ${parents[0]!.id}}`),
      5,
    );
    await time('50 prefixes with utilisation, first page', () => list('pagination: {limit: 50}'));
  } finally {
    await deleteObjects(context, ipAddress, made);
    await deleteObjects(
      context,
      prefix,
      parents.map(({ id }) => id),
      { skipMissing: true },
    );
  }
});
