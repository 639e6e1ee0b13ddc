import { pbkdf2Sync } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { jwtVerify, SignJWT, UnsecuredJWT } from 'jose';
import { describe, expect, it } from 'vitest';
import { PASSWORD, usePlinth } from '../harness/index.ts';
import { auditOf, cookiesOf, presenting, refresh, signIn, whoIs } from './callers.ts';

const SECRET_KEY = 'k'.repeat(64);
const key = Buffer.from(SECRET_KEY);

const plinth = usePlinth({ env: { SECRET_KEY, TRUSTED_PROXIES: '127.0.0.1' } });

async function signedIn() {
  const { user } = await plinth.as();
  const { body } = await signIn(plinth, user.username);
  return { user, ...body, ...presenting(plinth, `Bearer ${body.access_token}`) };
}

async function statusesOf({ access_token, refresh_token }: any) {
  return [
    (await whoIs(plinth, access_token)).status,
    (await refresh(plinth, refresh_token)).status,
  ];
}

describe('a sign-in', () => {
  it('gives signed tokens that describe the user and last as long as configured', async () => {
    const { body, headers } = await signIn(plinth, 'admin');
    expect([body.token_type, headers.get('cache-control')]).toEqual(['bearer', 'no-store']);
    for (const [token, minutes] of [
      [body.access_token, 15],
      [body.refresh_token, 1440],
    ]) {
      const { payload } = await jwtVerify(token, key, { algorithms: ['HS256'] });
      expect(payload).toMatchObject({
        sub: 'admin',
        id: 1,
        role: 'superuser',
        jti: expect.any(String),
      });
      expect(payload.exp! - payload.iat!).toBe(minutes * 60);
    }
    expect((await whoIs(plinth, body.access_token)).body).toMatchObject({
      id: 1,
      username: 'admin',
    });
    expect(await auditOf(plinth, { event: 'login_success', user_name: 'admin' })).toHaveLength(1);
  });

  it('refuses a token that is expired, unsigned, signed otherwise or of the other kind', async () => {
    const { access_token, refresh_token } = await signedIn();
    const { payload } = await jwtVerify(access_token, key);
    const signed = (claims: object, secret = key, alg = 'HS256') =>
      new SignJWT({ ...payload, ...claims }).setProtectedHeader({ alg }).sign(secret);
    expect((await whoIs(plinth, await signed({}))).status).toBe(200);
    const others = [signed({ exp: 1 }), signed({}, Buffer.alloc(64)), signed({}, key, 'HS512')];
    for (const token of [...others, new UnsecuredJWT(payload).encode(), refresh_token])
      expect((await whoIs(plinth, await token)).status).toBe(401);
    expect((await refresh(plinth, access_token)).status).toBe(401);
  });

  it('ends altogether when a refresh token is used twice', async () => {
    const first = await signedIn();
    const elsewhere = (await signIn(plinth, first.user.username)).body;
    const second = (await refresh(plinth, first.refresh_token)).body;
    expect((await whoIs(plinth, second.access_token)).status).toBe(200);
    expect((await refresh(plinth, first.refresh_token)).status).toBe(401);
    expect(await statusesOf(second)).toEqual([401, 401]);
    expect(await statusesOf(elsewhere)).toEqual([200, 200]);
    expect(
      await auditOf(plinth, { event: 'refresh_token_reused', user_id: first.user.id }),
    ).toHaveLength(1);
  });

  it('gives one new pair to simultaneous refreshes', async () => {
    const { refresh_token } = await signedIn();
    const answers = await Promise.all([1, 2, 3, 4].map(() => refresh(plinth, refresh_token)));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401]);
  });

  const change = `mutation { password_change(current_password: "${PASSWORD}", new_password: "${PASSWORD}x") }`;
  const deactivate = async ({ user }: any) => {
    await plinth.update('users.user', user.id, { is_active: false });
    await plinth.update('users.user', user.id, { is_active: true });
  };

  it.each([
    ['logout', 200, (own: any) => own.rest('POST', '/api/v1/auth/logout')],
    ['invalidate', 401, (own: any) => own.rest('POST', '/api/v1/auth/invalidate')],
    ['a password change', 401, (own: any) => own.graphql(change)],
    [
      'a reset',
      401,
      ({ user }: any) => plinth.update('users.user', user.id, { password: `${PASSWORD}x` }),
    ],
    ['deactivation', 401, deactivate],
  ])("ends at %s, and the user's other one answers %i", async (_, status, end) => {
    const own = await signedIn();
    const other = (await signIn(plinth, own.user.username)).body;
    await end(own);
    expect(await statusesOf(own)).toEqual([401, 401]);
    expect(await statusesOf(other)).toEqual([status, status]);
  });

  it("can keep a browser's refresh token in a cookie that scripts cannot read", async () => {
    const post = (query: string, cookie = '') =>
      plinth.anonymous.rest(
        'POST',
        '/graphql/',
        { query },
        { cookie, 'x-forwarded-proto': 'https' },
      );
    const begun = await post(
      `mutation { auth_sign_in(username: "admin", password: "${PASSWORD}", cookie: true) { refresh_token } }`,
    );
    expect(begun.body.data.auth_sign_in.refresh_token).toBeNull();
    expect(begun.headers.get('set-cookie')).toMatch(/HttpOnly; Secure; SameSite=Strict/);
    const renewed = await post(
      'mutation { auth_refresh { access_token refresh_token } }',
      cookiesOf(begun),
    );
    const { access_token, refresh_token } = renewed.body.data.auth_refresh;
    expect([refresh_token, (await whoIs(plinth, access_token)).status]).toEqual([null, 200]);
    expect(cookiesOf(await post('mutation { auth_logout }', cookiesOf(renewed)))).toBe(
      'plinth_refresh=',
    );
    expect((await whoIs(plinth, access_token)).status).toBe(401);
  });
});

describe('a password', () => {
  it('that Django hashed verifies, and is upgraded without ending anything', async () => {
    const own = await signedIn();
    const digest = pbkdf2Sync('wéak ', 'salt', 1000, 32, 'sha256').toString('base64');
    await plinth.runtime.db.rows(
      sql`update users_user set password_hash = ${`pbkdf2_sha256$1000$salt$${digest}`} where id = ${own.user.id}`,
    );
    expect((await signIn(plinth, own.user.username, 'wéak')).status).toBe(401);
    const answers = await Promise.all([1, 2].map(() => signIn(plinth, own.user.username, 'wéak ')));
    expect(answers.map(({ status }) => status)).toEqual([200, 200]);
    expect((await plinth.stored('users.user', own.user.id))!.password_hash).toMatch(
      /^scrypt\$32768\$/,
    );
    expect(await statusesOf(own)).toEqual([200, 200]);
  });

  async function signInsWith(hash: string, ...passwords: string[]) {
    const { user } = await plinth.as();
    await plinth.runtime.db.rows(
      sql`update users_user set password_hash = ${hash} where id = ${user.id}`,
    );
    const statuses = [];
    for (const one of passwords) statuses.push((await signIn(plinth, user.username, one)).status);
    return { statuses, hash: (await plinth.stored('users.user', user.id))!.password_hash };
  }

  // Made by Django 3.2 with its defaults, but for the cheap ones.
  it.each([
    [
      'argon2$argon2id$v=19$m=102400,t=2,p=8$a1RVVDd2NWhXbDJqVnl2dXNrTUZlcg$T5zqgKH0aBw+TkKPCR1iKg',
      'wéak ',
    ],
    ['argon2$argon2i$v=19$m=512,t=2,p=2$c2FsdHNhbHRzYWx0$gvW8wz1cl17VXM662j2F1Q', 'wéak '],
    ['bcrypt_sha256$$2b$12$T5LDrLJhobNeY8APA20UTORsjOiVz37cCJ3gPXb1SF/dIIBC4Ppeu', 'wéak '],
    ['bcrypt_sha256$$2b$04$XlCcx2p5FiQmf0PTe/zrPuLwjD4VI.6ed9V.ZJFumddUP0Zi6al0S', 'é'.repeat(50)],
    ['bcrypt$$2b$04$0yRanp6n23xJTR4KgWKBqugheR8gnbGuzD98HKHYTmplxWBjFX/B2', 'é'.repeat(50)],
    ['pbkdf2_sha1$260000$SX1GsvSlMAB9wf6zNxxm49$QwI9pneWwF/JwrvML5hm4mcJjs8=', 'wéak '],
  ])('verifies against %s', { timeout: 60_000 }, async (hash, password) => {
    expect(await signInsWith(hash, `x${password}`, password)).toEqual({
      statuses: [401, 200],
      hash: expect.stringMatching(/^scrypt\$/),
    });
  });

  // The first four would run far longer than a test may.
  it.each([
    'argon2$argon2id$v=19$m=102400,t=4000000,p=1$c2FsdHNhbHRzYWx0$gvW8wz1cl17VXM662j2F1Q',
    'bcrypt$$2b$31$i4j8eP4Lnc9GDAEbaCcLEub12KOwvoMs6kzUXt6NEw0Ek7EIHVd6q',
    'pbkdf2_sha256$2000000000$salt$AAAA',
    'scrypt$131072$salt$8$100000$AAAA',
    'argon2$damaged',
    'bcrypt$',
  ])('is refused against the costly or damaged hash %s', async (hash) => {
    expect(await signInsWith(hash, 'wéak ')).toEqual({ statuses: [401], hash });
  });

  it('that is wrong answers as an unknown or deactivated user does, and is audited', async () => {
    const [{ user }, { user: gone }] = [await plinth.as(), await plinth.as({ is_active: false })];
    const wrong = await signIn(plinth, user.username, 'wrong');
    expect(wrong.status).toBe(401);
    for (const name of ['nobody', 'no\0body', 'x'.repeat(5000), gone.username])
      expect(await signIn(plinth, name)).toMatchObject({ status: 401, body: wrong.body });
    expect(await auditOf(plinth, { user_name: 'nobody' })).toMatchObject([
      { event: 'login_failure', user: null },
    ]);
  });

  it.each([true, false])('cannot be guessed at speed (the user exists: %s)', async (exists) => {
    const name = exists ? (await plinth.as()).user.username : 'phantom';
    const burst = await Promise.all(
      Array.from({ length: 12 }, () => signIn(plinth, name, 'wrong')),
    );
    const tried = burst.filter(({ status }) => status === 401).length;
    expect(tried).toBeGreaterThanOrEqual(5);
    expect(tried).toBeLessThanOrEqual(7);
    const held = await signIn(plinth, name);
    expect([held.status, Number(held.headers.get('retry-after')) > 200]).toEqual([429, true]);
    const after = exists ? 200 : 401;
    expect((await signIn(plinth, name, PASSWORD, { 'x-forwarded-for': '192.0.2.9' })).status).toBe(
      after,
    );
    await plinth.runtime.db.rows(sql`update users_auditevent set time = time - interval '5 min'`);
    expect((await signIn(plinth, name)).status).toBe(after);
  });

  it('cannot be guessed for longer by signing in under a name that looks alike', async () => {
    for (const username of ['max', 'ｍax']) await plinth.as({ username });
    for (let guess = 0; guess < 4; guess++) await signIn(plinth, 'max', 'wrong');
    expect((await signIn(plinth, 'ｍax')).status).toBe(200);
    await signIn(plinth, 'max', 'wrong');
    expect((await signIn(plinth, 'max')).status).toBe(429);
  });

  it('changes only for one who knows the current one, and to a strong one', async () => {
    const { execute } = await plinth.as();
    const change = (from: string, to: string) =>
      execute(`mutation { password_change(current_password: "${from}", new_password: "${to}") }`);
    expect(await change('wrong', PASSWORD)).toNameField('current_password');
    expect(await change(PASSWORD, 'short')).toNameField('new_password');
  });
});
