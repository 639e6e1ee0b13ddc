import { beforeAll, describe, expect, it } from 'vitest';
import { type Client, type Fields, usePlinth } from '../harness/index.ts';

/** Long lists take shortcuts. Each must give what the plain way gives. */

const plinth = usePlinth();
const devices: Fields[] = [];
const PORTS = 430;
let site: Fields;
let limited: Client;

const PAGE = `query ($params: JSON, $ordering: [String!], $page: OffsetPaginationInput) {
  rows: interface_list(params: $params, ordering: $ordering, pagination: $page) { id device_id name }
}`;

async function list(who: Client, variables: object = {}): Promise<Fields[]> {
  return (await who.graphql(PAGE, variables)).rows;
}

async function countAt(who: Client, path: string) {
  return (await who.rest('GET', `/api/${path}`)).body.count;
}

beforeAll(async () => {
  site = await plinth.create('dcim.site');
  const role = await plinth.create('dcim.devicerole', { slug: 'leaf' });
  const type = await plinth.create('dcim.devicetype');
  const templates = Array.from({ length: PORTS }, (_, port) => ({
    device_type: type.id,
    name: `eth${(port * 7) % PORTS}`,
    type: '1000base-t',
  }));
  await plinth.rest('POST', '/api/dcim/interface-templates/', templates);
  for (const name of ['k', null, 'c', 'j', null, 'a', 'h', 'b', 'g', 'e', 'f', 'd']) {
    const status = name === 'b' || name === 'g' ? 'offline' : 'active';
    const fields = { name, status, site: site.id, role: role.id, device_type: type.id };
    devices.push(await plinth.create('dcim.device', fields));
  }
  limited = await plinth.as({
    grants: { 'dcim.interface': ['view'], 'dcim.device': { view: { status: 'active' } } },
  });
}, 60_000);

describe('a page of interfaces', () => {
  it.each([[[]], [['-device']], [['device', '-name']], [['name']]])(
    'is a slice of the whole list, ordered by %j',
    async (ordering) => {
      for (const who of [plinth, limited]) {
        const whole = await list(who, { ordering });
        expect(whole).toHaveLength(devices.length * PORTS);
        // Within a device, across two, into the hidden ones, and at and past the end.
        for (const offset of [0, 420, 2000, 2149, 2150, 4280, 4400, 5150, 6000]) {
          const page = await list(who, { ordering, page: { offset, limit: 30 } });
          expect(page, `at ${offset}`).toEqual(whole.slice(offset, offset + 30));
        }
      }
    },
  );
});

describe('a filter through links', () => {
  it('sees no hidden object on its way', async () => {
    const counts = (query: string) =>
      Promise.all([plinth, limited].map((who) => countAt(who, `dcim/interfaces/?${query}`)));
    expect(await counts('device=a&device=b')).toEqual([2 * PORTS, PORTS]);
    expect(await counts('device_role=leaf')).toEqual([12 * PORTS, 0]);
    expect(await counts('virtual_chassis_member=b')).toEqual([PORTS, 0]);
    expect(await counts('device_role=spine')).toEqual([0, 0]);
  });

  it('finds the same behind few objects as behind thousands', async () => {
    const ports = await list(plinth);
    const end = ({ id }: Fields) => [{ object_type: 'dcim.interface', object_id: id }];
    const [near, far] = [ports.at(-1)!, ports.at(-2)!];
    await plinth.create('dcim.cable', { a_terminations: end(near), b_terminations: end(far) });
    expect(await countAt(plinth, `dcim/cables/?device_id=${near.device_id}`)).toBe(1);
    expect(await countAt(plinth, `dcim/cables/?device_id=${ports[0]!.device_id}`)).toBe(0);
    expect(await countAt(plinth, `dcim/cables/?site_id=${site.id}`)).toBe(1);
  });

  it('takes hundreds of devices in the same statements as two', async () => {
    const [port] = await list(plinth, { params: { device: 'a' }, page: { limit: 1 } });
    const assigned = { assigned_object_type: 'dcim.interface', assigned_object_id: port!.id };
    await plinth.create('ipam.ipaddress', { address: '192.0.2.1/24', ...assigned });
    const statementsFor = async (names: string[]) => {
      const texts: string[] = [];
      const stop = plinth.runtime.db.observe((text) => texts.push(text));
      const { count } = await plinth
        .graphql('query ($params: JSON) { count: ip_address_count(params: $params) }', {
          params: { device: names },
        })
        .finally(stop);
      expect(count).toBe(1);
      return texts.filter((text) => /dcim_|ipam_/.test(text));
    };
    const others = Array.from({ length: 300 }, (_, index) => `other-${index}`);
    expect(await statementsFor(['a', ...others])).toEqual(await statementsFor(['a', 'b']));
  });
});
