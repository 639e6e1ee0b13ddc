import { describe, expect, it, vi } from 'vitest';
import { usePlinth } from '../harness/index.ts';

const FORWARDED = { 'x-forwarded-host': 'plinth.example.com', 'x-forwarded-proto': 'https' };

describe('a server without proxies', () => {
  const lines: string[] = [];
  const plinth = usePlinth({
    env: { LOG_LEVEL: 'info' },
    logTo: { write: (line) => lines.push(line) },
  });

  it.each(['/healthz', '/readyz'])('answers %s whatever the credentials', async (path) => {
    const answer = await plinth.rest('GET', path, undefined, { authorization: 'Token wrong' });
    expect(answer).toMatchObject({ status: 200, body: { status: 'ok' } });
  });

  it('logs a request under its ID, without the values of its query', async () => {
    const { headers } = await plinth.rest('GET', '/api/dcim/sites/?name=hunter2&limit=1');
    const id = headers.get('x-request-id')!;
    const line = await vi.waitUntil(() => lines.find((text) => text.includes(id)));
    expect(JSON.parse(line)).toMatchObject({
      request_id: id,
      user: 'admin',
      url: '/api/dcim/sites/?name=…&limit=…',
      status: 200,
    });
  });

  it('ignores forwarding headers', async () => {
    const site = await plinth.create('dcim.site');
    const { body } = await plinth.rest('GET', `/api/dcim/sites/${site.id}/`, undefined, FORWARDED);
    expect(body.url).toBe(`${plinth.url}/api/dcim/sites/${site.id}/`);
  });

  it('serves a limited user only what they were granted', async () => {
    const [mine] = [await plinth.create('dcim.site'), await plinth.create('dcim.site')];
    const user = await plinth.as({ grants: { 'dcim.site': { view: { id: mine.id } } } });
    expect(await user.graphql('{ site_list { name } }')).toEqual({
      site_list: [{ name: mine.name }],
    });
  });
});

describe('a server behind a trusted proxy', () => {
  const plinth = usePlinth({ env: { TRUSTED_PROXIES: '127.0.0.0/8' } });

  it('gives addresses as the client sees them', async () => {
    const site = await plinth.create('dcim.site');
    const { body } = await plinth.rest('GET', `/api/dcim/sites/${site.id}/`, undefined, FORWARDED);
    expect(body.url).toBe(`https://plinth.example.com/api/dcim/sites/${site.id}/`);
  });

  it('is alive but not ready without its database', async () => {
    await plinth.runtime.db.close();
    expect((await plinth.anonymous.rest('GET', '/healthz')).status).toBe(200);
    expect((await plinth.anonymous.rest('GET', '/readyz')).status).toBe(503);
  });
});
