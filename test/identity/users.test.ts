import { describe, expect, it } from 'vitest';
import { PASSWORD, type Plinth, usePlinth } from '../harness/index.ts';

const register = ({ rest }: Plinth['anonymous'], username: string, fields = {}) =>
  rest('POST', '/api/v1/users/', { username, password: PASSWORD, ...fields });

const forbidden = { code: 'FORBIDDEN' };

describe('an installation without users', () => {
  const plinth = usePlinth({ data: 'migrated' });
  const firstRun = async () =>
    (await plinth.anonymous.graphql('{ sign_in_options { first_run } }')).sign_in_options.first_run;

  it('lets one of several simultaneous visitors become its superuser, and nobody after', async () => {
    expect(await register(plinth.anonymous, 'weak', { password: 'short' })).toNameField('password');
    expect(await firstRun()).toBe(true);
    const answers = await Promise.all(
      ['a', 'b', 'c', 'd'].map((name) => register(plinth.anonymous, name)),
    );
    expect(answers.map(({ status, body }) => body.role ?? status).sort()).toEqual([
      401,
      401,
      401,
      'superuser',
    ]);
    expect(await firstRun()).toBe(false);
  });
});

describe('open registration', () => {
  const plinth = usePlinth({ env: { ALLOW_UNAUTHENTICATED_REGISTRATION: 'true' } });

  it('makes plain users only', async () => {
    expect(await register(plinth.anonymous, 'guest')).toMatchObject({
      status: 201,
      body: { role: 'user' },
    });
    expect((await register(plinth.anonymous, 'boss', { role: 'superuser' })).status).toBe(401);
    expect(await register(plinth.anonymous, 'ADMIN')).toNameField('username');
  });
});

describe('roles', () => {
  const plinth = usePlinth();

  it('let an admin manage users, groups and permissions, and nothing else', async () => {
    const admin = await plinth.as({ is_admin: true });
    const group = await admin.create('users.group');
    const user = await admin.create('users.user', { groups: [group.id] });
    await admin.create('users.objectpermission', { users: [user.id] });
    expect((await register(admin, 'second', { role: 'admin' })).body.role).toBe('admin');
    await admin.remove('users.user', user.id);
    await expect(admin.graphql('{ site_list { id } }')).rejects.toMatchObject(forbidden);
  });

  it('keep an admin from making, changing or deleting a superuser', async () => {
    const admin = await plinth.as({ is_admin: true });
    const attempts = [
      () => admin.create('users.user', { is_superuser: true }),
      () => admin.update('users.user', admin.user.id, { is_superuser: true }),
      () => admin.update('users.user', 1, { password: `${PASSWORD}x` }),
      () => admin.update('users.user', 1, { is_superuser: false }),
      () => admin.remove('users.user', 1),
    ];
    for (const attempt of attempts) await expect(attempt()).rejects.toMatchObject(forbidden);
    expect((await register(admin, 'root', { role: 'superuser' })).status).toBe(403);
  });

  it('keep a user who may change users from becoming or changing an admin', async () => {
    const { user: admin } = await plinth.as({ is_admin: true });
    const { update, user } = await plinth.as({ grants: { 'users.user': ['view', 'change'] } });
    await expect(update('users.user', user.id, { is_admin: true })).rejects.toMatchObject(
      forbidden,
    );
    await expect(update('users.user', admin.id, { email: 'a@example.com' })).rejects.toMatchObject(
      forbidden,
    );
  });

  it("cannot be given through NetBox's user endpoint", async () => {
    const given = { username: 'hopeful', password: PASSWORD, is_superuser: true, is_admin: true };
    const { body } = await plinth.rest('POST', '/api/users/users/', given);
    expect(await plinth.stored('users.user', body.id)).toMatchObject({
      is_superuser: false,
      is_admin: false,
    });
  });

  it('always leave one active superuser', async () => {
    await expect(plinth.update('users.user', 1, { is_superuser: false })).rejects.toNameField(
      'is_superuser',
    );
    await expect(plinth.update('users.user', 1, { is_active: false })).rejects.toNameField(
      'is_active',
    );
    await expect(plinth.remove('users.user', 1)).rejects.toMatchObject({ code: 'CONFLICT' });
  });
});

describe('me', () => {
  const plinth = usePlinth();

  it('tells what the caller may do to each type', async () => {
    const user = await plinth.as({
      grants: { 'dcim.site': { view: true, change: { slug: 'oslo' } } },
    });
    const { me } = await user.graphql(
      '{ me { role permissions { object_type actions constrained } } }',
    );
    expect(me.role).toBe('user');
    expect(
      me.permissions.filter(({ object_type }: any) => /^dcim\.(site|rack)$/.test(object_type)),
    ).toEqual([{ object_type: 'dcim.site', actions: ['view', 'change'], constrained: ['change'] }]);
  });

  it('keeps every key of preferences that are saved at the same time', async () => {
    const { rest } = await plinth.as();
    const save = (data: unknown) => rest('PATCH', '/api/users/config/', data);
    await Promise.all(['a', 'b', 'c'].map((name) => save({ tables: { [name]: [1] } })));
    expect((await rest('GET', '/api/users/config/')).body).toEqual({
      tables: { a: [1], b: [1], c: [1] },
    });
    expect((await save({ tables: {} })).body).toEqual({ tables: {} });
    for (const bad of [[1], { text: '\0' }]) expect(await save(bad)).toNameField('data');
  });
});
