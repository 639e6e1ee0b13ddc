import { Settings } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { PASSWORD, usePlinth } from '../harness/index.ts';
import { capturedLog, dumpTables, presenting, refresh, signIn } from './callers.ts';
import { keyHolder } from './key-holders.ts';

const [SECRET_KEY, PEPPER] = ['signing-'.repeat(8), 'pepper-'.repeat(8)];

const log = capturedLog();
const plinth = usePlinth({
  logTo: log,
  env: { LOG_LEVEL: 'debug', SECRET_KEY, API_TOKEN_PEPPERS: JSON.stringify({ 1: PEPPER }) },
});

it('keeps credentials out of every table and the log', async () => {
  const holder = await keyHolder(plinth);
  const { username } = holder.user;
  await holder.addKey();
  const { session_key } = (await holder.askForSessionKey()).body;
  const [device, role] = [
    await plinth.create('dcim.device'),
    await plinth.create('secrets.secretrole'),
  ];
  const created = await holder.unlocked('POST', '', {
    device: device.id,
    role: role.id,
    plaintext: 'tern-47',
  });
  const changed = await holder.unlocked('PATCH', `${created.body.id}/`, {
    plaintext: 'skua-48',
    name: 'visible-name',
  });
  expect(changed.body.plaintext).toBe('skua-48');
  await signIn(plinth, username, 'Mistyped-Passw0rd');
  const pair = (await signIn(plinth, username)).body;
  await refresh(plinth, pair.refresh_token);
  const provision = async (version: number) =>
    (
      await plinth.anonymous.rest('POST', '/api/users/tokens/provision/', {
        username,
        password: PASSWORD,
        version,
      })
    ).body.token;
  const tokens = [await provision(1), await provision(2)];
  await presenting(plinth, `Token ${tokens[1]}`).rest(
    'GET',
    `/api/dcim/sites/?password=${PASSWORD}`,
  );

  const tables = await dumpTables(plinth);
  expect(tables.filter((row) => row.startsWith('core_objectchange')).join()).toContain(
    'visible-name',
  );
  expect(log.lines.join()).toContain('/api/dcim/sites/?password=');
  const everything = [...tables, ...log.lines].join('\n');
  const credentials = [
    ...[PASSWORD, 'Mistyped-Passw0rd', SECRET_KEY, PEPPER, 'tern-47', 'skua-48', session_key],
    ...[pair.access_token, pair.refresh_token, ...tokens, holder.privateKey.split('\n')[10]],
  ];
  for (const credential of credentials) {
    expect(everything.includes(credential), credential).toBe(false);
    expect(everything.includes(Buffer.from(credential).toString('hex')), credential).toBe(false);
  }
  expect(tables.filter((row) => row.includes('scrypt$') && !row.startsWith('users_user '))).toEqual(
    [],
  );
});

it('logs a row that the database refuses without its values', async () => {
  await plinth.runtime.db.rows(
    sql`alter table core_datasource add constraint unforeseen check (false)`,
  );
  const attempt = plinth.create('core.datasource', {
    type: 'git',
    source_url: 'https://git.test/a',
    parameters: { password: 'petrel-49' },
  });
  await expect(attempt).rejects.toMatchObject({ code: 'INTERNAL_SERVER_ERROR' });
  expect(log.lines.join()).toContain('unforeseen');
  expect(log.lines.join()).not.toContain('petrel-49');
});

const VALUE = '4711471147';
const createUser = 'mutation ($input: [UserInput!]!) { user_create(input: $input) { id } }';

it.each([
  [
    'a weak password',
    () => plinth.execute(createUser, { input: [{ username: 'u', password: VALUE }] }),
  ],
  [
    'an unknown field beside it',
    () => plinth.execute(createUser, { input: [{ password: VALUE, nme: 1 }] }),
  ],
  ['a number for it', () => plinth.execute(createUser, { input: [{ password: Number(VALUE) }] })],
  [
    'a literal number for it',
    () =>
      plinth.execute(`mutation { auth_sign_in(username: "u", password: ${VALUE}) { token_type } }`),
  ],
  [
    'a syntax error before it',
    () =>
      plinth.execute(
        `mutation { auth_sign_in(username: "u", password "${VALUE}") { token_type } }`,
      ),
  ],
  [
    'a list for it',
    () => plinth.rest('POST', '/api/users/users/', { username: 'u', password: [VALUE] }),
  ],
  ['a list in a list', () => plinth.rest('POST', '/api/users/users/', [[{ password: VALUE }]])],
  ['broken JSON', () => plinth.rest('POST', '/api/v1/auth/token', `{"password": x${VALUE}}`)],
  ['broken JSON for GraphQL', () => plinth.rest('POST', '/graphql/', `{"password": x${VALUE}}`)],
])('does not repeat a credential when it refuses %s', async (_, send) => {
  const answer: any = await send();
  expect(answer.errors?.length > 0 || answer.status === 400).toBe(true);
  expect(JSON.stringify(answer.errors ?? answer.body)).not.toContain(VALUE.slice(0, 6));
});

it.each([
  ['SECRET_KEY', VALUE],
  ['API_TOKEN_PEPPERS', `{"1": "${VALUE}"}`],
  ['API_TOKEN_PEPPERS', `{"${VALUE}": "${PEPPER}"}`],
  ['API_TOKEN_PEPPERS', `{1: ${VALUE}`],
])('does not repeat an unusable %s', (name, value) => {
  expect(() => new Settings({ [name]: value })).toThrow(new RegExp(`^${name}(?!.*${VALUE})`, 's'));
});
