import { once } from 'node:events';
import { mkdirSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { keepHouse } from '@plinth/automation';
import { holdImages } from '@plinth/kit';
import { sql } from 'drizzle-orm';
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
  const plinth = usePlinth({ env: { RUN_JOBS: 'false' } });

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

  it('removes only the old uploads that no object and no change record has', async () => {
    const { db, dataDir } = plinth.runtime;
    const folder = `images/${'a'.repeat(32)}`;
    const named = (name: string) => SAMPLE_IMAGE.replace(';', `;name=${name}.png;`);
    const attach = (name: string) =>
      plinth.create('extras.imageattachment', { image: named(name) });
    const [held, undoable, forgotten] = [
      await attach('held'),
      await attach('undoable'),
      await attach('forgotten'),
    ];
    const deletion = await plinth.rest('DELETE', `/api/extras/image-attachments/${undoable.id}/`);
    await plinth.remove('extras.imageattachment', forgotten.id);
    await db.rows(sql`delete from core_objectchange where changed_object_type = 'extras.imageattachment'
      and changed_object_id <> ${undoable.id}`);
    await db.rows(sql`create table switched_off_thing as
      select 1 as id, ${`${folder}/off.png`}::text as picture`);
    const others = [`${folder}/off.png`, 'images/copied.png', `${folder}/new.png`];
    for (const path of others.map((one) => join(dataDir, 'media', one))) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, PNG);
    }
    for (const path of [held.image, undoable.image, forgotten.image, ...others.slice(0, 2)])
      utimesSync(join(dataDir, 'media', path), 0, 0);
    const files = () => readdirSync(join(dataDir, 'media'), { recursive: true });
    const before = files();

    await db.transaction(async (upload) => {
      await holdImages(upload);
      expect((await keepHouse(plinth.system())).images).toBe(0);
    });
    expect((await keepHouse(plinth.system())).images).toBe(1);
    expect(files()).toEqual(before.filter((path) => path !== forgotten.image));
    await plinth.graphql(
      `mutation { undo(request_id: "${deletion.headers.get('x-request-id')}") { __typename } }`,
    );
    expect((await download(plinth, `${plinth.url}/media/${undoable.image}`)).status).toBe(200);
  });
});

describe('in a bucket', async () => {
  const objects = new Map<string, Buffer>();
  let refusing = false;
  const pageAt = (at: number) => `<?xml version="1.0" encoding="UTF-8"?>
    <ListBucketResult xmlns="http://s3.amazonaws.com/doc/2006-03-01/">
      ${at + 1 < objects.size ? `<NextContinuationToken>${at + 1}</NextContinuationToken>` : ''}
      <Contents><Key>${[...objects.keys()][at]?.replace('/plinth/', '')}</Key>
        <LastModified>2020-01-01T00:00:00.000Z</LastModified></Contents>
    </ListBucketResult>`;
  const bucket = createServer(async (request, response) => {
    const signed = /^AWS4-HMAC-SHA256 Credential=tester\/\d{8}\/eu-1\/s3\//.test(
      request.headers.authorization ?? '',
    );
    if (!signed || refusing) return response.writeHead(403).end();
    const query = new URLSearchParams(request.url!.split('?')[1]);
    if (query.has('list-type'))
      return response.end(pageAt(Number(query.get('continuation-token'))));
    if (request.method === 'DELETE')
      return response.writeHead(objects.delete(request.url!) ? 204 : 404).end();
    if (request.method === 'PUT') objects.set(request.url!, await buffer(request));
    response.writeHead(objects.has(request.url!) ? 200 : 404).end(objects.get(request.url!));
  }).listen(0, '127.0.0.1');
  await once(bucket, 'listening');
  afterAll(() => void bucket.close());
  const MEDIA_S3_URL = `http://127.0.0.1:${(bucket.address() as AddressInfo).port}/plinth`;
  const plinth = usePlinth({
    env: {
      RUN_JOBS: 'false',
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
    expect((await keepHouse(plinth.system())).images).toBe(0);
  });

  it('removes an unused upload from any page of its listing', async () => {
    refusing = false;
    objects.clear();
    const { image } = await plinth.create('extras.imageattachment');
    objects.set(`/plinth/images/${'b'.repeat(32)}/unused.png`, PNG);
    await keepHouse(plinth.system());
    expect([...objects.keys()]).toEqual([`/plinth/${image}`]);
  });
});
