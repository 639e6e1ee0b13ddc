import { allModels } from '@plinth/schema';
import { describe, expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';

const plinth = usePlinth({
  env: { PAGINATE_COUNT: '2', MAX_PAGE_SIZE: '3', TRUSTED_PROXIES: '127.0.0.1' },
});

const namesIn = ({ results }) => results.map(({ name }) => name);

async function tenantsIn(group: string, names: string[]) {
  const { id } = await plinth.create('tenancy.tenantgroup', { slug: group });
  for (const name of names) await plinth.create('tenancy.tenant', { name, group: id });
  return `/api/tenancy/tenants/?group=${group}`;
}

it('pages by the default size, and never past the cap', async () => {
  const list = await tenantsIn('paged', ['a', 'b', 'c', 'd']);
  const sizes = ['', '&limit=0', '&limit=99999999999999'].map(
    async (more) => (await plinth.rest('GET', list + more)).body.results.length,
  );
  expect(await Promise.all(sizes)).toEqual([2, 3, 3]);
});

it('walks a list by cursor, to a last page without a link', async () => {
  const first = (
    await plinth.rest('GET', `${await tenantsIn('walked', ['z', 'y', 'x', 'w'])}&start=0`)
  ).body;
  const second = (await plinth.rest('GET', first.next.slice(plinth.url.length))).body;
  expect([namesIn(first), namesIn(second), second.next]).toEqual([['z', 'y'], ['x', 'w'], null]);
});

describe('without a cap', () => {
  const uncapped = usePlinth({ env: { PAGINATE_COUNT: '1', MAX_PAGE_SIZE: '0' } });

  it('gives everything for a limit of 0', async () => {
    for (const name of ['a', 'b']) await uncapped.create('tenancy.tenant', { name });
    expect(namesIn((await uncapped.rest('GET', '/api/tenancy/tenants/?limit=0')).body)).toEqual([
      'a',
      'b',
    ]);
  });
});

it('refuses a change or a deletion over a newer one', async () => {
  const path = `/api/dcim/sites/${(await plinth.create('dcim.site')).id}/`;
  const read = { 'if-match': (await plinth.rest('GET', path)).headers.get('etag')! };
  const first = await plinth.rest('PATCH', path, { facility: 'first' }, read);
  expect(first.status).toBe(200);
  expect((await plinth.rest('PATCH', path, { facility: 'second' }, read)).status).toBe(412);
  expect((await plinth.rest('DELETE', path, undefined, read)).status).toBe(412);
  expect((await plinth.rest('PATCH', path, {}, { 'if-match': '"junk"' })).status).toBe(412);
  expect(
    (await plinth.rest('DELETE', path, undefined, { 'if-match': first.headers.get('etag')! }))
      .status,
  ).toBe(204);
});

it('files the message of a write under the request ID of its answer', async () => {
  const { id } = await plinth.create('dcim.site');
  const { headers } = await plinth.rest('DELETE', `/api/dcim/sites/${id}/`, {
    changelog_message: 'Closed',
  });
  const { body } = await plinth.rest(
    'GET',
    `/api/core/object-changes/?request_id=${headers.get('x-request-id')}`,
  );
  expect(body.results).toMatchObject([{ message: 'Closed', changed_object_id: id }]);
});

it('gives the addresses that a client sees through a proxy', async () => {
  const { id } = await plinth.create('dcim.site');
  const proxied = { 'x-forwarded-proto': 'https', 'x-forwarded-host': 'plinth.example' };
  expect(
    (await plinth.rest('GET', `/api/dcim/sites/${id}`, undefined, proxied)).body,
  ).toMatchObject({
    url: `https://plinth.example/api/dcim/sites/${id}/`,
    display_url: `https://plinth.example/dcim/sites/${id}/`,
  });
});

it('suggests the nearest filter, and ignores those that Ansible invents', async () => {
  expect((await plinth.rest('GET', '/api/dcim/sites/?stauts=active')).body.stauts[0]).toContain(
    'status',
  );
  expect((await plinth.rest('GET', '/api/ipam/ip-addresses/?assigned_object=3')).status).toBe(200);
});

it('reports the problems of a list item by item', async () => {
  const { body } = await plinth.rest('POST', '/api/dcim/regions/', [
    { name: 'fine', slug: 'fine' },
    { name: 'no slug' },
  ]);
  expect(body).toEqual([{}, { slug: [expect.any(String)] }]);
});

it('refuses a caller without permission before it judges the body', async () => {
  const user = await plinth.as({ grants: { 'dcim.rack': ['view'] } });
  expect((await user.rest('POST', '/api/dcim/racks/', { u_height: 'tall' })).status).toBe(403);
  expect((await plinth.rest('POST', '/api/dcim/racks/', '{"name":')).status).toBe(400);
});

it('shows a hidden link as its ID alone', async () => {
  const rack = await plinth.create('dcim.rack');
  const user = await plinth.as({ grants: { 'dcim.rack': ['view'] } });
  expect((await user.rest('GET', `/api/dcim/racks/${rack.id}/`)).body.site).toEqual({
    id: rack.site_id,
  });
});

it('answers the index and the schema without a token, and the status with one', async () => {
  const index = await plinth.anonymous.rest('GET', '/api/');
  expect([index.body.dcim, index.headers.get('api-version')]).toEqual([
    `${plinth.url}/api/dcim/`,
    '4.6',
  ]);
  expect((await plinth.anonymous.rest('GET', '/api/status/')).status).toBe(403);
  expect((await plinth.rest('GET', '/api/status/')).body['netbox-version']).toBe('4.6.5');
});

it('lists the choices of a field in OPTIONS', async () => {
  const { body } = await plinth.rest('OPTIONS', '/api/dcim/sites/');
  expect(body.actions.POST.status.choices).toContainEqual({
    value: 'active',
    display_name: 'Active',
  });
});

it('describes every type in an OpenAPI document whose references all resolve', async () => {
  const { body } = await plinth.anonymous.rest('GET', '/api/schema/?format=json');
  expect(
    allModels()
      .filter(({ rest }) => rest && !body.paths[rest.path]?.get)
      .map(({ key }) => key),
  ).toEqual([]);
  const referred = new Set(JSON.stringify(body).match(/(?<=#\/components\/schemas\/)\w+/g));
  expect([...referred].filter((name) => !body.components.schemas[name])).toEqual([]);
  const ids = Object.values<any>(body.paths).flatMap((path) =>
    Object.values<any>(path).map((operation) => operation.operationId),
  );
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
  expect(body.paths['/api/dcim/devices/'].get.parameters.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['site', 'name__ic', 'has_primary_ip']),
  );
  const { requestBody, responses, security } = body.paths['/api/v1/auth/token'].post;
  const signedIn = await plinth.anonymous.rest('POST', '/api/v1/auth/token', plinth.admin);
  expect([security, Object.keys(requestBody.content)[0]]).toEqual([
    [],
    'application/x-www-form-urlencoded',
  ]);
  expect(Object.keys(responses[200].content['application/json'].schema.properties)).toEqual(
    Object.keys(signedIn.body),
  );
});
