import { describe, expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';

const plinth = usePlinth();

const get = async (path: string) => (await plinth.rest('GET', `/api/${path}`)).body;

describe('REST answers', () => {
  it('name the bay that a child device sits in, within its parent', async () => {
    const [chassis, blade] = await Promise.all([
      plinth.create('dcim.devicetype', { subdevice_role: 'parent' }),
      plinth.create('dcim.devicetype', { subdevice_role: 'child', u_height: 0 }),
    ]);
    const parent = await plinth.create('dcim.device', { device_type: chassis.id });
    const child = await plinth.create('dcim.device', {
      device_type: blade.id,
      site: parent.site_id,
    });
    await plinth.create('dcim.devicebay', {
      device: parent.id,
      name: 'Bay 1',
      installed_device: child.id,
    });

    expect((await get(`dcim/devices/${child.id}/`)).parent_device).toMatchObject({
      id: parent.id,
      device_bay: { name: 'Bay 1' },
    });
    expect((await get(`dcim/devices/${parent.id}/`)).parent_device).toBeNull();
  });

  it('list interfaces by slot, then by type, and those without a slot last', async () => {
    const names = [
      'xe-0/0/2',
      'xe-0/0/10',
      'ge-1/0/0',
      'ge-1/0/0.5',
      'ge-1/7',
      'Loopback0',
      'eth2',
      'eth10',
    ];
    const device = await plinth.create('dcim.device');
    for (const name of names.toReversed())
      await plinth.create('dcim.interface', { device: device.id, name });

    const { results } = await get(`dcim/interfaces/?device_id=${device.id}&fields=name`);
    expect(results).toEqual(names.map((name) => ({ name })));
  });

  it('give the tags of a config context as slugs, and take them so', async () => {
    await plinth.create('extras.tag', { slug: 'edge' });
    const { body } = await plinth.rest('POST', '/api/extras/config-contexts/', {
      name: 'Edge',
      data: { ntp: [], zone: 'dmz' },
      tags: ['edge'],
    });
    expect(body.tags).toEqual(['edge']);
  });
});
