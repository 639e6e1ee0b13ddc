import { modelsIn } from '@plinth/schema';
import { beforeAll, expect, it } from 'vitest';
import { type Client, type Fields, usePlinth } from '../harness/index.ts';
import { MARKER } from './planted.ts';

/** Two tenants share a rack, a cable run and an address space. */

const plinth = usePlinth();
let user: Client;
const at: Record<string, Fields> = {};

const end = (object_type: string, { id }: Fields) => [{ object_type, object_id: id }];

beforeAll(async () => {
  const { create } = plinth;
  const [mine, theirs] = [
    await create('tenancy.tenant'),
    await create('tenancy.tenant', { name: MARKER }),
  ];
  const hidden = { tenant: theirs.id, description: MARKER };
  at.mine = mine;
  at.rack = await create('dcim.rack', { tenant: mine.id });
  const place = { site: at.rack.site_id, rack: at.rack.id, face: 'front' };
  at.own = await create('dcim.device', { ...place, position: 1, tenant: mine.id });
  at.other = await create('dcim.device', { ...place, ...hidden, position: 5, name: MARKER });
  await create('dcim.rackreservation', { ...hidden, rack: at.rack.id, units: [9] });
  at.port = await create('dcim.interface', { device: at.own.id });
  at.spare = await create('dcim.interface', { device: at.own.id });
  at.far = await create('dcim.interface', { device: at.other.id, name: MARKER });
  const [a_terminations, b_terminations] = [
    end('dcim.interface', at.port),
    end('dcim.interface', at.far),
  ];
  await create('dcim.cable', { ...hidden, label: MARKER, a_terminations, b_terminations });
  at.vrf = await create('ipam.vrf', { ...hidden, name: MARKER, enforce_unique: true });
  const routed = { ...hidden, vrf: at.vrf.id };
  at.prefix = await create('ipam.prefix', {
    prefix: '10.0.0.0/16',
    vrf: at.vrf.id,
    tenant: mine.id,
  });
  await create('ipam.prefix', { ...routed, prefix: '10.0.1.0/24' });
  await create('ipam.ipaddress', { ...routed, address: '10.0.0.1/24', dns_name: MARKER });
  await create('ipam.iprange', {
    ...routed,
    start_address: '10.0.2.10/24',
    end_address: '10.0.2.77/24',
  });
  await create('extras.customfield', {
    name: 'peer',
    type: 'object',
    object_types: ['dcim.device'],
    related_object_type: 'dcim.device',
  });
  await plinth.update('dcim.device', at.own.id, { custom_fields: { peer: at.other.id } });

  const restricted = await plinth.as();
  const permissions = modelsIn('any')
    .filter(({ app }) => app !== 'users' && app !== 'secrets')
    .map(({ key, relations }) => {
      const path = ['tenant', 'device', 'cable'].find((name) => relations.has(name));
      const limit = path && { [path === 'tenant' ? path : `${path}__tenant`]: mine.id };
      const constraints = key === 'tenancy.tenant' ? { id: mine.id } : limit;
      return {
        name: key,
        object_types: [key],
        actions: ['view', 'add', 'change', 'delete'],
        constraints,
        users: [restricted.user.id],
      };
    });
  expect((await plinth.rest('POST', '/api/users/permissions/', permissions)).status).toBe(201);
  user = restricted;
});

it.each([
  ['an elevation', () => `dcim/racks/${at.rack!.id}/elevation/?limit=100`],
  ['a drawn elevation', () => `dcim/racks/${at.rack!.id}/elevation/?render=svg`],
  ['a trace', () => `dcim/interfaces/${at.port!.id}/trace/`],
  ['a drawn trace', () => `dcim/interfaces/${at.port!.id}/trace/?render=svg`],
  ["a port's peers", () => `dcim/interfaces/${at.port!.id}/`],
  ['a custom field', () => `dcim/devices/${at.own!.id}/`],
  ['free addresses', () => `ipam/prefixes/${at.prefix!.id}/available-ips/`],
  ['free prefixes', () => `ipam/prefixes/${at.prefix!.id}/available-prefixes/`],
  ['the change log', () => 'core/object-changes/?limit=1000'],
])('names the other tenant in %s only to those who may view it', async (_, path) => {
  const [full, limited] = [
    await plinth.rest('GET', `/api/${path()}`),
    await user.rest('GET', `/api/${path()}`),
  ];
  expect(JSON.stringify(full.body)).toContain(MARKER);
  expect(limited.status).toBe(200);
  expect(JSON.stringify(limited.body)).not.toContain(MARKER);
});

const own = () => ({ tenant: at.mine!.id });
const routed = () => ({ ...own(), vrf: at.vrf!.id });

it.each([
  ['an occupied unit', () => user.update('dcim.device', at.own!.id, { position: 5 })],
  ['a rack made too short', () => user.update('dcim.rack', at.rack!.id, { u_height: 2 })],
  [
    'a reserved unit',
    () => user.create('dcim.rackreservation', { ...own(), rack: at.rack!.id, units: [9] }),
  ],
  ['a rack in use', () => user.remove('dcim.rack', at.rack!.id)],
  [
    'a cabled port',
    () =>
      user.create('dcim.cable', {
        ...own(),
        a_terminations: end('dcim.interface', at.spare!),
        b_terminations: end('dcim.interface', at.far!),
      }),
  ],
  [
    'a parent on another device',
    () => user.update('dcim.interface', at.spare!.id, { type: 'virtual', parent: at.far!.id }),
  ],
  ['a taken address', () => user.create('ipam.ipaddress', { ...routed(), address: '10.0.0.1/24' })],
  ['a taken prefix', () => user.create('ipam.prefix', { ...routed(), prefix: '10.0.1.0/24' })],
  [
    'an overlapping range',
    () =>
      user.create('ipam.iprange', {
        ...routed(),
        start_address: '10.0.2.1/24',
        end_address: '10.0.2.20/24',
      }),
  ],
])('refuses %s without naming what is in the way', async (_, attempt) => {
  const error = await attempt().then(
    () => expect.fail('The write was accepted.'),
    (refusal) => refusal,
  );
  expect(['BAD_USER_INPUT', 'CONFLICT']).toContain(error.code);
  expect(JSON.stringify(error.errors)).not.toMatch(new RegExp(`${MARKER}|2\\.77`));
});
