import { openRuntime } from '@plinth/gateway';
import { createObjects, enqueue, inTransaction, systemContext } from '@plinth/kit';
import { region } from '@plinth/schema/models';
import { expect, it, onTestFinished } from 'vitest';
import { syncSource } from '../../subgraphs/automation/src/data-sources/sync.ts';
import { horizon } from '../../subgraphs/automation/src/live/horizon.ts';
import { type Client, usePlinth } from '../harness/index.ts';
import { subscriberOn } from './subscribing.ts';

const plinth = usePlinth();

const subscribe = subscriberOn(plinth);

async function changes(who: Client, args: string, after?: string) {
  after ??= (await who.graphql('{ change_position }')).change_position;
  return subscribe(
    who,
    `subscription { object_changed(${args} after: "${after}") { change_id action object_id
      object { ... on SiteType { name } ... on RegionType { name } } change { user_name } } }`,
  );
}

const about = (action: string, { id }: { id?: unknown }) => ({ action, object_id: String(id) });

it('tells of what enters, changes in and leaves a filtered list', async () => {
  const feed = await changes(plinth, 'types: ["dcim.site"], params: { status: "planned" }');
  const other = await plinth.create('dcim.site');
  await plinth.create('dcim.region');
  const site = await plinth.create('dcim.site', { status: 'planned' });
  expect(await feed.take(1)).toMatchObject([
    { ...about('create', site), object: { name: site.name }, change: { user_name: 'admin' } },
  ]);
  await plinth.remove('dcim.site', other.id);
  await plinth.update('dcim.site', site.id, { status: 'active' });
  expect(await feed.take(1)).toMatchObject([about('update', site)]);
});

it('tells a limited user only of their objects, deleted ones included', async () => {
  const [mine, theirs] = [
    await plinth.create('tenancy.tenant'),
    await plinth.create('tenancy.tenant'),
  ];
  const user = await plinth.as({ grants: { 'dcim.site': { view: { tenant__slug: mine.slug } } } });
  const feed = await changes(user, '');
  const hidden = await plinth.create('dcim.site', { tenant: theirs.id });
  const shown = await plinth.create('dcim.site', { tenant: mine.id });
  expect(await feed.take(1)).toMatchObject([{ ...about('create', shown), change: null }]);
  await plinth.remove('dcim.site', hidden.id);
  await plinth.remove('dcim.site', shown.id);
  expect(await feed.take(1)).toMatchObject([{ ...about('delete', shown), object: null }]);
});

it('stops at the next event after the user is deactivated', async () => {
  const user = await plinth.as({ grants: { 'dcim.site': ['view'] } });
  const feed = await changes(user, 'types: ["dcim.site"]');
  await plinth.create('dcim.site');
  await feed.take(1);
  await plinth.update('users.user', user.user.id, { is_active: false });
  await plinth.create('dcim.site');
  expect(await feed.next()).toMatchObject({
    errors: [{ extensions: { code: 'UNAUTHENTICATED' } }],
  });
  expect(await feed.next()).toBeUndefined();
});

it('misses no change of another process that commits after a higher ID, and resumes', async () => {
  const elsewhere = await openRuntime({ environment: plinth.environment });
  onTestFinished(() => elsewhere.close());
  const feed = await changes(plinth, 'types: ["dcim.region"]');
  await inTransaction(systemContext(elsewhere, 'test'), async (context) => {
    await createObjects(context, region, [{ name: 'Slow', slug: 'slow' }]);
    await plinth.create('dcim.region', { name: 'Quick' });
    // The feed gets every chance to run ahead.
    for (let polls = 0; polls < 3; polls += 1)
      await plinth.runtime.use(horizon).next(new AbortController().signal);
  });
  const [slow, quick] = await feed.take(2);
  expect([slow.object.name, quick.object.name]).toEqual(['Slow', 'Quick']);
  const resumed = await changes(plinth, 'types: ["dcim.region"]', slow.change_id);
  expect(await resumed.take(1)).toEqual([quick]);
});

it('replays more changes than one read holds', async () => {
  const { change_position } = await plinth.graphql('{ change_position }');
  const input = Array.from({ length: 510 }, (_, n) => ({ name: `T${n}`, slug: `t${n}` }));
  const { body } = await plinth.rest('POST', '/api/tenancy/tenants/', input);
  const query = `subscription { object_changed(after: "${change_position}") { action object_id } }`;
  const events = await subscribe(plinth, query).take(510);
  expect(events).toEqual(body.map((tenant: object) => about('create', tenant)));
});

it.each([
  ['object_changed(types: ["dcim.rack"]) { action }', 'FORBIDDEN'],
  ['job_progress { id }', 'FORBIDDEN'],
  ['object_changed(types: ["no.such"]) { action }', 'BAD_USER_INPUT'],
  ['object_changed(types: ["dcim.site"], params: { nothing: 1 }) { action }', 'BAD_USER_INPUT'],
  ['object_changed(after: "999999") { action }', 'STALE'],
])('refuses %s', async (field, code) => {
  const user = await plinth.as({ grants: { 'dcim.site': ['view'] } });
  const answer = await subscribe(user, `subscription { ${field} }`).next();
  expect(answer).toMatchObject({ errors: [{ extensions: { code } }] });
});

it('refuses strangers, bad tokens and other operations', async () => {
  const query = 'subscription { object_changed { action } }';
  expect((await subscribe(plinth.anonymous, query).next()).errors[0].message).toContain('Sign in');
  const forged = { authorization: async () => 'Token wrong' };
  await expect(subscribe(forged, query).next()).rejects.toMatchObject({ code: 4403 });
  await expect(subscribe(plinth, '{ site_count }').next()).rejects.toMatchObject([
    { message: expect.stringContaining('HTTP') },
  ]);
});

it('follows a job until it has ended', async () => {
  const source = await plinth.create('core.datasource', { enabled: false });
  const order = { object: { type: 'core.datasource', id: source.id }, scheduleAt: '2999-01-01' };
  const { id } = (await enqueue(plinth.system(), syncSource, order))!;
  const feed = subscribe(plinth, `subscription { job_progress(id: ${id}) { status } }`);
  expect(await feed.take(1)).toEqual([{ status: 'scheduled' }]);
  await plinth.rest('POST', `/api/core/jobs/${id}/cancel/`);
  expect(await feed.take(1)).toEqual([{ status: 'failed' }]);
  expect(await feed.next()).toBeUndefined();
});
