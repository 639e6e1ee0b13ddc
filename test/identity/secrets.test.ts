import { createHash, generateKeyPairSync } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { beforeAll, describe, expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';
import { cookiesOf, FORM, presenting, signIn } from './callers.ts';
import { type KeyHolder, keyHolder, keyPair } from './key-holders.ts';

describe('user keys', () => {
  const plinth = usePlinth();

  it('make one master key when the first ones arrive together', async () => {
    const holders = [await keyHolder(plinth), await keyHolder(plinth), await keyHolder(plinth)];
    const keys = await Promise.all(holders.map(async (holder) => (await holder.addKey()).body));
    expect(keys.map((key) => key.is_active).sort()).toEqual([false, false, true]);
    const waiting = holders[keys.findIndex((key) => !key.is_active)]!;
    expect(await waiting.askForSessionKey()).toMatchObject({
      status: 400,
      body: { __all__: [expect.stringContaining('not active')] },
    });
  });

  const curve = generateKeyPairSync('ec', { namedCurve: 'P-256' }).publicKey;
  it.each([
    ['1024 bits', keyPair(1024).publicKey],
    ['OpenSSH', 'ssh-rsa AAAAB3NzaC1yc2EAAAADAQABAAABAQ someone'],
    ['private key', keyPair().privateKey],
    ['only RSA', curve.export({ type: 'spki', format: 'pem' })],
    ['Expected a PEM key', '-----BEGIN PUBLIC KEY-----\nnonsense'],
  ])('are refused with a message that says "%s"', async (words, public_key) => {
    const { status, body } = await plinth.rest('POST', '/api/secrets/user-keys/', { public_key });
    expect([status, body]).toEqual([400, { public_key: [expect.stringContaining(words)] }]);
  });

  it('can be generated, at 2048 bits unless the size is a usable one', async () => {
    const lengths = [];
    for (const size of ['2048', '2049', 'big', '2304']) {
      const { body, headers } = await plinth.rest(
        'GET',
        `/api/secrets/generate-rsa-key-pair/?key_size=${size}`,
      );
      expect(headers.get('cache-control')).toBe('no-store');
      lengths.push(body.public_key.length);
    }
    expect(lengths).toEqual([451, 451, 451, 495]);
  });
});

describe('secrets', () => {
  const plinth = usePlinth();
  let first: KeyHolder;
  let firstKey: any;
  let role: number;
  let device: number;
  let count = 0;

  const attempt = (plaintext: string, fields = {}) =>
    first.unlocked('POST', '', { device, role, name: `n${++count}`, plaintext, ...fields });
  const store = async (plaintext: string, fields = {}) => (await attempt(plaintext, fields)).body;
  const bytesOf = async ({ id }: any) =>
    Buffer.from((await plinth.stored('secrets.secret', id))!.ciphertext.slice(2), 'hex');

  async function activated(grants = {}) {
    const holder = await keyHolder(plinth, grants, keyPair(2048, 'pkcs1'));
    const key = (await holder.addKey()).body;
    const body = { user_keys: [key.id], private_key: first.privateKey };
    expect((await first.rest('POST', '/api/secrets/activate-user-keys/', body)).status).toBe(200);
    return { ...holder, key };
  }

  beforeAll(async () => {
    first = await keyHolder(plinth, {
      'secrets.userkey': ['view', 'change'],
      'secrets.secretrole': ['view'],
      'dcim.device': ['view'],
    });
    firstKey = (await first.addKey()).body;
    role = (await plinth.create('secrets.secretrole', { name: 'Login' })).id;
    device = (await plinth.create('dcim.device', { name: 'edge' })).id;
  });

  it('keep the last active key, and its user, from going', async () => {
    await store('value');
    const path = `/api/secrets/user-keys/${firstKey.id}/`;
    expect((await first.rest('DELETE', path)).status).toBe(409);
    expect(await first.rest('PATCH', path, { public_key: keyPair().publicKey })).toNameField(
      'public_key',
    );
    await expect(plinth.remove('users.user', first.user.id)).rejects.toMatchObject({
      code: 'CONFLICT',
    });
  });

  it('open for a second user once their key is activated, until it is replaced', async () => {
    const { id } = await store('tern-47', { name: 'root' });
    const second = await activated();
    const key = (await second.askForSessionKey()).body.session_key;
    const { body, headers } = await second.unlocked('GET', `${id}/`, undefined, key);
    expect([body.plaintext, headers.get('cache-control')]).toEqual(['tern-47', 'no-store']);
    const replaced = await second.update('secrets.userkey', second.key.id, {
      public_key: keyPair().publicKey,
    });
    expect(replaced.is_active).toBe(false);
    expect((await second.unlocked('GET', `${id}/`, undefined, key)).status).toBe(400);
  });

  it("let nobody activate without the permission, or swap another's key", async () => {
    const [active, waiting] = [await activated(), await keyHolder(plinth)];
    const { id } = (await waiting.addKey()).body;
    const activate = ({ rest, privateKey }: KeyHolder) =>
      rest('POST', '/api/secrets/activate-user-keys/', {
        user_keys: [id],
        private_key: privateKey,
      });
    expect([(await activate(active)).status, (await activate(waiting)).status]).toEqual([404, 400]);
    const swap = first.update('secrets.userkey', id, { public_key: first.publicKey });
    await expect(swap).rejects.toMatchObject({ code: 'FORBIDDEN' });
  });

  it.each([
    ['a.csv', 'device,role,name,plaintext\nedge,Login,a.csv," 010 "'],
    ['a.yaml', '- { device: edge, role: Login, name: a.yaml, plaintext: " 010 " }'],
    ['a.json', '{"device": "edge", "role": "Login", "name": "a.json", "plaintext": " 010 "}'],
  ])('keep the spaces of a value that is imported from %s', async (name, text) => {
    const query = `mutation ($file: FileInput!) {
      import_file(type: "secrets", file: $file) { created } }`;
    const { body } = await first.rest(
      'POST',
      '/graphql/',
      { query, variables: { file: { name, text } } },
      { 'x-session-key': (await first.askForSessionKey()).body.session_key },
    );
    expect(body.errors).toBeUndefined();
    const [{ plaintext }] = (await first.unlocked('GET', `?name=${name}`)).body.results;
    expect(plaintext).toBe(' 010 ');
  });

  it.each(['\r\n', '\r'])('open with a private key whose lines end in %j', async (end) => {
    const pem = first.privateKey.replaceAll('\n', end);
    expect((await first.askForSessionKey('', pem)).status).toBe(200);
  });

  it('stay locked without a session key, which only a value needs', async () => {
    const { id } = await store(' spaced\n', { name: 'ops' });
    const path = `/api/secrets/secrets/${id}/`;
    expect(await first.rest('GET', path)).toMatchObject({
      status: 200,
      body: {
        plaintext: null,
        display: 'Login for edge (ops)',
        assigned_object_type: 'dcim.device',
      },
    });
    expect(
      await first.rest('POST', '/api/secrets/secrets/', { device, role, plaintext: 'x' }),
    ).toNameField('plaintext');
    expect(await first.rest('PATCH', path, { plaintext: 'x' })).toNameField('plaintext');
    expect((await first.rest('PATCH', path, { name: 'renamed', plaintext: null })).status).toBe(
      200,
    );
    expect((await first.unlocked('GET', `${id}/`)).body.plaintext).toBe(' spaced\n');
    expect((await first.unlocked('PATCH', `${id}/`, { plaintext: 'nëw' })).body.plaintext).toBe(
      'nëw',
    );
    expect((await first.rest('DELETE', path)).status).toBe(204);
  });

  it("refuse another user's session key or a replaced one, whatever is asked", async () => {
    const { id } = await store('value');
    const keyOf = async (holder: KeyHolder, query = '') =>
      (await holder.askForSessionKey(query)).body.session_key;
    const [foreign, old, current] = [
      await keyOf(await activated()),
      await keyOf(first),
      await keyOf(first),
    ];
    expect(await keyOf(first, '?preserve_key=true')).toBe(current);
    const requests = [
      ['GET', `${id}/`],
      ['GET', '?brief=1'],
      ['PATCH', `${id}/`, { name: 'x' }],
      ['DELETE', `${id}/`],
    ] as const;
    for (const key of [foreign, old, 'nonsense'])
      for (const [method, path, body] of requests)
        expect(await first.unlocked(method, path, body, key)).toNameField('session_key');
  });

  it('tell apart a missing private key, a wrong one and a missing user key', async () => {
    const answers = [
      await first.askForSessionKey('', ''),
      await first.askForSessionKey('', keyPair().privateKey),
      await (await keyHolder(plinth)).askForSessionKey(),
    ];
    expect(answers.map(({ status }) => status)).toEqual([400, 400, 400]);
    expect(new Set(answers.map(({ body }) => JSON.stringify(body))).size).toBe(3);
  });

  it('open by cookie in a browser, until it signs out', async () => {
    const { id } = await store('value');
    const browser = presenting(
      plinth,
      `Bearer ${(await signIn(plinth, first.user.username)).body.access_token}`,
    );
    const form = new URLSearchParams({ private_key: first.privateKey }).toString();
    const issued = await browser.rest('POST', '/api/secrets/get-session-key/', form, FORM);
    expect(issued.headers.get('set-cookie')).toMatch(/^session_key=.*HttpOnly; SameSite=Strict/);
    const query = `{ secret(id: ${id}) { plaintext } }`;
    const read = await browser.rest('POST', '/graphql/', { query }, { cookie: cookiesOf(issued) });
    expect([read.body.data.secret.plaintext, read.headers.get('cache-control')]).toEqual([
      'value',
      'no-store',
    ]);
    await browser.rest('POST', '/api/v1/auth/logout');
    expect((await first.unlocked('GET', `${id}/`, undefined, issued.body.session_key)).status).toBe(
      400,
    );
  });

  it('do not open for one who may change them but not view them', async () => {
    const { id } = await store('value');
    const changer = await activated({ 'secrets.secret': ['change'] });
    expect(await changer.unlocked('PATCH', `${id}/`, { name: 'touched' })).toMatchObject({
      status: 200,
      body: { plaintext: null },
    });
  });

  it('are padded so that short ones look alike, and hold up to 65,535 bytes', async () => {
    const sizes = [];
    for (const length of [1, 62, 63])
      sizes.push((await bytesOf(await store('x'.repeat(length)))).length);
    expect(sizes).toEqual([92, 92, 108]);
    expect((await store('x'.repeat(65_535))).plaintext).toHaveLength(65_535);
    for (const value of ['x'.repeat(65_536), 'é'.repeat(32_768), ''])
      expect(await attempt(value)).toNameField('plaintext');
  });

  it('differ in ciphertext and hash when their values are the same', async () => {
    const [one, other] = [await store('same'), await store('same')];
    expect(await bytesOf(one)).not.toEqual(await bytesOf(other));
    expect(one.hash).not.toBe(other.hash);
    expect(one.hash).toBe(
      createHash('sha256')
        .update(await bytesOf(one))
        .digest('hex'),
    );
  });

  it('give an error, never a value, once their ciphertext was altered or copied', async () => {
    const [flipped, copied, source] = [await store('a'), await store('b'), await store('c')];
    await plinth.runtime.db.rows(sql`update secrets_secret set ciphertext = case id
        when ${flipped.id} then set_bit(ciphertext, 115, 1 - get_bit(ciphertext, 115))
        else (select ciphertext from secrets_secret where id = ${source.id}) end
      where id in (${flipped.id}, ${copied.id})`);
    for (const { id } of [flipped, copied])
      expect((await first.unlocked('GET', `${id}/`)).body).toEqual({
        detail: expect.stringContaining('cannot be decrypted'),
      });
  });

  it('are unique by object, role and name', async () => {
    expect((await attempt('a', { name: '' })).body.display).toBe('Login for edge');
    const assigned = {
      device: undefined,
      assigned_object_type: 'dcim.device',
      assigned_object_id: device,
    };
    expect((await attempt('b', { name: '', ...assigned })).status).toBe(400);
  });

  it('belong to one device or virtual machine, are found by it and go with it', async () => {
    const [vm, other] = [
      await plinth.create('virtualization.virtualmachine'),
      await plinth.create('dcim.device'),
    ];
    const onVm = {
      assigned_object_type: 'virtualization.virtualmachine',
      assigned_object_id: vm.id,
    };
    expect(await attempt('a', onVm)).toNameField('device');
    expect((await attempt('a', { device: undefined })).status).toBe(400);
    const [ofVm, ofDevice] = [
      await store('a', { ...onVm, device: undefined }),
      await store('b', { device: other.id }),
    ];
    expect(ofVm.device).toBeNull();
    for (const filter of [
      `virtual_machine=${vm.name}`,
      `virtual_machine_id=${vm.id}`,
      `q=${vm.name}`,
    ])
      expect(
        (await plinth.rest('GET', `/api/secrets/secrets/?${filter}`)).body.results,
      ).toMatchObject([{ id: ofVm.id }]);
    await expect(plinth.remove('secrets.secretrole', role)).rejects.toMatchObject({
      code: 'CONFLICT',
    });
    await plinth.remove('dcim.device', other.id);
    expect(await plinth.stored('secrets.secret', ofDevice.id)).toBeUndefined();
  });
});
