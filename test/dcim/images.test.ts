import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { afterAll, describe, expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';
import { SAMPLE_IMAGE } from '../harness/sample-image.ts';

const PNG = Buffer.from(SAMPLE_IMAGE.split(',')[1], 'base64');

function formWith(field: string, bytes: Buffer | string, name: string, more: object = {}) {
  const form = new FormData();
  form.set(field, new Blob([bytes]), name);
  for (const [key, value] of Object.entries(more)) form.set(key, String(value));
  return form;
}

const download = async (client, url: string) =>
  fetch(url, { headers: { authorization: await client.authorization() } });

describe('in the data folder', () => {
  const plinth = usePlinth();

  it('serves an attachment only to those who may view its object', async () => {
    const site = await plinth.create('dcim.site');
    const form = formWith('image', PNG, '../../front door.jpg', {
      object_type: 'dcim.site',
      object_id: site.id,
    });
    const { body } = await plinth.rest('POST', '/api/extras/image-attachments/', form);
    expect(body).toMatchObject({ image_width: 1, image_height: 1, image_size: PNG.length });
    const served = await download(plinth, body.image);
    expect([served.headers.get('content-type'), Buffer.from(await served.arrayBuffer())]).toEqual([
      'image/png',
      PNG,
    ]);
    const outsider = await plinth.as({ grants: { 'extras.imageattachment': ['view'] } });
    expect((await download(outsider, body.image)).status).toBe(404);
    expect((await fetch(body.image)).status).toBe(403);
  });

  it('judges a file by its content, and takes no path', async () => {
    const path = `/api/dcim/device-types/${(await plinth.create('dcim.devicetype')).id}/`;
    expect(
      await plinth.rest('PATCH', path, formWith('front_image', '<svg/>', 'a.png')),
    ).toNameField('front_image');
    expect(await plinth.rest('PATCH', path, { front_image: '../keys/secret-key' })).toNameField(
      'front_image',
    );
  });

  it("shows a type's image in the elevation, and keeps it when it is sent back", async () => {
    const rack = await plinth.create('dcim.rack');
    const device = await plinth.create('dcim.device', {
      site: rack.site_id,
      rack: rack.id,
      position: 1,
      face: 'front',
    });
    const path = `/api/dcim/device-types/${device.device_type_id}/`;
    const { front_image, rear_image } = (
      await plinth.rest('PATCH', path, formWith('front_image', PNG, 'a.png'))
    ).body;
    expect((await plinth.rest('PATCH', path, { front_image, rear_image })).body.front_image).toBe(
      front_image,
    );
    const drawing = async (query: string) =>
      (await plinth.rest('GET', `/api/dcim/racks/${rack.id}/elevation/?render=svg${query}`)).body;
    expect(await drawing('')).toContain(PNG.toString('base64'));
    expect(await drawing('&include_images=false')).not.toContain('<image');
  });
});

describe('in a bucket', async () => {
  const objects = new Map<string, Buffer>();
  let refusing = false;
  const bucket = createServer(async (request, response) => {
    const signed = /^AWS4-HMAC-SHA256 Credential=tester\/\d{8}\/eu-1\/s3\//.test(
      request.headers.authorization ?? '',
    );
    if (!signed || refusing) return response.writeHead(403).end();
    if (request.method === 'PUT') objects.set(request.url!, await buffer(request));
    response.writeHead(objects.has(request.url!) ? 200 : 404).end(objects.get(request.url!));
  }).listen(0, '127.0.0.1');
  await once(bucket, 'listening');
  afterAll(() => void bucket.close());
  const MEDIA_S3_URL = `http://127.0.0.1:${(bucket.address() as AddressInfo).port}/plinth`;
  const plinth = usePlinth({
    env: {
      MEDIA_S3_URL,
      MEDIA_S3_REGION: 'eu-1',
      MEDIA_S3_ACCESS_KEY_ID: 'tester',
      MEDIA_S3_SECRET_ACCESS_KEY: 'secret',
    },
  });

  it('stores and serves an image, and writes nothing when the bucket refuses', async () => {
    const { id } = await plinth.create('dcim.devicetype');
    const upload = (field: string) =>
      plinth.rest('PATCH', `/api/dcim/device-types/${id}/`, formWith(field, PNG, 'a.png'));
    const { body } = await upload('front_image');
    expect([...objects.values()]).toEqual([PNG]);
    expect((await download(plinth, body.front_image)).status).toBe(200);
    refusing = true;
    expect((await upload('rear_image')).status).toBe(503);
    expect((await plinth.stored('dcim.devicetype', id))!.rear_image).toBe('');
  });
});
