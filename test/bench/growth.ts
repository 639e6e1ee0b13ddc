// npm run bench: everyday reads on generated data of one size and of ten times that, each beside
// its floor, which is PostgreSQL producing the same JSON alone.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { installedPath, openRuntime } from '@plinth/gateway';
import { createToken, createUser } from '@plinth/identity';
import { type Context, createObjects, systemContext } from '@plinth/kit';
import * as models from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { median } from './in-process.ts';

const DEVICES_PER_SITE = 50;
const PORTS = 48;
const SITES = [4, 40];

const DEVICE = `json_build_object('name', d.name, 'status', d.status,
  'site', (select json_build_object('name', name) from dcim_site where id = d.site_id))`;
const PORT = `json_build_object('name', i.name, 'enabled', i.enabled)`;

/** The name, a query whose one root field is `rows`, and SQL that gives the same. */
const CASES = [
  [
    'One device',
    '{ rows: device(id: 7) { name status site { name } } }',
    `select ${DEVICE} from dcim_device d where id = 7`,
  ],
  [
    'A page of 100 devices',
    '{ rows: device_list(pagination: {start: 0, limit: 100}) { name status site { name } } }',
    `select json_agg(${DEVICE}) from (select * from dcim_device order by id limit 100) d`,
  ],
  [
    "One site's devices with their interfaces",
    '{ rows: device_list(params: {site: "site-1"}, ordering: ["id"]) { interfaces(ordering: ["id"]) { name enabled } } }',
    `select json_agg(json_build_object('interfaces', (select json_agg(${PORT} order by id) from dcim_interface i where device_id = d.id)) order by id)
      from dcim_device d where site_id = (select id from dcim_site where slug = 'site-1')`,
  ],
  [
    'All devices',
    '{ rows: device_list(ordering: ["id"]) { name status site { name } } }',
    `select json_agg(${DEVICE} order by id) from dcim_device d`,
  ],
  [
    'All interfaces',
    '{ rows: interface_list(ordering: ["id"]) { name enabled } }',
    `select json_agg(${PORT} order by id) from dcim_interface i`,
  ],
];

const times = <T>(count: number, make: (n: number) => T) =>
  Array.from({ length: count }, (_, n) => make(n + 1));

async function addHardware(context: Context) {
  const named = { name: 'Bench', slug: 'bench' };
  await createObjects(context, models.manufacturer, [named]);
  await createObjects(context, models.deviceRole, [named]);
  const [type] = await createObjects(context, models.deviceType, [
    { manufacturer: named, model: 'Bench', slug: 'bench' },
  ]);
  await createObjects(
    context,
    models.interfaceTemplate,
    times(PORTS, (n) => ({ device_type: type.id, name: `Ethernet${n}`, type: '1000base-t' })),
  );
}

async function addSite(context: Context, number: number) {
  const [site] = await createObjects(context, models.site, [
    { name: `Site ${number}`, slug: `site-${number}` },
  ]);
  const shared = { site: site.id, role: { slug: 'bench' }, device_type: { slug: 'bench' } };
  await createObjects(
    context,
    models.device,
    times(DEVICES_PER_SITE, (n) => ({ ...shared, name: `s${number}-leaf${n}` })),
  );
}

/** A process of its own for each size, so that its memory is the server's alone. */
async function measure({ db }: Context, env: NodeJS.ProcessEnv, authorization: string) {
  const server = spawn(
    process.execPath,
    [installedPath('dist', 'plinth.js'), 'serve', '--port', '0'],
    { env, stdio: ['ignore', 'pipe', 'inherit'] },
  );
  try {
    const [url] = /http:\S+/.exec(String((await once(server.stdout, 'data'))[0]))!;
    const megabytes = async () =>
      Number(
        /^process_resident_memory_bytes (\d+)/m.exec(
          await (await fetch(`${url}/metrics`)).text(),
        )![1],
      ) /
      2 ** 20;
    const headers = { authorization, 'content-type': 'application/json' };
    const results = [];
    for (const [name, query, floor] of CASES) {
      const ask = async () =>
        (
          await fetch(`${url}/graphql/`, {
            method: 'POST',
            headers,
            body: JSON.stringify({ query }),
          })
        ).text();
      const alone = async () =>
        (
          await db.rows<{ json: string }>(sql.raw(`select (${floor})::text as json`), {
            prepare: true,
          })
        )[0].json;
      const answer = await ask();
      assert.deepEqual(JSON.parse(answer).data.rows, JSON.parse(await alone()));
      const [ms, floorMs] = [await median(ask, 11), await median(alone, 11)];
      results.push({
        name,
        'answer kB': +(answer.length / 1000).toFixed(1),
        ms: +ms.toFixed(1),
        'floor ms': +floorMs.toFixed(1),
        'server MB': Math.round(await megabytes()),
      });
    }
    return results;
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}

const folder = mkdtempSync(join(tmpdir(), 'plinth-bench-'));
chmodSync(folder, 0o755);
const environment = { PATH: process.env.PATH, PLINTH_DATA_DIR: folder, LOG_LEVEL: 'error' };
const runtime = await openRuntime({ environment });
try {
  const context = systemContext(runtime, 'benchmark');
  const user = await createUser(context, {
    username: 'bench',
    password: `Bench-${crypto.randomUUID()}`,
    superuser: true,
  });
  const { authorization } = await createToken(context, { userId: user.id });
  await addHardware(context);
  let made = 0;
  for (const sites of SITES) {
    while (made < sites) await addSite(context, (made += 1));
    await runtime.db.rows(sql`vacuum analyze`);
    console.log(
      `${sites * DEVICES_PER_SITE} devices, ${sites * DEVICES_PER_SITE * PORTS} interfaces`,
    );
    console.table(await measure(context, environment, authorization));
  }
  console.log(`Load average ${loadavg()[0].toFixed(1)}`);
} finally {
  await runtime.close();
  rmSync(folder, { recursive: true });
}
