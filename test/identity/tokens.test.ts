import { createHmac } from 'node:crypto';
import { openRuntime } from '@plinth/gateway';
import { authenticate, createToken } from '@plinth/identity';
import { systemContext } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { describe, expect, it } from 'vitest';
import { PASSWORD, type Plinth, usePlinth } from '../harness/index.ts';
import { auditOf, presenting } from './callers.ts';

const PEPPERS = { 1: 'a'.repeat(50), 7: 'b'.repeat(50) };

async function issue(plinth: Plinth, fields = {}) {
  const { body } = await plinth.rest('POST', '/api/users/tokens/', { user: 1, ...fields });
  const header = body.key ? `Bearer nbt_${body.key}.${body.token}` : `Token ${body.token}`;
  const status = async (headers = {}) =>
    (await presenting(plinth, header).rest('GET', '/api/dcim/sites/', undefined, headers)).status;
  return { ...body, header, status };
}

describe('API tokens', () => {
  const plinth = usePlinth({ env: { API_TOKEN_PEPPERS: JSON.stringify(PEPPERS) } });

  it('stores only a digest under the highest pepper, and shows the secret once', async () => {
    const token = await issue(plinth);
    expect(await plinth.stored('users.token', token.id)).toMatchObject({
      pepper_id: 7,
      hmac_digest: createHmac('sha256', PEPPERS[7]).update(token.token).digest('hex'),
    });
    expect(await token.status()).toBe(200);
    const changed = await plinth.rest('PATCH', `/api/users/tokens/${token.id}/`, {
      description: 'x',
    });
    expect(changed.body.token).toBeNull();
  });

  it('takes either prefix for either version', async () => {
    for (const version of [1, 2]) {
      const [, credential] = (await issue(plinth, { version })).header.split(' ');
      for (const prefix of ['Token', 'bearer']) {
        const { me } = await presenting(plinth, `${prefix} ${credential}`).graphql(
          '{ me { username } }',
        );
        expect(me.username).toBe('admin');
      }
    }
  });

  it('gives a chosen secret of version 1 to one token only, even under a race', async () => {
    const fields = { user: 1, version: 1, token: 'c'.repeat(40) };
    const answers = await Promise.all(
      [1, 2, 3].map(() => plinth.rest('POST', '/api/users/tokens/', fields)),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 400, 400]);
    expect(answers.find(({ status }) => status === 400)).toNameField('token');
  });

  it('refuses a wrong secret, an unknown key and a malformed header', async () => {
    const { key, token } = await issue(plinth);
    const headers = [`Bearer nbt_${key}.${'x'.repeat(40)}`, `Bearer nbt_none.${token}`];
    for (const header of [...headers, `Token ${token}`, 'Bearer', 'Token a b', 'Bearer eyJ.a.b'])
      expect((await presenting(plinth, header).rest('GET', '/api/')).status, header).toBe(403);
  });

  it('keeps old tokens working when the peppers change', async () => {
    const [old, plain] = [await issue(plinth), await issue(plinth, { version: 1 })];
    const under = async (peppers: object | undefined, work: (runtime: any) => Promise<any>) => {
      const API_TOKEN_PEPPERS = peppers ? JSON.stringify(peppers) : '';
      const runtime = await openRuntime({
        environment: { ...plinth.environment, API_TOKEN_PEPPERS },
      });
      return work(runtime).finally(() => runtime.close());
    };
    const generated = await under(undefined, (runtime) =>
      createToken(systemContext(runtime, 'test'), { userId: 1 }),
    );
    await under({ ...PEPPERS, 8: 'c'.repeat(50) }, async (runtime) => {
      for (const authorization of [old.header, plain.header, generated.authorization])
        expect(await authenticate(runtime, { authorization })).toMatchObject({ username: 'admin' });
    });
    await under({ 8: 'c'.repeat(50) }, (runtime) =>
      expect(authenticate(runtime, { authorization: old.header })).rejects.toThrow('not valid'),
    );
  });

  it('stops at the next request once disabled, expired or deleted', async () => {
    const [disabled, expired, deleted] = [
      await issue(plinth),
      await issue(plinth),
      await issue(plinth),
    ];
    await plinth.update('users.token', disabled.id, { enabled: false });
    await plinth.update('users.token', expired.id, { expires: '2020-01-01T00:00:00Z' });
    await plinth.remove('users.token', deleted.id);
    for (const token of [disabled, expired, deleted]) expect(await token.status()).toBe(403);
  });

  it('works only from allowed networks, whatever a client claims in a header', async () => {
    expect(await (await issue(plinth, { allowed_ips: ['127.0.0.0/8'] })).status()).toBe(200);
    const distant = await issue(plinth, { allowed_ips: ['192.0.2.0/24', '::/0'] });
    expect(await distant.status({ 'x-forwarded-for': '192.0.2.7' })).toBe(403);
  });

  it('authenticates in one statement, and notes its use at most once a minute', async () => {
    const { id, header: authorization } = await issue(plinth);
    const statements = async () => {
      let count = 0;
      const stop = plinth.runtime.db.observe((text) => (count += Number(text.includes('users_'))));
      await authenticate(plinth.runtime, { authorization }).finally(stop);
      return count;
    };
    expect([await statements(), await statements()]).toEqual([2, 1]);
    await plinth.runtime.db.rows(
      sql`update users_token set last_used = last_used - interval '61 s' where id = ${id}`,
    );
    expect(await statements()).toBe(2);
  });

  it('provisions a token with the given settings, for the user who signs in alone', async () => {
    const { user } = await plinth.as();
    const { status, body, headers } = await plinth.anonymous.rest(
      'POST',
      '/api/users/tokens/provision/',
      {
        ...{ username: user.username, password: PASSWORD, user: 1 },
        ...{ write_enabled: false, allowed_ips: ['127.0.0.1/32'] },
      },
    );
    expect([status, headers.get('cache-control')]).toEqual([201, 'no-store']);
    expect(body).toMatchObject({ version: 2, write_enabled: false, user: { id: user.id } });
    const { me } = await presenting(plinth, `Bearer nbt_${body.key}.${body.token}`).graphql(
      '{ me { username read_only } }',
    );
    expect(me).toEqual({ username: user.username, read_only: true });
  });

  it('needs grant to make a token for another, and never reaches a superuser', async () => {
    const { user } = await plinth.as();
    const adder = await plinth.as({ grants: { 'users.token': ['add'] } });
    const granter = await plinth.as({ grants: { 'users.token': ['add', 'grant'] } });
    const forbidden = { code: 'FORBIDDEN' };
    await expect(adder.create('users.token', { user: user.id })).rejects.toMatchObject(forbidden);
    expect(await granter.create('users.token', { user: user.id })).toMatchObject({
      user_id: user.id,
    });
    await expect(granter.create('users.token', { user: 1 })).rejects.toMatchObject(forbidden);
  });

  it('audits the life of a token without its digest', async () => {
    const { id, key } = await issue(plinth);
    const { hmac_digest } = (await plinth.stored('users.token', id))!;
    await plinth.update('users.token', id, { enabled: false });
    await plinth.remove('users.token', id);
    const entries = await auditOf(plinth, { subject: key });
    expect(entries).toMatchObject([
      { event: 'token_created', user_name: 'admin', client_address: '127.0.0.1' },
      { event: 'token_changed', details: { before: { enabled: true }, after: { enabled: false } } },
      { event: 'token_deleted' },
    ]);
    expect(JSON.stringify(entries)).not.toContain(hmac_digest);
  });
});

describe('behind a trusted proxy', () => {
  const plinth = usePlinth({ env: { TRUSTED_PROXIES: '127.0.0.1' } });

  it('judges a token by the address that the proxy saw', async () => {
    const token = await issue(plinth, { allowed_ips: ['192.0.2.0/24'] });
    expect(await token.status({ 'x-forwarded-for': '192.0.2.7' })).toBe(200);
    expect(await token.status({ 'x-forwarded-for': '192.0.2.7, 198.51.100.1' })).toBe(403);
  });
});
