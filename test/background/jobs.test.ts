import { keepHouse } from '@plinth/automation';
import { bundledSubgraphs } from '@plinth/gateway';
import { createContext, defineJob, enqueue, inTransaction, type JobOrder } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { nextRun } from '../../subgraphs/automation/src/jobs/ending.ts';
import { usePlinth } from '../harness/index.ts';
import { receiver, ruleFor } from './receiver.ts';
import { ended, settled } from './waiting.ts';

const greet = defineJob<string>('test.greet', {
  name: 'Greet',
  async run({ input, context, log, report }) {
    log('info', `Hello\0 ${input}`);
    report({ by: context.caller.username });
  },
});
const tick = defineJob('test.tick', { name: 'Tick', every: 60, async run() {} });

const plinth = usePlinth({
  subgraphs: [...bundledSubgraphs, { name: 'test', apps: [], jobs: [greet, tick] }],
  env: { CHANGELOG_RETENTION: '30', JOB_RETENTION: '10', WEBHOOK_TIMEOUT: '0.1' },
});

const LATER = '2999-01-01T00:00:00Z';
const list = async (path: string) => (await plinth.rest('GET', `/api/${path}`)).body.results;

async function queue(order: JobOrder<string>, userId = 1) {
  const caller = (await plinth.runtime.callerFor(plinth.system(), userId))!;
  return (await enqueue(createContext(plinth.runtime, caller), greet, order))!;
}

it('runs a job that a subgraph declares, and keeps its log and data', async () => {
  const { id } = await queue({ input: 'world' });
  expect(await ended(plinth, id!)).toMatchObject({
    status: { value: 'completed' },
    user: { username: 'admin' },
    data: { by: 'admin' },
    log_entries: [{ level: 'info', message: 'Hello\uFFFD world' }],
  });
  expect(await list('extras/notifications/')).toMatchObject([
    { object_type: 'core.job', object_id: id, event_type: 'job_completed' },
  ]);
});

it('queues nothing in a transaction that is rolled back', async () => {
  const attempt = inTransaction(plinth.system(), async (context) => {
    await enqueue(context, greet, { name: 'Undone' });
    throw new Error('No.');
  });
  await expect(attempt).rejects.toThrow('No.');
  expect(await list('core/jobs/?name=Undone')).toEqual([]);
});

it('repeats a job with its input until the scheduled one is deleted', async () => {
  const first = await ended(
    plinth,
    (await queue({ name: 'Again', input: 'you', interval: 5 })).id!,
  );
  const [next] = await list('core/jobs/?name=Again&status=scheduled');
  expect(Date.parse(next.scheduled) - Date.parse(first.created)).toBeCloseTo(300_000, -4);
  await plinth.rest('POST', `/api/core/background-tasks/${next.job_id}/enqueue/`);
  expect((await ended(plinth, next.id)).log_entries[0].message).toContain('you');

  const [third] = await list('core/jobs/?name=Again&status=scheduled');
  const viewer = await plinth.as({ grants: { 'core.job': ['view'] } });
  expect((await viewer.rest('DELETE', `/api/core/jobs/${third.id}/`)).status).toBe(403);
  expect((await plinth.rest('DELETE', `/api/core/jobs/${third.id}/`)).status).toBe(204);
  expect((await plinth.rest('GET', `/api/core/background-tasks/${third.job_id}/`)).status).toBe(
    404,
  );
});

it('leaves out the runs that were missed', () => {
  const now = Date.parse('2030-01-01T03:20:00Z');
  expect(nextRun('2030-01-01T00:15:00Z', 60, now)).toBe('2030-01-01T04:15:00.000Z');
});

it('cancels a scheduled job, and retries it as a new one', async () => {
  const { id } = await queue({ input: 'late', scheduleAt: LATER });
  expect((await plinth.rest('POST', `/api/core/jobs/${id}/retry/`)).status).toBe(409);
  await plinth.rest('POST', `/api/core/jobs/${id}/cancel/`);
  const { body } = await plinth.rest('POST', `/api/core/jobs/${id}/retry/`);
  expect((await ended(plinth, body.id)).status.value).toBe('completed');
  expect(await ended(plinth, id!)).toMatchObject({ status: { value: 'failed' }, started: null });
});

it('neither runs nor repeats for a user who was deactivated', async () => {
  const { user } = await plinth.as();
  const { id, uuid } = await queue({ name: 'Orphan', scheduleAt: LATER, interval: 5 }, user.id);
  await plinth.update('users.user', user.id, { is_active: false });
  await plinth.rest('POST', `/api/core/background-tasks/${uuid}/enqueue/`);
  expect(await ended(plinth, id!)).toMatchObject({ status: { value: 'errored' }, log_entries: [] });
  expect(await list('core/jobs/?name=Orphan')).toHaveLength(1);
});

it('schedules periodic work once, and lists its workers', async () => {
  expect(await list('core/jobs/?name=Tick')).toMatchObject([{ status: { value: 'scheduled' } }]);
  expect(await list('core/background-tasks/?kind=core.housekeeping')).toHaveLength(1);
  expect(await list('core/background-queues/')).toMatchObject([{ name: 'default', workers: 1 }]);
  expect(await plinth.rest('GET', '/api/core/background-tasks/?status=odd')).toNameField('status');
});

it('fails a delivery that gets no answer in time, and does not retry it unasked', async () => {
  const { url } = await receiver(() => {});
  const webhook = await plinth.create('extras.webhook', { payload_url: url });
  await plinth.create('extras.eventrule', ruleFor(webhook, 'ipam.rir'));
  await plinth.create('ipam.rir');
  await settled(plinth);
  expect(await list('core/background-tasks/?kind=extras.webhook')).toMatchObject([
    { status: 'failed', attempts: 1, error: 'The receiver did not answer in 0.1 s.' },
  ]);
});

it('removes only the changes and jobs that are past their retention', async () => {
  const { db } = plinth.runtime;
  for (const days of [9, 11, 31]) {
    const [site, job] = [await plinth.create('dcim.site'), await queue({})];
    await settled(plinth);
    const then = sql`now() - ${days}::integer * interval '1 day'`;
    await db.rows(
      sql`update core_objectchange set time = ${then} where object_repr = ${site.name}`,
    );
    await db.rows(sql`update core_job set completed = ${then} where id = ${job.id}`);
  }
  expect(await keepHouse(plinth.system())).toEqual({ changes: 1, jobs: 2, tasks: 0, images: 0 });
});

it('relates the changes of one request, which outlive their object and user', async () => {
  const writer = await plinth.as({ grants: { 'dcim.region': ['view', 'add'] } });
  const input = ['north', 'south'].map((name) => ({ name, slug: name }));
  const { body } = await writer.rest('POST', '/api/dcim/regions/', input);
  await plinth.remove('users.user', writer.user.id);
  await plinth.remove('dcim.region', body[0].id);
  const query = `{ changes: object_change_list(params: { action: "create", q: "south" }) {
    related_changes { object_repr user_name } } }`;
  const related_changes = [{ object_repr: 'north', user_name: writer.user.username }];
  expect(await plinth.graphql(query)).toEqual({ changes: [{ related_changes }] });
  const grants = { 'core.objectchange': ['view'], 'dcim.region': { view: { name: 'south' } } };
  const limited = await plinth.as({ grants });
  expect(await limited.graphql(query)).toEqual({ changes: [{ related_changes: [] }] });
});
