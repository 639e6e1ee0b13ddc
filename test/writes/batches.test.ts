import {
  createObjects,
  deleteObjects,
  takeLocks,
  updateObjects,
  writeTransaction,
} from '@plinth/kit';
import { deviceInterface, site, tenant } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { describe, expect, it } from 'vitest';
import { type Fields, nextNumber, usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

const named = (name = `n${nextNumber()}`) => ({ name, slug: name });

async function write(
  mutation: string,
  type: string,
  input: Fields[],
  client: Pick<typeof plinth, 'graphql'> = plinth,
) {
  const { rows } = await client.graphql(
    `mutation ($input: [${type}Input!]!) { rows: ${mutation}(input: $input) { id } }`,
    { input },
  );
  return rows.map(({ id }: Fields) => Number(id));
}

async function statementsOf(work: () => Promise<unknown>) {
  let count = 0;
  const stop = plinth.runtime.db.observe(() => (count += 1));
  await work().finally(stop);
  return count;
}

describe('a batch', () => {
  it('runs as many statements for 300 rows as for 3', async () => {
    const [device, tag] = [await plinth.create('dcim.device'), await plinth.create('extras.tag')];
    const counts = async (length: number) => {
      const inputs = Array.from({ length }, (_, n) => ({
        name: `eth${length}/${n}`,
        type: '1000base-t',
        device: { name: device.name, site: { id: device.site_id } },
        tags: [{ slug: tag.slug }],
      }));
      let ids: number[] = [];
      const create = async () => {
        ids = (await createObjects(plinth.system(), deviceInterface, inputs)).map(({ id }) => id);
      };
      const edits = () => ids.map((id) => ({ id, description: `port ${id}`, tags: [] }));
      return [
        await statementsOf(create),
        await statementsOf(() => updateObjects(plinth.system(), deviceInterface, edits())),
        await statementsOf(() => deleteObjects(plinth.system(), deviceInterface, ids)),
      ];
    };
    expect(await counts(300)).toEqual(await counts(3));
  });

  it('reports the problems of every item and stage at once, and stores nothing', async () => {
    const attempt = write('vlan_create', 'VLAN', [
      { name: 'fine', vid: 1 },
      { name: 'out of range', vid: 5000, tenant: { slug: 'nobody' } },
      { vid: 3, site: 987_654_321 },
      { name: 'customer', vid: 4, qinq_role: 'cvlan' },
    ]);
    const { problems } = await attempt.catch((error) => error);
    expect(problems.map(({ index, field }: Fields) => `${index} ${field}`)).toEqual([
      '1 vid',
      '1 tenant',
      '2 site',
      '2 name',
      '3 qinq_role',
    ]);
    expect(await plinth.graphql('{ vlan_count }')).toEqual({ vlan_count: 0 });
  });

  it('names the later of two items with one key', async () => {
    const twin = named();
    await expect(
      write('site_create', 'Site', [twin, { ...twin, slug: 'other' }]),
    ).rejects.toMatchObject({
      problems: [{ index: 1, field: 'name' }],
    });
  });

  it('lets two objects trade their names', async () => {
    const [a, b] = [await plinth.create('dcim.site'), await plinth.create('dcim.site')];
    await write('site_update', 'Site', [
      { id: a.id, name: b.name },
      { id: b.id, name: a.name },
    ]);
    expect(await plinth.stored('dcim.site', a.id)).toMatchObject({ name: b.name });
    expect(await plinth.stored('dcim.site', b.id)).toMatchObject({ name: a.name });
  });

  it('refuses one object twice', async () => {
    const { id } = await plinth.create('dcim.site');
    await expect(write('site_update', 'Site', [{ id }, { id }])).rejects.toNameField('id');
  });
});

describe('an update', () => {
  it('leaves last_updated alone when nothing changes', async () => {
    const before = await plinth.create('dcim.site');
    expect(await plinth.update('dcim.site', before.id, { name: before.name })).toEqual(before);
    const after = await plinth.update('dcim.site', before.id, { facility: 'Hall 2' });
    expect(after.last_updated > before.last_updated).toBe(true);
  });

  it('is refused when the object changed since it was read', async () => {
    const { id, last_updated: read } = await plinth.create('dcim.site');
    const change = (facility: string) =>
      updateObjects(plinth.system(), site, [{ id, facility }], { ifUnchangedSince: read });
    await change('first');
    await expect(change('second')).rejects.toMatchObject({ code: 'STALE' });
  });
});

describe('an upsert', () => {
  it('changes what its key finds and creates the rest', async () => {
    const old = await plinth.create('dcim.site');
    const ids = await write('site_upsert', 'Site', [named(), { slug: old.slug, name: 'Renamed' }]);
    expect(ids[1]).toBe(old.id);
    expect(ids[0]).toBeGreaterThan(old.id);
    expect(await plinth.stored('dcim.site', old.id)).toMatchObject({ name: 'Renamed' });
  });

  it('lists the objects of a key that matches several', async () => {
    const twins = [
      await plinth.create('tenancy.contact', { name: 'Desk' }),
      await plinth.create('tenancy.contact', { name: 'Desk' }),
    ];
    await expect(write('contact_upsert', 'Contact', [{ name: 'Desk' }])).rejects.toThrow(
      `${twins[0]!.id}, ${twins[1]!.id}`,
    );
  });

  it('needs the permission for what it turns out to do', async () => {
    const old = await plinth.create('dcim.site');
    const user = await plinth.as({ grants: { 'dcim.site': ['view', 'add'] } });
    await expect(write('site_upsert', 'Site', [{ name: old.name }], user)).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
  });
});

describe('simultaneous writes', () => {
  it('leave one winner of a name, and tell the others the field', async () => {
    const attempts = Array.from({ length: 12 }, (_, n) =>
      write('site_create', 'Site', [{ name: 'Contested', slug: `contested-${n}` }]),
    );
    const losers = (await Promise.allSettled(attempts)).filter((one) => one.status === 'rejected');
    expect(losers).toHaveLength(11);
    for (const { reason } of losers) expect(reason).toNameField('name');
  });

  it('both succeed after a deadlock', async () => {
    const ids = [
      (await plinth.create('tenancy.tenant')).id,
      (await plinth.create('tenancy.tenant')).id,
    ];
    let [arrived, runs] = [0, 0];
    const crossing = ([one, other]: number[]) =>
      writeTransaction(plinth.system(), async (context) => {
        runs += 1;
        await updateObjects(context, tenant, [{ id: one, description: 'first' }]);
        arrived += 1;
        await expect.poll(() => arrived).toBeGreaterThan(1);
        await updateObjects(context, tenant, [{ id: other, comments: 'second' }]);
      });
    await Promise.all([crossing(ids), crossing(ids.toReversed())]);
    expect(runs).toBe(3);
    for (const id of ids)
      expect(await plinth.stored('tenancy.tenant', id)).toMatchObject({
        description: 'first',
        comments: 'second',
      });
  });
});

it('holds a bounded number of locks, however many a transaction asks for', async () => {
  await writeTransaction(plinth.system(), async (context) => {
    for (let round = 0; round < 100; round += 1)
      await takeLocks(
        context,
        Array.from({ length: 200 }, (_, n) => `rack:${round}-${n}`),
      );
    const held = await context.db.rows(
      sql`select from pg_locks where locktype = 'advisory' and pid = pg_backend_pid()`,
    );
    expect(held.length).toBeGreaterThan(200);
    expect(held.length).toBeLessThan(2000);
  });
});

describe('trusted input', () => {
  it('restores an object under its own ID and time, which later objects avoid', async () => {
    const input = { ...named(), id: 5000, created: '2020-01-02T03:04:05Z' };
    await expect(createObjects(plinth.system(), site, [input])).rejects.toNameField('created');
    const [row] = await createObjects(plinth.system(), site, [input], { trusted: true });
    expect(row).toMatchObject(input);
    expect((await plinth.create('dcim.site')).id).toBeGreaterThan(5000);
  });
});
