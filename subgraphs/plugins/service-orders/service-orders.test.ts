import { randomUUID } from 'node:crypto';
import { openRuntime } from '../../../gateway/src/index.ts';
import { findRows, updateObjects } from 'plinth/plugin';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { choose, useBrowser, violations, visit } from '../../../test/browser/harness.ts';
import { usePlinth } from '../../../test/harness/index.ts';
import * as memory from './adapters/memory.ts';
import { newCircuitDetail } from './models/detail.ts';
import { order } from './models/order.ts';

vi.setConfig({ testTimeout: 120_000 });

const [ORDER, PATH] = [order.key, order.rest!.path];
const act = (user, { id }: any, action) => user.rest('POST', `${PATH}${id}/${action}/`);
const read = async (plinth, { id }: any) => (await plinth.rest('GET', `${PATH}${id}/`)).body;
let references = 100_000;

async function newCircuit(plinth, fields = {}) {
  const input = {
    name: 'Link',
    order_type: 'new_circuit',
    bandwidth: '2.5G',
    circuit_reference: `CIR-${++references}`,
    ...fields,
  };
  const types = {
    provider_id: 'circuits.provider',
    circuit_type_id: 'circuits.circuittype',
    location_a_id: 'dcim.site',
    location_b_id: 'dcim.site',
  };
  for (const [field, type] of Object.entries(types))
    input[field] ??= (await plinth.create(type)).id;
  return input as any;
}

async function ended(plinth, row) {
  await expect
    .poll(async () => (await plinth.stored(ORDER, row.id)).status, { timeout: 60_000 })
    .toMatch(/completed|failed/);
  return read(plinth, row);
}

async function carriedOut(plinth, fields, user = plinth) {
  const row = await plinth.create(ORDER, fields);
  await act(user, row, 'submit');
  return ended(plinth, row);
}

describe('without a worker', () => {
  const plinth = usePlinth({ env: { RUN_JOBS: 'false' } });
  const details = () => findRows(plinth.system(), newCircuitDetail);

  it('keeps neither order nor detail for an unknown site', async () => {
    expect(
      await plinth.rest('POST', PATH, await newCircuit(plinth, { location_a_id: 987_654 })),
    ).toNameField('location_a_id');
    expect([await findRows(plinth.system(), order), await details()]).toEqual([[], []]);
  });

  it('normalises the reference, names the ends, and deletes the detail with the order', async () => {
    const [a, b] = [await plinth.create('dcim.site'), await plinth.create('dcim.site')];
    const { body } = await plinth.rest(
      'POST',
      PATH,
      await newCircuit(plinth, {
        circuit_reference: ' cir-004217 ',
        location_a_id: a.id,
        location_b: 'Cellar',
        due_date: '2020-01-01',
      }),
    );
    expect(body).toMatchObject({
      circuit_reference: 'CIR-004217',
      location_a: a.name,
      location_b: 'Cellar',
      status: { value: 'draft' },
      is_overdue: true,
    });
    for (const [field, value] of Object.entries({
      circuit_reference: 'CIR-4217',
      location_b_id: a.id,
      provider_id: null,
      bandwidth: '0G',
      order_type: 'upgrade',
    }))
      expect(await plinth.rest('PATCH', `${PATH}${body.id}/`, { [field]: value })).toNameField(
        field,
      );
    expect(
      (await plinth.rest('PATCH', `${PATH}${body.id}/`, { location_a_id: b.id })).body,
    ).toMatchObject({ location_a: b.name, location_b: 'Cellar' });
    await plinth.remove(ORDER, body.id);
    expect(await details()).toEqual([]);
  });

  it('lets no undo alter what was submitted', async () => {
    const row = await plinth.create(ORDER, await newCircuit(plinth));
    const edit = await plinth.rest('PATCH', `${PATH}${row.id}/`, {
      circuit_reference: 'CIR-999999',
    });
    for (const { headers } of [edit, await act(plinth, row, 'submit')])
      await expect(
        plinth.graphql(
          `mutation { undo(request_id: "${headers.get('x-request-id')}") { __typename } }`,
        ),
      ).rejects.toThrow(/cannot be edited/);
  });

  it('needs a circuit that the writer may view for an upgrade', async () => {
    await expect(plinth.create(ORDER, { circuit_id: null })).rejects.toNameField('circuit_id');
    await expect(
      (await plinth.as({ grants: { [ORDER]: ['view', 'add'] } })).create(ORDER),
    ).rejects.toNameField('circuit_id');
  });

  it('submits once, then allows only cancelling', async () => {
    const row = await plinth.create(ORDER);
    expect(
      (await act(await plinth.as({ grants: { [ORDER]: ['view'] } }), row, 'submit')).status,
    ).toBe(403);
    expect((await act(plinth, row, 'submit')).body).toMatchObject({
      status: { value: 'submitted' },
      submitted_at: expect.any(String),
      can_submit: false,
      can_cancel: true,
    });
    expect(await act(plinth, row, 'submit')).toMatchObject({
      status: 400,
      body: { status: [expect.stringContaining('is submitted')] },
    });
    await expect(plinth.update(ORDER, row.id, { name: 'Other' })).rejects.toNameField('status');
    await expect(plinth.remove(ORDER, row.id)).rejects.toThrow(/cannot be deleted/);
    const count = async (query) =>
      (await plinth.rest('GET', `${PATH}?id=${row.id}&${query}`)).body.count;
    expect([await count('pending_provisioning=true'), await count('active=true')]).toEqual([1, 1]);
    expect((await act(plinth, row, 'cancel')).body.status.value).toBe('cancelled');
    expect([await count('pending_provisioning=true'), await count('active=true')]).toEqual([0, 0]);
  });

  it.for([
    ['/missing/adapter.js#circuits', 'adapter.js'],
    ['node:os#constants', 'lacks exists'],
  ])('does not start with the adapter %s', async ([value, cause]) => {
    const starting = openRuntime({
      environment: { ...plinth.environment, CIRCUIT_ADAPTER: value! },
    });
    await expect(starting).rejects.toThrow(new RegExp(`CIRCUIT_ADAPTER: "${value}".*${cause}`));
  });
});

describe('with a worker', () => {
  const plinth = usePlinth();
  const list = async (path) => (await plinth.rest('GET', `/api/${path}`)).body.results;
  const force = (inputs) =>
    updateObjects(plinth.system(), order, inputs, { trusted: true, skip: ['rule'] });

  it('makes one circuit, however many jobs run, and outlives it', async () => {
    const input = await newCircuit(plinth);
    const row = await plinth.create(ORDER, input);
    await force([{ id: row.id, status: 'submitted', submitted_by_id: 1 }]);
    const jobs = await Promise.all(
      [1, 2, 3].map(async () => (await plinth.graphql('mutation { id: service_order_sync }')).id),
    );
    const counts = () =>
      Promise.all(
        jobs.map(async (id) => ((await plinth.stored('core.job', id))!.data as any)?.completed),
      );
    await expect.poll(async () => (await counts()).sort(), { timeout: 60_000 }).toEqual([0, 0, 1]);
    const { circuit_id, ...done } = await read(plinth, row);
    expect(done).toMatchObject({
      status: { value: 'completed' },
      completed_at: expect.any(String),
      circuit_display: input.circuit_reference,
    });
    expect(await list(`circuits/circuits/?provider_id=${input.provider_id}`)).toMatchObject([
      { id: circuit_id, commit_rate: 2_500_000, status: { value: 'active' } },
    ]);
    expect(await list(`circuits/circuit-terminations/?circuit_id=${circuit_id}`)).toMatchObject([
      { term_side: 'A', termination_id: input.location_a_id },
      { term_side: 'Z', termination_id: input.location_b_id },
    ]);
    expect(await act(plinth, row, 'cancel')).toNameField('status');
    await plinth.remove('circuits.circuit', circuit_id);
    expect(await read(plinth, row)).toMatchObject({ circuit_id, circuit_display: null });
  });

  it.for([
    ['10G', 'completed', 10_000_000],
    ['500M', 'failed', 1_000_000],
  ])('upgrades 1G to %s: %s', async ([bandwidth, value, commit_rate]) => {
    const { id } = await plinth.create('circuits.circuit', { commit_rate: 1_000_000 });
    expect((await carriedOut(plinth, { bandwidth, circuit_id: id })).status.value).toBe(value);
    expect(await plinth.stored('circuits.circuit', id)).toMatchObject({ commit_rate });
  });

  it('goes on after an order that fails, and fails one whose job died', async () => {
    const [shared, rows] = [await newCircuit(plinth), [] as any[]];
    await plinth.create('circuits.circuit', { provider: shared.provider_id, cid: 'CIR-000002' });
    for (const n of [1, 2, 3, 4])
      rows.push(await plinth.create(ORDER, { ...shared, circuit_reference: `CIR-00000${n}` }));
    await force(
      rows.map(({ id }, place) => ({
        id,
        submitted_by_id: 1,
        ...(place < 3
          ? { status: 'submitted' }
          : { status: 'provisioning', claimed_by: randomUUID() }),
      })),
    );
    await plinth.graphql('mutation { service_order_sync }');
    const outcomes = await Promise.all(rows.map((row) => ended(plinth, row)));
    expect(outcomes.map(({ status, error }) => [status.value, !!error])).toEqual([
      ['completed', false],
      ['failed', true],
      ['completed', false],
      ['failed', true],
    ]);
  });

  it('acts as the submitter, and undoes what they could only begin', async () => {
    const grants = {
      [ORDER]: ['view', 'change'],
      'circuits.circuit': ['view', 'add'],
      'circuits.provider': ['view'],
      'circuits.circuittype': ['view'],
      'dcim.site': ['view'],
    };
    const input = await newCircuit(plinth);
    const failed = await carriedOut(plinth, input, (await plinth.as({ grants })) as any);
    expect(failed).toMatchObject({
      status: { value: 'failed' },
      circuit_id: null,
      error: expect.stringContaining('termination'),
    });
    expect(await list(`circuits/circuits/?provider_id=${input.provider_id}`)).toEqual([]);
    const able = await plinth.as({ grants: { ...grants, 'circuits.circuittermination': ['add'] } });
    await act(able, failed, 'submit');
    const { circuit_id, error } = await ended(plinth, failed);
    expect(error).toBe('');
    expect(
      await list(
        `core/object-changes/?changed_object_type=circuits.circuit&changed_object_id=${circuit_id}&action=create`,
      ),
    ).toMatchObject([{ user_name: able.user.username }]);
  });

  describe('the console', () => {
    const browser = useBrowser(plinth);

    it('creates and submits an upgrade', async () => {
      await plinth.create('circuits.circuit', { cid: 'SLOW-1' });
      const page = await browser.open();
      await visit(
        page,
        '/plugins/service-orders/orders/add/?order_type=upgrade&name=Faster&bandwidth=1G',
      );
      await choose(page, 'Circuit ID', 'SLOW-1');
      expect(
        await page.getByRole('main').getByRole('heading', { level: 2 }).allTextContents(),
      ).toEqual(['Order', 'References']);
      expect(await violations(page)).toEqual([]);
      await page.getByRole('button', { name: 'Create', exact: true }).click();
      await page.getByRole('button', { name: 'Submit' }).click();
      await page.getByText('Completed', { exact: true }).first().waitFor();
      await page.getByRole('link', { name: 'SLOW-1' }).waitFor();
    });
  });
});

describe('with the memory adapters', () => {
  const plinth = usePlinth({
    env: { CIRCUIT_ADAPTER: 'memory', LOCATION_ADAPTER: 'memory', NOTIFICATION_ADAPTER: 'memory' },
  });
  const input = () =>
    newCircuit(plinth, { provider_id: 1, circuit_type_id: 1, location_a_id: 1, location_b_id: 2 });
  beforeEach(() => Object.values(memory).forEach((adapter) => adapter.reset()));

  it('completes and announces an order without a circuit in Plinth', async () => {
    const done = await carriedOut(plinth, await input());
    expect(done).toMatchObject({
      status: { value: 'completed' },
      circuit_id: 1,
      location_b: 'Site 2',
    });
    expect(memory.circuits.made).toMatchObject([{ kbps: 2_500_000 }]);
    await expect
      .poll(() => memory.notifications.announced, { timeout: 60_000 })
      .toMatchObject([{ id: done.id, status: 'completed' }]);
    expect((await plinth.rest('GET', '/api/circuits/circuits/')).body.count).toBe(0);
  });

  it('only logs a notification that fails', async () => {
    Object.freeze(memory.notifications.announced);
    expect((await carriedOut(plinth, await input())).status.value).toBe('completed');
    const jobs = async () =>
      JSON.stringify((await plinth.rest('GET', '/api/core/jobs/?status=completed')).body);
    await expect.poll(jobs, { timeout: 60_000 }).toContain('could not be announced');
  });
});
