// PLINTH_DATA_DIR=<a large import> npx tsx test/bench/search.ts [a rare word] [a site's slug]
import { createToken, createUser } from '@plinth/identity';
import { createObjects, deleteObjects } from '@plinth/kit';
import { modelOf } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { time, withServer } from './in-process.ts';

const [rare = 'c5-spine', slug = 'campus-5'] = process.argv.slice(2);
const [users, permissions] = [modelOf('users.user'), modelOf('users.objectpermission')];

const ONE_SITE = {
  'dcim.site': { slug },
  'dcim.rack': { site__slug: slug },
  'dcim.device': { site__slug: slug },
  'dcim.interface': { device__site__slug: slug },
  'ipam.ipaddress': { interface__device__site__slug: slug },
};

await withServer(async ({ context, send }) => {
  const user = await createUser(context, {
    username: `bench-${Date.now()}`,
    password: `Bench-${crypto.randomUUID()}`,
  });
  const granted = await createObjects(
    context,
    permissions,
    Object.entries(ONE_SITE).map(([type, constraints]) => ({
      name: `bench ${type}`,
      object_types: [type],
      actions: ['view'],
      constraints,
      users: [user.id],
    })),
  );
  const { authorization } = await createToken(context, { userId: user.id });
  try {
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
  } finally {
    await deleteObjects(
      context,
      permissions,
      granted.map(({ id }) => id),
    );
    await deleteObjects(context, users, [user.id]);
  }
});
