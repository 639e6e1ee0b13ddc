import { describe, expect, it } from 'vitest';
import { sql } from 'drizzle-orm';
import { usePlinth } from '../harness/index.ts';

describe('a server with tight limits', () => {
  const plinth = usePlinth({
    env: { STATEMENT_TIMEOUT: '1', MAX_BODY_MB: '1', CORS_ORIGINS: 'https://tools.example' },
  });

  it('names the limit of a body and of a statement', async () => {
    for (const path of ['/api/dcim/sites/', '/api/v1/auth/token', '/graphql/']) {
      const { status, body } = await plinth.rest('POST', path, { comments: 'x'.repeat(2 ** 20) });
      expect([status, JSON.stringify(body)]).toEqual([413, expect.stringContaining('MAX_BODY_MB')]);
    }
    await plinth.runtime.db.transaction(async (db) => {
      await db.rows(sql`lock table dcim_region`);
      expect((await plinth.rest('GET', '/api/dcim/regions/')).body.detail).toContain(
        'STATEMENT_TIMEOUT',
      );
    });
  });

  it('lets the pages of listed origins in, and no others', async () => {
    const preflight = async (origin: string) => {
      const { status, headers } = await plinth.anonymous.rest(
        'OPTIONS',
        '/api/dcim/sites/',
        undefined,
        { origin, 'access-control-request-method': 'PATCH' },
      );
      return [status, headers.get('access-control-allow-origin')];
    };
    expect([
      await preflight('https://tools.example'),
      await preflight('https://other.example'),
    ]).toEqual([
      [204, 'https://tools.example'],
      [204, null],
    ]);
    expect((await plinth.rest('OPTIONS', '/api/dcim/sites/')).body.actions).toHaveProperty('POST');
  });

  it('counts requests by a route that holds no ID', async () => {
    await plinth.rest('GET', `/api/dcim/sites/${(await plinth.create('dcim.site')).id}/`);
    await plinth.rest('GET', '/api/made/up/');
    const { body } = await plinth.anonymous.rest('GET', '/metrics');
    expect(body).toContain(
      'plinth_http_request_duration_seconds_count{method="GET",route="/api/dcim/sites",status="200"} 1',
    );
    expect(body).toMatch(/^plinth_sql_statements_total [1-9]/m);
    expect(body).not.toContain('made');
  });
});

describe('a server in maintenance, with a rate limit', () => {
  const plinth = usePlinth({ env: { MAINTENANCE_MODE: 'true', RATE_LIMIT: '7' } });

  it('reads and signs in but does not write, until the rate is used up', async () => {
    const statusOf = async (method: string, path: string, body?: unknown) =>
      (await plinth.rest(method, path, body)).status;
    expect([
      await statusOf('GET', '/api/dcim/sites/'),
      await statusOf('POST', '/api/dcim/sites/', { name: 'a', slug: 'a' }),
      await statusOf('POST', '/api/v1/first-run/demo'),
      await statusOf('POST', '/api/v1/first-run/backup'),
    ]).toEqual([200, 503, 503, 503]);
    await plinth.anonymous.graphql(
      'mutation ($username: String!, $password: String!) { auth_sign_in(username: $username, password: $password) { access_token } }',
      plinth.admin,
    );
    expect([await statusOf('GET', '/api/'), await statusOf('GET', '/api/')]).toEqual([200, 200]);
    const { status, headers, body } = await plinth.rest('GET', '/api/');
    expect([status, headers.has('retry-after'), body.detail]).toEqual([
      429,
      true,
      expect.stringContaining('RATE_LIMIT'),
    ]);
    expect([
      await statusOf('POST', '/graphql/', { query: '{ site_count }' }),
      await statusOf('GET', '/healthz'),
    ]).toEqual([429, 200]);
  });
});
