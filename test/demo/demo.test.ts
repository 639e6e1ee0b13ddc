import { loadDemo } from '@plinth/gateway';
import { beforeAll, expect, it } from 'vitest';
import { examplesIn } from '../docs/examples.ts';
import { exchangeAs } from '../exchange/operations.ts';
import { usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

beforeAll(() => loadDemo(plinth.system()));

it('records sites, devices, circuits and machines', async () => {
  // Plugins add sites of their own, outside these groups.
  const groups = '["data-centres", "offices"]';
  expect(
    await plinth.graphql(`{ site_count(params: { group: ${groups} })
      device_count(params: { site_group: ${groups} }) circuit_count virtual_machine_count }`),
  ).toEqual({
    site_count: 7,
    device_count: 104,
    circuit_count: 7,
    virtual_machine_count: 30,
  });
});

it.each([
  ['ams-leaf04', 'Ethernet50', 'ams-spine02', 'Ethernet4'],
  ['ams-rtr02', 'xe-0/1/1', 'chi-rtr02', 'xe-0/1/1'],
])(
  'connects %s %s to %s %s through what lies between',
  async (device, name, farDevice, farName) => {
    const { body } = await plinth.rest(
      'GET',
      `/api/dcim/interfaces/?device=${device}&name=${name}`,
    );
    expect(body.results[0].connected_endpoints).toMatchObject([
      { name: farName, device: { name: farDevice } },
    ]);
  },
);

it('leaves no power supply unplugged', async () => {
  const count = async (cabled) =>
    (await plinth.rest('GET', `/api/dcim/power-ports/?cabled=${cabled}&limit=1`)).body.count;
  expect([await count(true), await count(false)]).toEqual([160, 0]);
});

it('refuses a database that holds a network', async () => {
  await expect(loadDemo(plinth.system())).rejects.toThrow('needs an empty database');
});

it("fits the manual's examples", async () => {
  const tried = async (page: string) => {
    const [query] = examplesIn(page);
    const headers = { 'x-dry-run': 'true' };
    const { body } = await plinth.rest('POST', '/graphql/', { query }, headers);
    expect(body.errors).toBeUndefined();
    return body;
  };
  expect((await tried('search.md')).data.search[0].display).toMatch(/^ams-leaf/);
  expect((await tried('addressing.md')).extensions.dry_run).toMatchObject({ created: 1 });
  expect((await tried('writes.md')).extensions.dry_run).toMatchObject({ created: 0, updated: 1 });
  const plan = await exchangeAs(plinth).apply(examplesIn('apply.md', 'yaml')[0], { dry_run: true });
  expect(plan.changes).toContainEqual(expect.objectContaining({ object_type: 'dcim.cable' }));
});
