import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { importNetbox } from '@plinth/gateway';
import { allModels } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { beforeEach, describe, expect, it } from 'vitest';
import {
  hasReference,
  NO_REFERENCE,
  REFERENCE_PEPPERS,
  referencePath,
  usePlinth,
} from '../harness/index.ts';

const plinth = usePlinth({ data: 'migrated', env: { API_TOKEN_PEPPERS: REFERENCE_PEPPERS } });

const fileOf = (name: string) => referencePath('data', `${name}.sql.gz`);
const load = (name: string) => importNetbox(plinth.runtime, fileOf(name), { replace: true });

function rowsByTable(name: string) {
  const blocks = String(gunzipSync(readFileSync(fileOf(name)))).matchAll(
    /^COPY public\.(\w+) .*\n([^]*?)^\\\.$/gm,
  );
  return new Map([...blocks].map(([, table, rows]) => [table!, rows!.split('\n').length - 1]));
}

beforeEach(({ skip }) => skip(!hasReference, NO_REFERENCE));

describe('the rich dump', () => {
  it('arrives with every row, its passwords and its tokens', async () => {
    const { counts, leftOut } = await load('rich');
    const inFile = rowsByTable('rich');
    const expected = allModels()
      .filter(({ key, table }) => key !== 'core.objecttype' && inFile.get(table))
      .map(({ key, table }) => [key, inFile.get(table)]);
    expect(counts).toEqual(Object.fromEntries(expected));
    expect(leftOut.map(({ name }) => name)).toEqual([
      'auth_permission',
      'django_migrations',
      'extras_cachedvalue',
    ]);

    const signIn = { username: 'admin', password: 'admin' };
    expect(
      (await plinth.anonymous.rest('POST', '/api/users/tokens/provision/', signIn)).status,
    ).toBe(201);
    for (const authorization of [
      'Token 0123456789abcdef0123456789abcdef01234567',
      'Bearer nbt_jS6UwjGODawr.WB0bINqY2Y6aKOelKhhtaF6c8xGcjBqoopUaGaWF',
    ]) {
      const { body } = await plinth.anonymous.rest('GET', '/api/dcim/sites/', undefined, {
        authorization,
      });
      expect(body.count).toBe(inFile.get('dcim_site'));
    }
  });
});

describe('the demo of NetBox 4.1', () => {
  const MOVED = [
    'select id, scope_type, scope_id from ipam_prefix',
    'select id, scope_type, scope_id from virtualization_cluster',
    'select id, termination_type, termination_id, cable_end from circuits_circuittermination',
    'select front_port_id, rear_port_id, rear_port_position, device_id from dcim_portmapping',
    'select front_port_id, rear_port_id, rear_port_position, device_type_id from dcim_porttemplatemapping',
    'select contact_id, contactgroup_id from tenancy_contact_groups',
    'select id, type, mode, cable_end from dcim_interface',
    'select id, path, _nodes from dcim_cablepath',
  ];
  const snapshot = () =>
    Promise.all(
      MOVED.map(async (query) => [
        ...(await plinth.runtime.db.rows(sql.raw(`${query} order by 1, 2`))),
      ]),
    );

  it('ends up as the same demo does that NetBox itself migrated to 4.6', async () => {
    await load('demo');
    const migratedByNetbox = await snapshot();
    await load('demo-4.1');
    expect(migratedByNetbox.map((rows) => rows.length)).not.toContain(0);
    expect(await snapshot()).toEqual(migratedByNetbox);
  });
});
