import { readFileSync } from 'node:fs';
import { sql } from 'drizzle-orm';
import { describe, expect, it } from 'vitest';
import { until } from '../background/waiting.ts';
import { hasReference, referencePath, usePlinth } from '../harness/index.ts';
import { smallDump } from '../netbox-import/small-dump.ts';

const plinth = usePlinth({ env: { MAX_BACKUP_MB: '1' } });

const PREVIEW = `query ($type: String!, $id: ID!) { preview: deletion_preview(type: $type, ids: [$id]) {
  blocked blockers { object_type count } deleted { object_type examples { display } } } }`;

describe('a new server', () => {
  const upload = async (client, body) =>
    fetch(`${plinth.url}/api/v1/first-run/backup`, {
      method: 'POST',
      body,
      headers: { authorization: await client.authorization() },
    });

  it('refuses a file that is no backup, and keeps what it has', async () => {
    const answer = await upload(plinth, 'not a dump');
    expect([answer.status, await answer.text()]).toEqual([
      400,
      expect.stringContaining('The file'),
    ]);
    expect(await plinth.graphql('{ user_count }')).toEqual({ user_count: 1 });
  });

  it('names the limit of an upload', async () => {
    const answer = await upload(plinth, Buffer.alloc(3 * 2 ** 20));
    expect([answer.status, await answer.text()]).toEqual([
      400,
      expect.stringContaining('MAX_BACKUP_MB'),
    ]);
  });

  it('keeps what is written while it reads a backup, and refuses the backup', async () => {
    const { db } = plinth.runtime;
    const waiting = sql`select from pg_locks where not granted and relation = 'dcim_cable'::regclass
      and mode = 'AccessExclusiveLock'`;
    // Holding a table stops the import just after it has read the file.
    const { uploaded, tag } = await db.transaction(async (holder) => {
      await holder.rows(sql`lock table dcim_cable in access share mode`);
      const uploaded = upload(plinth, smallDump());
      await until(async () => (await db.rows(waiting)).length > 0);
      const tag = { name: 'Latecomer', slug: 'latecomer' };
      await holder.rows(sql`insert into extras_tag (name, slug) values (${tag.name}, ${tag.slug})`);
      return { uploaded, tag };
    });
    const answer = await uploaded;
    expect([answer.status, await answer.text()]).toEqual([
      409,
      expect.stringContaining('while the backup'),
    ]);
    expect(await plinth.graphql('{ tag_list { name slug } site_count }')).toEqual({
      tag_list: [tag],
      site_count: 0,
    });
  });

  it('takes a backup from a superuser only, and not once it has other users', async () => {
    const user = await plinth.as({ grants: { 'dcim.site': ['view', 'add'] } });
    expect((await upload(user, '')).status).toBe(403);
    expect((await user.rest('POST', '/api/v1/first-run/demo', {})).status).toBe(403);
    expect((await upload(plinth, '')).status).toBe(409);
  });
});

describe('an uploaded backup', () => {
  const fresh = usePlinth();

  it('replaces the first user, who then signs in as in NetBox', async ({ skip }) => {
    skip(!hasReference, 'The NetBox reference is absent.');
    const authorization = await fresh.authorization();
    const body = readFileSync(referencePath('data', 'demo.sql.gz'));
    const answer = await fetch(`${fresh.url}/api/v1/first-run/backup`, {
      method: 'POST',
      body,
      headers: { authorization },
    });
    expect((await answer.json()).counts['dcim.site']).toBeGreaterThan(0);
    expect((await fresh.rest('GET', '/api/dcim/sites/')).status).toBe(403);
    const { tokens } = await fresh.anonymous.graphql(
      'mutation { tokens: auth_sign_in(username: "admin", password: "admin") { access_token } }',
    );
    const headers = { authorization: `Bearer ${tokens.access_token}` };
    expect((await fresh.anonymous.rest('GET', '/api/dcim/sites/', undefined, headers)).status).toBe(
      200,
    );
  }, 180_000);
});

it('previews a deletion, and names nothing that the caller may not view', async () => {
  const device = await plinth.create('dcim.device');
  await plinth.create('dcim.interface', { device: device.id, name: 'eth0' });
  const preview = async (client, type, id) => (await client.graphql(PREVIEW, { type, id })).preview;
  expect(await preview(plinth, 'dcim.device', device.id)).toEqual({
    blocked: false,
    blockers: [],
    deleted: [{ object_type: 'dcim.interface', examples: [{ display: 'eth0' }] }],
  });
  expect((await preview(plinth, 'dcim.site', device.site_id)).blockers).toEqual([
    { object_type: 'dcim.device', count: 1 },
  ]);
  const user = await plinth.as({
    grants: { 'dcim.site': ['view', 'delete'], 'dcim.device': { view: { id: 0 } } },
  });
  expect(await preview(user, 'dcim.site', device.site_id)).toEqual({
    blocked: true,
    blockers: [],
    deleted: [],
  });
  await expect(preview(user, 'dcim.device', device.id)).rejects.toThrow(/no permission/);
  await expect(preview(plinth, 'dcim.nothing', 1)).rejects.toNameField('type');

  const { changes } = await plinth.graphql(
    `{ changes: object_change_list(params: { concerning: "dcim.device:${device.id}" }) { object_repr } }`,
  );
  expect(changes).toHaveLength(2);
  await expect(
    plinth.graphql('{ object_change_count(params: { concerning: "x" }) }'),
  ).rejects.toNameField('concerning');
});

it('ranks the fullest prefixes and racks among those that the caller may view', async () => {
  for (const prefix of ['10.0.0.0/24', '10.0.1.0/29', '10.0.2.0/24'])
    await plinth.create('ipam.prefix', { prefix });
  for (const address of ['10.0.0.1/24', '10.0.0.2/24', '10.0.1.1/29'])
    await plinth.create('ipam.ipaddress', { address });
  for (const u_height of [40, 4]) {
    const rack = await plinth.create('dcim.rack', { name: `${u_height}U`, u_height });
    await plinth.create('dcim.device', {
      site: rack.site_id,
      rack: rack.id,
      position: 1,
      face: 'rear',
    });
  }
  const names = async (client) =>
    Object.values(
      await client.graphql('{ fullest_prefixes { display } fullest_racks { display } }'),
    )
      .flat()
      .map(({ display }) => display);
  expect(await names(plinth)).toEqual(['10.0.1.0/29', '10.0.0.0/24', '4U', '40U']);
  const user = await plinth.as({
    grants: {
      'ipam.prefix': ['view'],
      'ipam.ipaddress': { view: { address: '10.0.0.1/24' } },
      'dcim.rack': { view: { name: '40U' } },
      'dcim.device': ['view'],
    },
  });
  expect(await names(user)).toEqual(['10.0.0.0/24', '40U']);
  await expect(plinth.graphql('{ fullest_racks(limit: -1) { id } }')).rejects.toNameField('limit');
});
