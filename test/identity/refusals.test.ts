import { createToken } from '@plinth/identity';
import { modelsIn } from '@plinth/schema';
import { beforeAll, expect, it, vi } from 'vitest';
import { type Client, usePlinth } from '../harness/index.ts';
import { dumpTables, presenting } from './callers.ts';
import { operationFor, type RootField, servedSchema } from './operations.ts';
import { oneOfEach } from './planted.ts';

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const plinth = usePlinth();
let mutations: RootField[];
let ids: Map<string, number>;

beforeAll(async () => {
  ids = await oneOfEach(plinth);
  mutations = Object.values((await servedSchema(plinth)).getMutationType()!.getFields());
});

const modelBehind = (name: string) =>
  modelsIn('any').find(({ graphql }) =>
    new RegExp(`^${graphql.field}_(create|update|upsert|delete)$`).test(name),
  );

/** The error code of each mutation, once it is clear that together they changed nothing shared. */
async function tryEveryMutation({ execute }: Client) {
  const state = async () =>
    (await dumpTables(plinth)).filter((row) => !/^users_(auditevent|userconfig) /.test(row));
  await execute('{ me { id } }');
  const before = await state();
  const codes = new Map<string, string | undefined>();
  for (const field of mutations) {
    const type = modelBehind(field.name)?.key ?? 'dcim.device';
    const { errors } = await execute(
      ...operationFor('mutation', field, { id: ids.get(type) ?? 1, text: 'text', type }, 0),
    );
    codes.set(field.name, errors?.[0]?.extensions?.code);
  }
  // A token's last use moves on by itself.
  const untimed = (rows: string[]) =>
    rows.map((row) =>
      row.startsWith('users_token ') ? row.replace(/"[\d-]+ [\d:.+]+"/g, '') : row,
    );
  expect(untimed(await state())).toEqual(untimed(before));
  expect(codes.size).toBeGreaterThan(400);
  return [...codes];
}

it("refuses every mutation to a superuser's read-only token", async () => {
  const { authorization } = await createToken(plinth.system(), { userId: 1, readOnly: true });
  const codes = await tryEveryMutation(presenting(plinth, authorization));
  expect(codes.filter(([, code]) => code !== 'FORBIDDEN')).toEqual([]);
});

it('lets a user without grants change nothing but what is their own', async () => {
  const user = await plinth.as();
  const { me } = await user.graphql('{ me { permissions { object_type actions } } }');
  const personal = me.permissions
    .filter(({ actions }: any) => actions.includes('add'))
    .map(({ object_type }: any) => object_type);
  expect(personal).toEqual(expect.arrayContaining(['users.token']));
  expect(personal.length).toBeLessThan(10);
  const wrong = (await tryEveryMutation(user)).filter(([name, code]) => {
    const model = modelBehind(name);
    return model && !personal.includes(model.key)
      ? code !== 'FORBIDDEN'
      : code === 'INTERNAL_SERVER_ERROR';
  });
  expect(wrong).toEqual([]);
});

it('refuses an anonymous caller every mutation', async () => {
  const codes = await tryEveryMutation(plinth.anonymous);
  const others = codes.filter(([, code]) => code !== 'UNAUTHENTICATED');
  expect(others).toEqual([['auth_oidc_begin', 'NOT_FOUND']]);
});
