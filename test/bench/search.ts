// PLINTH_DATA_DIR=<a large import> npx tsx test/bench/search.ts [a rare word] [a site's slug]
import { sql } from 'drizzle-orm';
import { time, withServer } from './in-process.ts';
import { withUserOfSite } from './limited-user.ts';

const [rare = 'c5-spine', slug = 'campus-5'] = process.argv.slice(2);

await withServer(({ context, send }) =>
  withUserOfSite(context, slug, async (authorization) => {
    for (const q of [rare, 'Ethernet', 'e', '100.6', 'thernet', `${rare} Ethernet1`]) {
      const path = `/api/search/?${new URLSearchParams({ q })}`;
      for (const [who, credentials] of [['an administrator'], ['one site', authorization]]) {
        const { count, results } = await send('GET', path, undefined, credentials);
        await time(`"${q}" as ${who}: ${results.length} of ${count}`, () =>
          send('GET', path, undefined, credentials),
        );
      }
      const scan = sql`select count(*) from search_entry where value ilike ${`%${q}%`}`;
      await time(`"${q}" by a plain ILIKE scan`, () => context.db.rows(scan), 3);
    }
  }),
);
