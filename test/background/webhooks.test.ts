import { defineEvent } from '@plinth/kit';
import { modelOf, notificationEventTypes } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { usePlinth } from '../harness/index.ts';
import { SAMPLE_PLAINTEXT } from '../harness/session-keys.ts';
import { certificateIn, receiver, ruleFor, useFolder } from './receiver.ts';
import { settled, until } from './waiting.ts';

const folder = useFolder();
const plinth = usePlinth({
  env: { WEBHOOK_NETWORKS: '127.0.0.1', RQ_RETRY_MAX: '1', RQ_RETRY_INTERVAL: '0' },
});

async function watch(
  type: string,
  { rule = {}, hook = {}, to }: { rule?: object; hook?: object; to?: { url: string } } = {},
) {
  const target = await receiver();
  const webhook = await plinth.create('extras.webhook', {
    payload_url: (to ?? target).url,
    ...hook,
  });
  const { id } = await plinth.create('extras.eventrule', ruleFor(webhook, type, rule));
  onTestFinished(() => plinth.remove('extras.eventrule', id));
  const received = () => settled(plinth).then(() => target.requests);
  return {
    url: target.url,
    webhook,
    received,
    bodies: async () => (await received()).map(({ json }) => json),
    async deliveries() {
      await settled(plinth);
      const path = `/api/core/background-tasks/?webhook_id=${webhook.id}`;
      return (await plinth.rest('GET', path)).body.results;
    },
  };
}

describe('events', () => {
  it('posts the creation of a prefix once', async () => {
    const { received } = await watch('ipam.prefix');
    const made = await plinth.rest('POST', '/api/ipam/prefixes/', { prefix: '192.0.2.0/24' });
    const request_id = made.headers.get('x-request-id');
    expect(await received()).toMatchObject([{ method: 'POST' }]);
    expect((await received())[0]!.json).toEqual({
      event: 'created',
      timestamp: expect.stringMatching(/\+00:00$/),
      object_type: 'ipam.prefix',
      model: 'prefix',
      username: 'admin',
      request_id,
      request: { id: request_id, method: 'POST', path: '/api/ipam/prefixes/', user: 'admin' },
      data: made.body,
      snapshots: { prechange: null, postchange: expect.objectContaining({ status: 'active' }) },
    });
  });

  it('gives the state before as bare values, and the object in its REST form', async () => {
    const site = await plinth.create('dcim.site', { status: 'planned' });
    const { bodies } = await watch('dcim.site', {
      rule: { action_data: { team: 'noc', name: 'x' } },
    });
    await plinth.update('dcim.site', site.id, { status: 'active' });
    expect(await bodies()).toMatchObject([
      {
        event: 'updated',
        snapshots: { prechange: { status: 'planned' } },
        data: { status: { value: 'active' }, team: 'noc', name: site.name },
      },
    ]);
  });

  it('gives the last state of what a cascade deletes', async () => {
    const port = await plinth.create('dcim.interface');
    const { body } = await plinth.rest('GET', `/api/dcim/interfaces/${port.id}/`);
    const { bodies } = await watch('dcim.interface');
    await plinth.remove('dcim.device', port.device_id);
    expect(await bodies()).toMatchObject([
      { event: 'deleted', data: body, snapshots: { postchange: null } },
    ]);
  });

  it('sends nothing for a disabled rule or a rolled-back bulk edit', async () => {
    const [a, b] = [await plinth.create('dcim.site'), await plinth.create('dcim.site')];
    const [disabled, enabled] = [
      await watch('dcim.region', { rule: { enabled: false } }),
      await watch('dcim.site'),
    ];
    await plinth.create('dcim.region');
    const edit = [a, b].map(({ id }) => ({ id, name: 'Twin' }));
    expect((await plinth.rest('PATCH', '/api/dcim/sites/', edit)).status).toBe(400);
    expect([await disabled.received(), await enabled.received()]).toEqual([[], []]);
  });

  it('gives one event per object and request', async () => {
    const ids = [];
    for (const serial of 'abc') ids.push((await plinth.create('dcim.device', { serial })).id);
    const { bodies } = await watch('dcim.device');
    await plinth.graphql(`mutation {
      a: device_update(input: [{ id: ${ids[0]}, serial: "first" }]) { id }
      b: device_update(input: [{ id: ${ids[0]}, serial: "last" }]) { id } }`);
    expect(await bodies()).toMatchObject([
      { snapshots: { prechange: { serial: 'a' }, postchange: { serial: 'last' } } },
    ]);
    const edit = ids.map((id) => ({ id, serial: 'same' }));
    const { headers } = await plinth.rest('PATCH', '/api/dcim/devices/', edit);
    const requests = (await bodies()).slice(1).map(({ request_id }) => request_id);
    expect(requests).toEqual(Array(3).fill(headers.get('x-request-id')));
  });

  it('takes creating then updating as a creation, and anything then deleting as a deletion', async () => {
    const old = await plinth.create('tenancy.tenant');
    const { bodies } = await watch('tenancy.tenant');
    await plinth.graphql(`mutation {
      a: tenant_create(input: [{ name: "New", slug: "new" }]) { id }
      b: tenant_upsert(input: [{ slug: "new", description: "later" }, { id: ${old.id}, description: "x" }]) { id }
      c: tenant_delete(ids: [${old.id}]) }`);
    expect((await bodies()).sort((a, b) => a.event.localeCompare(b.event))).toMatchObject([
      { event: 'created', data: { description: 'later' }, snapshots: { prechange: null } },
      { event: 'deleted', snapshots: { prechange: { description: '' }, postchange: null } },
    ]);
  });

  it("sends a plugin's own event, with its values", async () => {
    const raise = defineEvent('site_flooded', 'Site flooded');
    onTestFinished(() => void (notificationEventTypes.options as unknown as unknown[]).pop());
    const { bodies } = await watch('dcim.site', { rule: { event_types: ['site_flooded'] } });
    const { id } = await plinth.create('dcim.site');
    await raise(plinth.system(), { model: modelOf('dcim.site'), ids: [id], values: { depth: 2 } });
    const [body] = await bodies();
    expect(body).toMatchObject({ event: 'site_flooded', data: { id }, context: { depth: 2 } });
    expect(body).not.toHaveProperty('request');
  });

  it("never carries a secret's value", async () => {
    const { received } = await watch('secrets.secret');
    const secret = await plinth.create('secrets.secret');
    await plinth.update('secrets.secret', secret.id, { name: 'b', plaintext: SAMPLE_PLAINTEXT });
    expect(await received()).toHaveLength(2);
    const stored = await plinth.runtime.db.rows(sql`select input, request from core_task`);
    expect(JSON.stringify([await received(), stored])).not.toContain(SAMPLE_PLAINTEXT);
  });
});

describe('conditions', () => {
  it('compares numbers', async () => {
    const conditions = { attr: 'vid', op: 'gte', value: 300 };
    const { bodies } = await watch('ipam.vlan', { rule: { conditions } });
    for (const vid of [299, 300]) await plinth.create('ipam.vlan', { vid });
    expect(await bodies()).toMatchObject([{ data: { vid: 300 } }]);
  });

  it('collects a key from a list, and wants a whole item', async () => {
    for (const slug of ['core', 'pci', 'pci-old']) await plinth.create('extras.tag', { slug });
    const conditions = { attr: 'tags.slug', op: 'contains', value: 'pci' };
    const { bodies } = await watch('dcim.site', { rule: { conditions } });
    await plinth.create('dcim.site', { tags: [{ slug: 'pci-old' }] });
    const { id } = await plinth.create('dcim.site', { tags: [{ slug: 'core' }, { slug: 'pci' }] });
    expect(await bodies()).toMatchObject([{ data: { id } }]);
  });

  it('matches a pattern from the first character', async () => {
    const conditions = { attr: 'name', op: 'regex', value: 'sw' };
    const { bodies } = await watch('dcim.site', { rule: { conditions } });
    for (const name of ['core-sw', 'sw-01']) await plinth.create('dcim.site', { name });
    expect(await bodies()).toMatchObject([{ data: { name: 'sw-01' } }]);
  });

  it('does not fire on a missing path, even negated, unless the result is known before', async () => {
    const missing = { attr: 'tenant.slug', value: 'x', negate: true };
    const active = { attr: 'status.value', op: 'in', value: ['active'] };
    const broken = await watch('dcim.site', { rule: { conditions: missing } });
    const decided = await watch('dcim.site', { rule: { conditions: { or: [active, missing] } } });
    const { id } = await plinth.create('dcim.site');
    expect(await broken.bodies()).toEqual([]);
    expect(await decided.bodies()).toMatchObject([{ data: { id } }]);
  });

  it.each([
    ['conditions', { conditions: { attr: 'vid', op: 'gt', value: '9' } }],
    ['conditions', { conditions: { attr: 'vid' } }],
    ['conditions', { conditions: { attr: 'vid', value: 1, colour: 'red' } }],
    ['conditions', { conditions: { and: [{ attr: 'name', op: 'regex', value: '(' }] } }],
    ['event_types', { event_types: [] }],
    ['action_data', { action_data: [1] }],
    ['action_object_type', { action_type: 'script' }],
  ])('refuses bad %s: %j', async (field, rule) => {
    await expect(plinth.create('extras.eventrule', rule)).rejects.toNameField(field);
  });
});

describe('deliveries', () => {
  it('signs the body only where there is a secret', async () => {
    const signed = await watch('dcim.region', { hook: { secret: 'k3y', body_template: 'ping' } });
    const plain = await watch('dcim.region');
    await plinth.create('dcim.region');
    const [{ headers }] = (await signed.received()) as any;
    expect(headers['x-hook-signature']).toMatch(/^b32e535573776aea[\da-f]{112}$/);
    expect((await plain.received())[0]!.headers).not.toHaveProperty('x-hook-signature');
  });

  it('renders the URL, headers and body, unescaped and with header_safe', async () => {
    const target = await receiver();
    const hook = {
      payload_url: `${target.url}{{ data['slug'] }}`,
      http_method: 'PUT',
      additional_headers: 'X-Note: {{ data.comments | header_safe }}',
      body_template: '{"comments": {{ data.comments | tojson }}, "name": "{{ data.name }}"}',
    };
    const { received } = await watch('dcim.site', { hook });
    const fields = { name: 'A&B <1>', comments: 'one\r\nX-Evil: two' };
    await plinth.create('dcim.site', { ...fields, slug: 'a-b' });
    await received();
    const { method, url, headers, json } = target.requests[0]!;
    expect({ method, url, json }).toEqual({ method: 'PUT', url: '/a-b', json: fields });
    const added = Object.keys(headers).filter((name) => name.startsWith('x-'));
    expect(added.sort()).toEqual(['x-hook-delivery', 'x-note']);
  });

  it('retries, fails and is requeued under one ID, while the change stays', async () => {
    let status = 500;
    const to = await receiver((response) => response.writeHead(status).end('Busy'));
    const { deliveries } = await watch('dcim.region', { to });
    const region = await plinth.create('dcim.region');
    const [failed] = await deliveries();
    expect(failed).toMatchObject({ status: 'failed', attempts: 2 });
    expect(failed.error).toBe('The receiver answered 500. Busy');
    expect(await plinth.stored('dcim.region', region.id)).toBeDefined();

    status = 204;
    const path = `/api/core/background-tasks/${failed.id}/requeue/`;
    expect((await (await plinth.as()).rest('POST', path)).status).toBe(403);
    expect((await plinth.rest('POST', path)).status).toBe(200);
    expect(await deliveries()).toMatchObject([{ status: 'finished', error: '' }]);
    const ids = to.requests.map(({ headers }) => headers['x-hook-delivery']);
    expect(ids).toEqual(Array(3).fill(failed.id));
    expect((await plinth.rest('POST', path)).status).toBe(409);
  });

  it('answers the change while the receiver has not, and can be stopped', async () => {
    const to = await receiver(() => {});
    const { deliveries } = await watch('dcim.region', { to });
    await plinth.create('dcim.region');
    const { headers } = await until(() => to.requests[0]);
    await plinth.rest('POST', `/api/core/background-tasks/${headers['x-hook-delivery']}/stop/`);
    expect(await deliveries()).toMatchObject([{ status: 'cancelled' }]);
  });

  it('verifies the certificate against the CA file, or not at all', async () => {
    const { path, tls } = await certificateIn(folder);
    const to = await receiver(undefined, tls);
    const hooks = [];
    for (const hook of [{}, { ca_file_path: path }, { ssl_verification: false }])
      hooks.push(await watch('dcim.region', { to, hook }));
    await plinth.create('dcim.region');
    expect(await Promise.all(hooks.map(({ deliveries }) => deliveries()))).toMatchObject([
      [{ status: 'failed', error: expect.stringContaining('self-signed') }],
      [{ status: 'finished' }],
      [{ status: 'finished' }],
    ]);
  });

  it.each([
    ['{{ data.name }}', /not an http or https/],
    ['http://127.0.0.1:1/{{ data.name.nothing() }}', /^payload_url: .*nothing/],
    ['http://127.0.0.2:1/', /WEBHOOK_NETWORKS does not let Plinth reach 127.0.0.2/],
  ])('fails for the URL %s', async (payload_url, error) => {
    const { deliveries } = await watch('dcim.region', { hook: { payload_url } });
    await plinth.create('dcim.region');
    expect(await deliveries()).toMatchObject([
      { status: 'failed', error: expect.stringMatching(error) },
    ]);
  });
});
