import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { runPlinth, usePlinth } from '../harness/index.ts';
import { NETWORK } from './network.ts';
import { contentsOf, exchangeAs, NOTHING, problemsOf } from './operations.ts';

const plinth = usePlinth();
const { apply } = exchangeAs(plinth);
let [plan, applied, afterPlan]: any[] = [];

beforeAll(async () => {
  plan = await apply(NETWORK, { dry_run: true });
  afterPlan = await contentsOf(plinth);
  applied = await apply(NETWORK, { set: 'lab' });
}, 120_000);

describe('apply', { timeout: 120_000 }, () => {
  it('plans field by field what it then does, and keeps nothing of a plan', () => {
    expect(afterPlan).toEqual([]);
    expect(plan).toMatchObject({ request_id: null, created: applied.created, updated: 0 });
    expect(plan.changes.find(({ display }) => display === 'leaf-1').fields).toEqual(
      expect.arrayContaining([
        { name: 'primary_ip4', before: null, after: '10.0.0.1/24' },
        { name: 'cf_cost', before: null, after: 10 },
      ]),
    );
  });

  it('takes objects in any order, cycles included', async () => {
    const { device_list } = await plinth.graphql(
      `{ device_list(params: {name: ["leaf-1", "leaf-2"]}) { serial primary_ip4 { address } virtual_chassis { master { name } } } }`,
    );
    expect(device_list).toEqual([
      {
        serial: '',
        primary_ip4: { address: '10.0.0.1/24' },
        virtual_chassis: { master: { name: 'leaf-1' } },
      },
      { serial: '010', primary_ip4: null, virtual_chassis: null },
    ]);
    const { body } = await plinth.rest('GET', '/api/dcim/interfaces/?device=leaf-1&name=eth0');
    expect(body.results[0].connected_endpoints[0].device.name).toBe('leaf-2');
  });

  it('changes nothing the second time', async () => {
    expect(await apply(NETWORK, { set: 'lab', prune: true })).toMatchObject({
      ...NOTHING,
      changes: [],
    });
  });

  it('names the line of every problem, and writes nothing', async () => {
    const text = NETWORK.replace('position: 2', 'position: 1').replace(
      'vlan: users',
      'vlan: nobody',
    );
    const problems = await problemsOf(apply(`${text}tenancy.tenant: [{ name: New, slug: new }]`));
    expect(problems).toEqual([
      expect.stringMatching(/^23 position: Another device/),
      expect.stringMatching(/^23 face: /),
      '32 vlan: No VLAN matches "nobody".',
    ]);
    expect((await plinth.graphql('{ tenant_count }')).tenant_count).toBe(0);
  });

  it.each([
    ['dcim.sight: []', /Did you mean "dcim.site"/],
    ['', /It is empty/],
    ['contacts: [{ name: Ada }, { name: Ada }]', /same contact as line 1/],
    [
      'devices: [{ site: Oslo, role: leaf, device_type: X1 }]',
      /Nothing here identifies the device/,
    ],
  ])('refuses %j', async (text, cause) => {
    await expect(apply(text)).rejects.toThrow(cause);
  });

  it('prunes only what the same set created', async () => {
    await plinth.create('tenancy.contact', { name: 'Found' });
    await apply('contacts: [{ name: Other }]', { set: 'other' });
    await apply('contacts: [{ name: Found }, { name: Kept }, { name: Dropped }]', {
      set: 'people',
    });
    const { changes } = await apply('contacts: [{ name: Kept }]', { set: 'people', prune: true });
    expect(changes).toMatchObject([{ action: 'delete', display: 'Dropped' }]);
  });

  it('prunes a cable whose port its successor needs', async () => {
    const moved = NETWORK.replace('device: leaf-2, name: eth0', 'device: leaf-2, name: eth1');
    const { changes } = await apply(moved, { set: 'lab', prune: true, dry_run: true });
    const cables = changes.filter(({ object_type }) => object_type === 'dcim.cable');
    expect(cables.map(({ action }) => action)).toEqual(['delete', 'create']);
  });

  it('prunes a whole network, but no cascade takes what the files hold', async () => {
    const options = { set: 'lab', prune: true, dry_run: true };
    expect((await apply('{}', options)).deleted).toBe(applied.created);
    await expect(apply('interfaces: [{ device: leaf-2, name: br0 }]', options)).rejects.toThrow(
      /Nothing was/,
    );
  });

  it("has only its caller's permissions", async () => {
    const user = await plinth.as({
      grants: { 'tenancy.contact': { view: true, add: { name: 'Mine' } } },
    });
    await expect(exchangeAs(user).apply('contacts: [{ name: Yours }]')).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
    expect((await exchangeAs(user).apply('contacts: [{ name: Mine }]')).created).toBe(1);
  });

  it('runs as a command against a remote server, and is undone on the local database', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'plinth-apply-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'site.yaml'), 'sites: [{ name: Bergen, status: planned }]');
    const { output } = await runPlinth(['apply', folder, '--url', plinth.url], {
      PLINTH_TOKEN: (await plinth.authorization())!,
    });
    expect(output).toContain('~ dcim.site Bergen\n    status: "active" → "planned"');
    const undone = await runPlinth(
      ['undo', /plinth undo (\S+)/.exec(output)![1], '--yes'],
      plinth.environment,
    );
    expect(undone.output).toContain('status: "planned" → "active"');
  });
});

describe('a dry run', () => {
  const sites = async () => (await plinth.graphql('{ site_count }')).site_count;

  it('of GraphQL sees its own earlier mutations, gives the changes and keeps none', async () => {
    const query = `mutation { a: site_create(input: [{name: "Dry", slug: "dry"}]) { name }
      b: rack_create(input: [{name: "R9", site: {slug: "dry"}}]) { site { name } } }`;
    const { body } = await plinth.rest('POST', '/graphql/', {
      query,
      extensions: { dry_run: true },
    });
    expect(body.data.b).toEqual([{ site: { name: 'Dry' } }]);
    expect(body.extensions.dry_run.changes.map(({ display }) => display)).toEqual(['Dry', 'R9']);
    expect(await sites()).toBe(2);
  });

  it('of REST lists cascades, but only those that the caller may view', async () => {
    const before = await contentsOf(plinth);
    const [{ id }] = (await plinth.graphql('{ device_list(params: {name: "leaf-2"}) { id } }'))
      .device_list;
    const user = await plinth.as({
      grants: { 'dcim.device': ['view', 'delete'], 'dcim.interface': { view: { name: 'eth1' } } },
    });
    const { body } = await user.rest('DELETE', `/api/dcim/devices/${id}/`, undefined, {
      'x-dry-run': 'true',
    });
    expect(body).toMatchObject({ status: 204, dry_run: { deleted: 2 } });
    expect(body.dry_run.changes.map(({ display }) => display)).toEqual(['eth1', 'leaf-2']);
    expect(await contentsOf(plinth)).toEqual(before);
  });

  it('is refused, not written, when its flag is misspelt', async () => {
    const answer = await plinth.rest('POST', '/api/dcim/sites/?dry_run=ture', {
      name: 'X',
      slug: 'x',
    });
    expect(answer).toNameField('dry_run');
    expect(await sites()).toBe(2);
  });
});
