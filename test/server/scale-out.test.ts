import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  chmodSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundledSubgraphs } from '@plinth/gateway';
import { connect } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { expect, it, onTestFinished } from 'vitest';
import { useEmbeddedPostgres } from '../../gateway/src/database/embedded.ts';
import { createClient } from '../harness/client.ts';
import { expectConformance } from '../harness/conformance.ts';
import { hasReference, referencePath, runPlinth, servePlinth } from '../harness/index.ts';
import { NO_REFERENCE } from '../harness/reference.ts';

/** All twelve take several minutes in this layout, so they run on request. */
const casesOf = (kind: string, usual: string[]) =>
  process.env.ALL_CASES
    ? readdirSync(referencePath('cases'))
        .filter((file) => file.startsWith(kind))
        .map((file) => file.split('.')[0])
    : usual;

function folder() {
  const made = mkdtempSync(join(tmpdir(), 'plinth-scale-'));
  chmodSync(made, 0o755);
  onTestFinished(() => rmSync(made, { recursive: true, force: true }));
  return made;
}

/** A primary, and a streaming replica that began as a copy of its stopped files. */
async function cluster() {
  const [first, second] = [folder(), folder()];
  await (await useEmbeddedPostgres(first)).release();
  execFileSync('cp', ['-a', `${first}/.`, second]);
  const primary = await useEmbeddedPostgres(first);
  onTestFinished(() => primary.release());
  writeFileSync(join(second, 'postgres', 'standby.signal'), '');
  appendFileSync(
    join(second, 'postgres', 'postgresql.auto.conf'),
    `primary_conninfo = '${primary.url}'\n`,
  );
  const replica = await useEmbeddedPostgres(second);
  let running = true;
  const stopReplica = async () => void (running && ((running = false), await replica.release()));
  onTestFinished(stopReplica);
  return { primary: primary.url, replica: replica.url, stopReplica };
}

it('serves through separate processes and a replica', { timeout: 1_800_000 }, async ({ skip }) => {
  skip(!hasReference, NO_REFERENCE);
  const { primary, replica, stopReplica } = await cluster();
  const shared = {
    DATABASE_URL: primary,
    DATABASE_REPLICA_URLS: replica,
    DATABASE_CONNECTIONS: '6',
    SECRET_KEY: 'k'.repeat(50),
    API_TOKEN_PEPPERS: JSON.stringify({ 1: 'p'.repeat(50) }),
    LOG_LEVEL: 'error',
  };
  // No two processes share a folder.
  const settings = (more = {}) => ({ ...shared, PLINTH_DATA_DIR: folder(), ...more });
  const load = async (dump: string) =>
    expect(
      await runPlinth(['import', 'netbox', referencePath('data', dump), '--replace'], settings()),
    ).toMatchObject({ code: 0 });
  await load('rich.sql.gz');
  const parts = Object.fromEntries(
    await Promise.all(
      bundledSubgraphs.map(async ({ name }) => [
        name,
        await servePlinth(settings(), '--role', `subgraph:${name}`),
      ]),
    ),
  );
  const SUBGRAPH_URLS = JSON.stringify(
    Object.fromEntries(Object.entries<any>(parts).map(([name, { url }]) => [name, url])),
  );
  const [gateway, worker] = await Promise.all([
    servePlinth(settings({ SUBGRAPH_URLS }), '--role', 'gateway'),
    servePlinth(settings(), '--role', 'worker'),
  ]);

  for (const file of casesOf('read-', ['read-graphql'])) await expectConformance(gateway.url, file);
  await load('demo.sql.gz');
  for (const file of casesOf('write-', ['write-protocol', 'write-permissions']))
    await expectConformance(gateway.url, file);

  const anonymous = createClient({ url: gateway.url } as never, async () => undefined);
  const { body } = await anonymous.rest('POST', '/api/users/tokens/provision/', {
    username: 'admin',
    password: 'admin',
  });
  const admin = createClient(
    { url: gateway.url } as never,
    async () => `Bearer nbt_${body.key}.${body.token}`,
  );
  const signIn = await anonymous.rest('POST', '/graphql/', {
    query:
      'mutation { auth_sign_in(username: "admin", password: "admin", cookie: true) { access_token } }',
  });
  expect(signIn.headers.get('set-cookie')).toContain('HttpOnly');

  const direct = {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: (await admin.authorization())! },
    body: '{"query": "{ site_count }"}',
  };
  expect((await fetch(`${parts.inventory.url}/subgraphs/inventory`, direct)).status).toBe(403);
  expect([
    (await fetch(`${worker.url}/readyz`)).status,
    (await fetch(`${worker.url}/api/`)).status,
  ]).toEqual([200, 404]);

  const standby = connect(replica, { max: 1 });
  const readers = await standby.rows(
    sql`select from pg_stat_activity where query like '%"dcim_%' and pid <> pg_backend_pid()`,
  );
  expect(readers.length).toBeGreaterThan(0);
  const readsItsOwnWrite = async (slug: string) => {
    const { id } = (await admin.rest('POST', '/api/dcim/regions/', { name: slug, slug })).body;
    expect((await admin.rest('GET', `/api/dcim/regions/${id}/`)).body.slug).toBe(slug);
  };
  await readsItsOwnWrite('in-step');
  await standby.rows(sql`select pg_wal_replay_pause()`);
  await readsItsOwnWrite('replica-behind');
  await standby.close();
  await stopReplica();
  await readsItsOwnWrite('replica-down');

  const vrf = (await admin.rest('POST', '/api/ipam/vrfs/', { name: 'Blue' })).body.id;
  await admin.rest('PATCH', '/api/dcim/interfaces/1/', { vrf });
  await parts.addressing.stop('SIGKILL');
  const { data, errors } = await admin.execute('{ interface(id: 1) { name vrf { name } } }');
  expect(data.interface).toEqual({ name: 'GigabitEthernet0/0/0', vrf: null });
  expect(errors).toMatchObject([{ extensions: { code: 'UNAVAILABLE' } }]);
  expect((await admin.rest('GET', '/api/ipam/prefixes/')).status).toBe(503);
});
