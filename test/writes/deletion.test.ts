import { planDeletion } from '@plinth/kit';
import { device } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { type Fields, usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

async function lastRecord(key: string, id: number) {
  const [record] = await plinth.runtime.db.rows<Fields>(
    sql`select * from core_objectchange where changed_object_type = ${key}
      and changed_object_id = ${id} order by id desc limit 1`,
  );
  return record!;
}

it('takes along what cannot exist alone, and records all of it under one request', async () => {
  const port = await plinth.create('dcim.interface');
  const on = { assigned_object_type: 'dcim.interface', assigned_object_id: port.id };
  const inside = await plinth.create('ipam.ipaddress', on);
  const outside = await plinth.create('ipam.ipaddress', { nat_inside: inside.id });
  const note = await plinth.create('extras.journalentry', on);
  const plan = await planDeletion(plinth.system(), device, [port.device_id]);
  expect([...plan.deleted.keys()].map(({ key }) => key).sort()).toEqual([
    'dcim.device',
    'dcim.interface',
    'extras.journalentry',
    'ipam.ipaddress',
  ]);

  await plinth.remove('dcim.device', port.device_id);

  const { request_id } = await lastRecord('dcim.device', port.device_id);
  expect(await plinth.stored('extras.journalentry', note.id)).toBeUndefined();
  expect(await lastRecord('ipam.ipaddress', inside.id)).toMatchObject({
    request_id,
    action: 'delete',
    object_repr: inside.address,
    related_object_id: port.id,
    prechange_data: { address: inside.address, ...on },
  });
  expect(await lastRecord('ipam.ipaddress', outside.id)).toMatchObject({
    request_id,
    prechange_data: { nat_inside: inside.id },
    postchange_data: { nat_inside: null },
  });
});

it('records that objects lose a deleted tag', async () => {
  const tag = await plinth.create('extras.tag');
  const site = await plinth.create('dcim.site', { tags: [tag.id] });
  await plinth.remove('extras.tag', tag.id);
  expect(await lastRecord('dcim.site', site.id)).toMatchObject({
    prechange_data: { tags: [tag.name], _tags: [tag.id] },
    postchange_data: { tags: [], _tags: [] },
  });
});

it('names only those dependents that the caller may view', async () => {
  const site = await plinth.create('dcim.site');
  const shown = await plinth.create('dcim.rack', { site: site.id, name: 'Shown' });
  await plinth.create('dcim.rack', { site: site.id, name: 'Covert' });
  const user = await plinth.as({
    grants: { 'dcim.site': ['view', 'delete'], 'dcim.rack': { view: { id: shown.id } } },
  });
  const error = await user.remove('dcim.site', site.id).catch((thrown) => thrown);
  expect(error.code).toBe('CONFLICT');
  expect(error.message).toContain('1 rack (Shown)');
  expect(JSON.stringify(error.errors)).not.toContain('Covert');
});

it('deletes a protected object together with the one that protects it', async () => {
  const service = await plinth.create('ipam.vlan');
  const customer = await plinth.create('ipam.vlan', { qinq_role: 'cvlan', qinq_svlan: service.id });
  await expect(plinth.remove('ipam.vlan', service.id)).rejects.toMatchObject({ code: 'CONFLICT' });
  await plinth.remove('ipam.vlan', service.id, customer.id);
  expect(await plinth.stored('ipam.vlan', service.id)).toBeUndefined();
});

it('never leaves a link to an object that was deleted meanwhile', async () => {
  for (let round = 0; round < 10; round += 1) {
    const site = await plinth.create('dcim.site');
    const scope = { scope_type: 'dcim.site', scope_id: site.id };
    const [created] = await Promise.allSettled([
      plinth.create('ipam.prefix', scope),
      plinth.remove('dcim.site', site.id),
    ]);
    if (created.status === 'rejected') expect(created.reason).toNameField('scope_id');
  }
  expect(await plinth.graphql('{ prefix_count }')).toEqual({ prefix_count: 0 });
});

it("keeps a deleted user's change records under their name", async () => {
  const author = await plinth.as({ grants: { 'dcim.site': ['add'] } });
  const site = await author.create('dcim.site');
  await plinth.remove('users.user', author.user.id);
  expect(await lastRecord('dcim.site', site.id)).toMatchObject({
    user_id: null,
    user_name: author.user.username,
  });
});
