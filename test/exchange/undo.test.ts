import { modelOf } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { keepHouse } from '@plinth/automation';
import { labOn } from '../dcim/lab.ts';
import { usePlinth } from '../harness/index.ts';
import { NETWORK } from './network.ts';
import { contentsOf, exchangeAs, lastRequest } from './operations.ts';

const plinth = usePlinth();
const { apply, undo } = exchangeAs(plinth);
const { expectPathsToBeFresh } = labOn(plinth);

const idsOf = async (type: string): Promise<number[]> =>
  (
    await plinth.runtime.db.rows<{ id: number }>(
      sql.raw(`select id from ${modelOf(type).table} order by id`),
    )
  ).map(({ id }) => id);
const named = async (type: string, name: string): Promise<number> =>
  Number(
    (
      await plinth.graphql(
        `{ found: ${modelOf(type).graphql.field}_list(params: {name: "${name}"}) { id } }`,
      )
    ).found[0].id,
  );
const requestOf = async (write: Promise<unknown>) => write.then(() => lastRequest(plinth));

let building: string;
beforeAll(async () => void (building = (await apply(NETWORK)).request_id), 120_000);

describe('undo', { timeout: 240_000 }, () => {
  it('removes a whole network, and is itself undone', async () => {
    const built = await contentsOf(plinth);
    const { request_id } = await undo(building);
    expect(await contentsOf(plinth)).toEqual([]);
    await undo(request_id);
    expect(await contentsOf(plinth)).toEqual(built);
  });

  it('previews, then restores every row and path of a cabled device with addresses', async () => {
    const before = await contentsOf(plinth);
    const request = await requestOf(
      plinth.remove('dcim.device', await named('dcim.device', 'leaf-2')),
    );
    const deleted = await contentsOf(plinth);
    const preview = await undo(request, { dry_run: true });
    expect(preview.changes).toContainEqual(
      expect.objectContaining({ action: 'create', display: '10.0.0.2/24' }),
    );
    expect(await contentsOf(plinth)).toEqual(deleted);
    await undo(request);
    expect(await contentsOf(plinth)).toEqual(before);
    expect(await expectPathsToBeFresh()).toBe(2);
    await expect(undo(request)).rejects.toThrow(/is back already/);
  });

  it('restores every row and path after random requests', async () => {
    const pick = async (type: string, choice: number) =>
      (await idsOf(type)).at(choice % (await idsOf(type)).length);
    const write = (type: string, action: string, fields: string) =>
      `${modelOf(type).graphql.field}_${action}(input: [{${fields}}]) { id }`;
    const deletable =
      'dcim.device dcim.interface dcim.cable dcim.frontport dcim.rearport dcim.region dcim.location dcim.virtualchassis ipam.ipaddress ipam.prefix ipam.vlan extras.tag'.split(
        ' ',
      );
    const edits: ((a: number, b: number) => Promise<string>)[] = [
      ...deletable.map(
        (type) => async (a) =>
          `${modelOf(type).graphql.field}_delete(ids: [${await pick(type, a)}])`,
      ),
      async (a, b) =>
        write(
          'dcim.device',
          'update',
          `id: ${await pick('dcim.device', a)}, position: ${b + 1}, custom_fields: {cost: ${b}}, tags: []`,
        ),
      async (a, b) =>
        write(
          'dcim.device',
          'create',
          `name: "leaf-${b}", site: {slug: "oslo"}, role: {slug: "leaf"}, device_type: {slug: "x1"}, serial: "${a}"`,
        ),
      async (a, b) =>
        write(
          'dcim.location',
          'update',
          `id: ${await pick('dcim.location', a)}, parent: null, site: ${await pick('dcim.site', b)}`,
        ),
      async (a, b) =>
        write(
          'dcim.region',
          'update',
          `id: ${await pick('dcim.region', a)}, name: "R${b}", parent: null`,
        ),
      async (a) =>
        write('dcim.cable', 'update', `id: ${await pick('dcim.cable', a)}, status: "planned"`),
      async (a, b) =>
        write(
          'dcim.cable',
          'update',
          `id: ${await pick('dcim.cable', a)}, a_terminations: [{object_type: "dcim.interface", object_id: ${await pick('dcim.interface', b)}}]`,
        ),
      async (a, b) =>
        write('ipam.prefix', 'create', `prefix: "10.0.0.0/${16 + b}", description: "${a}"`),
      async (a, b) =>
        write(
          'ipam.ipaddress',
          'update',
          `id: ${await pick('ipam.ipaddress', a)}, address: "10.0.0.${b}/24"`,
        ),
    ];
    const small = fc.nat(9);
    const requests = fc.array(fc.tuple(fc.nat(edits.length - 1), small, small), {
      minLength: 1,
      maxLength: 4,
    });
    const before = await contentsOf(plinth);
    let undone = 0;
    const property = fc.asyncProperty(requests, async (steps) => {
      const fields = await Promise.all(steps.map(([edit, a, b]) => edits[edit](a, b)));
      const earlier = await lastRequest(plinth);
      await plinth.execute(
        `mutation { ${fields.map((field, at) => `m${at}: ${field}`).join(' ')} }`,
      );
      const request = await lastRequest(plinth);
      if (request === earlier) return;
      await undo(request);
      undone += 1;
      expect(await contentsOf(plinth), fields.join('\n')).toEqual(before);
      await expectPathsToBeFresh();
    });
    await fc.assert(property, {
      seed: 46,
      numRuns: Number(process.env.UNDO_RUNS ?? 50),
      endOnFailure: true,
    });
    expect(undone).toBeGreaterThan(30);
  });

  it('keeps a later change to another field, and names one to the same field', async () => {
    const { id } = await plinth.create('dcim.site', { name: 'Tromsø' });
    const first = await requestOf(plinth.update('dcim.site', id, { description: 'a' }));
    const second = await requestOf(plinth.update('dcim.site', id, { description: 'b' }));
    await plinth.update('dcim.site', id, { facility: 'kept' });
    const { errors } = await undo(first).catch((error) => error);
    expect(errors[0].message).toMatch(
      /site Tromsø has another description now \(change \d+ by admin/,
    );
    expect(errors[0].extensions).toMatchObject({
      code: 'CONFLICT',
      conflicts: [{ request_id: second }],
    });
    for (const request of [second, first]) await undo(request);
    expect(await plinth.stored('dcim.site', id)).toMatchObject({
      description: '',
      facility: 'kept',
    });
  });

  it('does not take later dependents with it, nor link to what was deleted since', async () => {
    const { id } = await plinth.create('dcim.device');
    const created = await lastRequest(plinth);
    const port = await plinth.create('dcim.interface', { device: id, name: 'later' });
    await expect(undo(created)).rejects.toThrow(/interface later depends on the device/);
    const deleted = await requestOf(plinth.remove('dcim.interface', port.id));
    await plinth.remove('dcim.device', id);
    await expect(undo(deleted)).rejects.toThrow(/is needed, but was deleted \(change/);
  });

  it('breaks no rule: a taken place in a rack, a duplicate address', async () => {
    const rack = await plinth.create('dcim.rack');
    const place = { site: rack.site_id, rack: rack.id, face: 'front' };
    const device = await plinth.create('dcim.device', { ...place, position: 5 });
    const unracked = await requestOf(plinth.remove('dcim.device', device.id));
    const tall = await plinth.create('dcim.devicetype', { u_height: 2 });
    await plinth.create('dcim.device', { ...place, position: 4, device_type: tall.id });
    await expect(undo(unracked)).rejects.toThrow(/cannot be as it was. position/);
    expect(await plinth.stored('dcim.device', device.id)).toBeUndefined();
    const address = { address: '192.0.2.1/24' };
    const freed = await requestOf(
      plinth.remove('ipam.ipaddress', (await plinth.create('ipam.ipaddress', address)).id),
    );
    await plinth.create('ipam.ipaddress', address);
    await expect(undo(freed)).rejects.toThrow(/cannot be as it was. address/);
  });

  it('takes the permissions of the reverse write, and hides the requests of others', async () => {
    const grants = { 'dcim.site': { view: true, delete: true, add: { name: 'Allowed' } } };
    const user = await plinth.as({ grants });
    const [allowed, other] = [
      await plinth.create('dcim.site', { name: 'Allowed' }),
      await plinth.create('dcim.site'),
    ];
    await expect(exchangeAs(user).undo(await lastRequest(plinth))).rejects.toMatchObject({
      code: 'NOT_FOUND',
    });
    await expect(
      exchangeAs(user).undo(await requestOf(user.remove('dcim.site', other.id))),
    ).rejects.toMatchObject({ code: 'FORBIDDEN' });
    expect(await plinth.stored('dcim.site', other.id)).toBeUndefined();
    expect(
      (await exchangeAs(user).undo(await requestOf(user.remove('dcim.site', allowed.id)))).created,
    ).toBe(1);
  });

  it('says that it cannot bring a secret back, and restores the rest', async () => {
    const { device_id, assigned_object_id = device_id } = await plinth.create('secrets.secret');
    const { notes } = await undo(await requestOf(plinth.remove('dcim.device', assigned_object_id)));
    expect(notes).toEqual([expect.stringMatching(/secret .* is not restored/)]);
    expect(await plinth.stored('dcim.device', assigned_object_id)).toBeDefined();
  });
});

describe('history', () => {
  const now = async () =>
    (await plinth.runtime.db.rows<{ now: string }>(sql`select clock_timestamp() as now`))[0].now;

  it('gives an object as it was, and the net difference over a period', async () => {
    const times = [await now()];
    const { id } = await plinth.create('tenancy.tenant', { name: 'One' });
    for (const fields of [
      { name: 'Two', description: 'x' },
      { name: 'Three', description: '' },
    ]) {
      times.push(await now());
      await plinth.update('tenancy.tenant', id, fields);
    }
    await plinth.remove('dcim.manufacturer', (await plinth.create('dcim.manufacturer')).id);
    times.push(await now());
    await plinth.remove('tenancy.tenant', id);
    times.push(await now());
    const states = await plinth.graphql(
      `{ ${times.map((time, at) => `t${at}: object_at(type: "tenancy.tenant", id: ${id}, time: "${time}")`).join(' ')} }`,
    );
    expect(Object.values<any>(states).map((state) => state?.name)).toEqual([
      undefined,
      'One',
      'Two',
      'Three',
      undefined,
    ]);
    const between = `{ changes_between(start: "${times[1]}", end: "${times[3]}") { action fields { name before after } } }`;
    expect((await plinth.graphql(between)).changes_between).toEqual([
      { action: 'update', fields: [{ name: 'name', before: 'One', after: 'Three' }] },
    ]);
    const user = await plinth.as({ grants: { 'core.objectchange': ['view'] } });
    expect(await user.graphql(between)).toEqual({ changes_between: [] });
    expect(
      await user.graphql(`{ object_at(type: "tenancy.tenant", id: ${id}, time: "${times[2]}") }`),
    ).toEqual({ object_at: null });
  });
});

describe('the values of a custom field', () => {
  const valuesOf = async (type: string, { id }: { id: number }) =>
    (await plinth.stored(type, id))!.custom_field_data;
  const field = (name: string, more: object = {}) =>
    plinth.create('extras.customfield', {
      name,
      type: 'text',
      object_types: ['dcim.site', 'tenancy.tenant'],
      ...more,
    });

  it('come back with the field, are found again, and go with an undo of that', async () => {
    const { id } = await field('motto');
    const site = await plinth.create('dcim.site', { custom_fields: { motto: 'zugzwang' } });
    await plinth.remove('extras.customfield', id);
    const { request_id, notes } = await undo(await lastRequest(plinth));
    expect([await valuesOf('dcim.site', site), notes]).toEqual([{ motto: 'zugzwang' }, []]);
    expect((await plinth.graphql('{ search(q: "zugzwang") { display } }')).search).toHaveLength(1);
    await undo(request_id);
    expect(await valuesOf('dcim.site', site)).toEqual({});
  });

  it('come back to a type that lost the field, rather than its default', async () => {
    const { id } = await field('tier', { default: 'bronze' });
    const tenant = await plinth.create('tenancy.tenant', { custom_fields: { tier: 'gold' } });
    await plinth.update('extras.customfield', id, { object_types: ['dcim.site'] });
    await undo(await lastRequest(plinth));
    expect(await valuesOf('tenancy.tenant', tenant)).toEqual({ tier: 'gold' });
    await plinth.remove('extras.customfield', id);
  });

  it('leave out objects that were deleted since, and last as long as the records', async () => {
    const related = { related_object_type: 'ipam.vrf' };
    const one = await field('one', { type: 'object', ...related });
    const many = await field('many', { type: 'multiobject', ...related });
    const [gone, kept] = [await plinth.create('ipam.vrf'), await plinth.create('ipam.vrf')];
    const custom_fields = { one: gone.id, many: [gone.id, kept.id] };
    const site = await plinth.create('dcim.site', { custom_fields });
    await plinth.remove('extras.customfield', one.id, many.id);
    const request = await lastRequest(plinth);
    await plinth.remove('ipam.vrf', gone.id);
    await keepHouse(plinth.system());
    await undo(request);
    expect(await valuesOf('dcim.site', site)).toEqual({ one: null, many: [kept.id] });
    const { db } = plinth.runtime;
    await db.rows(sql`delete from core_objectchange where request_id = ${request}`);
    await keepHouse(plinth.system());
    expect(
      await db.rows(sql`select from extras_droppedvalue where request_id = ${request}`),
    ).toHaveLength(0);
  });
});
