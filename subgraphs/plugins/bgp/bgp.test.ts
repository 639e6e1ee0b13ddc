import { beforeAll, describe, expect, it } from 'vitest';
import { settled, useBrowser, violations, visit } from '../../../test/browser/harness.ts';
import { usePlinth } from '../../../test/harness/index.ts';

const PEERING = 'bgp_peering.bgppeering';
const PATH = '/api/plugins/bgp-peering/bgppeering/';
const plinth = usePlinth();
const made: Record<string, any> = {};

beforeAll(async () => {
  const [osl, rix] = [
    await plinth.create('dcim.site', { slug: 'osl' }),
    await plinth.create('dcim.site', { slug: 'rix' }),
  ];
  for (const [letter, site, name, local_as, remote_as, peer_name, description] of [
    ['A', osl.id, 'edge1', 64500, 64510, 'Fjord Transit', 'Main uplink'],
    ['B', osl.id, 'edge2', 64500, 64511, 'Polar IX', 'Backup for transit'],
    ['C', rix.id, 'edge3', 64501, 64510, 'Fjord Transit', ''],
  ]) {
    const device = (await plinth.create('dcim.device', { site, name })).id;
    made[letter] = await plinth.create(PEERING, {
      site,
      device,
      local_as,
      remote_as,
      peer_name,
      description,
    });
  }
});

it.for([
  ['q=TRANSIT', 'ABC'],
  ['q=backup', 'B'],
  ['q=%20%20', 'ABC'],
  ['peer_name=transit', 'AC'],
  ['remote_as=64510', 'AC'],
  ['remote_as=6451', ''],
  ['local_as=64501', 'C'],
  ['site=osl&remote_as=64510', 'A'],
  ['device=edge1&device=edge3', 'AC'],
])('finds by %s: %s', async ([query, letters]) => {
  const ours = (rows) =>
    Object.keys(made)
      .filter((letter) => rows.some(({ id }) => Number(id) === made[letter].id))
      .join('');
  expect(ours((await plinth.rest('GET', `${PATH}?${query}`)).body.results)).toBe(letters);
  const given = new URLSearchParams(query);
  const params = Object.fromEntries([...given.keys()].map((name) => [name, given.getAll(name)]));
  const { rows } = await plinth.graphql(
    'query ($params: JSON) { rows: bgp_peering_list(params: $params) { id } }',
    { params },
  );
  expect(ours(rows)).toBe(letters);
});

it('refuses an AS filter that is no integer', async () => {
  expect(await plinth.rest('GET', `${PATH}?remote_as=many`)).toNameField('remote_as');
});

it('is displayed by its device and remote AS, and protects its local end', async () => {
  expect((await plinth.rest('GET', `${PATH}${made.A.id}/`)).body.display).toBe('edge1:64510');
  await expect(plinth.remove('dcim.device', made.A.device_id)).rejects.toMatchObject({
    code: 'CONFLICT',
  });
  await expect(plinth.remove('ipam.ipaddress', made.A.local_ip_id)).rejects.toMatchObject({
    code: 'CONFLICT',
  });
});

it('outlives its site', async () => {
  const site = await plinth.create('dcim.site');
  const { id } = await plinth.create(PEERING, { site: site.id });
  await plinth.remove('dcim.site', site.id);
  expect(await plinth.stored(PEERING, id)).toMatchObject({ site_id: null });
});

it('keeps 32-bit AS numbers, and refuses others', async () => {
  const { body } = await plinth.rest(
    'POST',
    PATH,
    await plinth.sample(PEERING, { remote_as: 4294967295, remote_ip: '192.0.2.9' }),
  );
  expect(body).toMatchObject({ remote_as: 4294967295, remote_ip: '192.0.2.9/32' });
  expect(await plinth.graphql(`{ bgp_peering(id: ${body.id}) { remote_as } }`)).toEqual({
    bgp_peering: { remote_as: 4294967295 },
  });
  for (const remote_as of [0, 4294967296])
    await expect(plinth.update(PEERING, body.id, { remote_as })).rejects.toNameField('remote_as');
});

it('needs two different addresses of one family', async () => {
  const local = await plinth.create('ipam.ipaddress', { address: '198.51.100.2/30' });
  const { id } = await plinth.create(PEERING, { local_ip: local.id, remote_ip: '203.0.113.1/24' });
  for (const remote_ip of ['2001:db8::1/64', '198.51.100.2/32'])
    await expect(plinth.update(PEERING, id, { remote_ip })).rejects.toNameField('remote_ip');
  await expect(
    plinth.update('ipam.ipaddress', local.id, { address: '203.0.113.1/30' }),
  ).rejects.toNameField('address');
});

describe('the list page', () => {
  const browser = useBrowser(plinth);

  it('pages by 25, and keeps its search over a reload', { timeout: 120_000 }, async () => {
    const { count } = (await plinth.rest('GET', PATH)).body;
    await plinth.rest('POST', PATH, Array(26 - count).fill(await plinth.sample(PEERING)));
    const page = await browser.open();
    const rows = (wanted) =>
      expect.poll(() => page.locator('tbody tr').count(), { timeout: 30_000 }).toBe(wanted);
    await visit(page, '/plugins/bgp-peering/');
    await rows(25);
    await page.getByRole('button', { name: 'Next page' }).click();
    await rows(1);
    const panel = page.getByRole('search', { name: 'Peerings' });
    await panel.getByPlaceholder('Search').fill('polar');
    await panel.getByRole('button', { name: 'Apply' }).click();
    await page.reload();
    await page.getByText('Polar IX').waitFor();
    await rows(1);
    expect(await panel.getByPlaceholder('Search').inputValue()).toBe('polar');
    await settled(page);
    expect(await violations(page)).toEqual([]);
    await panel.getByRole('button', { name: 'Clear', exact: true }).click();
    await rows(25);
    expect(await panel.getByPlaceholder('Search').inputValue()).toBe('');
    await page.emulateMedia({ media: 'print' });
    expect(await panel.isVisible()).toBe(false);
  });
});
