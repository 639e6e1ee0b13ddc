import { createToken } from '@plinth/identity';
import { createObjects } from '@plinth/kit';
import { user } from '@plinth/schema/models';
import { describe, expect, it } from 'vitest';
import { type Plinth, usePlinth } from '../harness/index.ts';
import { auditOf } from './callers.ts';

const env = {
  REMOTE_AUTH_ENABLED: 'true',
  REMOTE_AUTH_HEADER: 'HTTP_X_USER',
  REMOTE_AUTH_GROUP_HEADER: 'X-Groups',
  REMOTE_AUTH_GROUP_SYNC_ENABLED: 'true',
  REMOTE_AUTH_AUTO_CREATE_GROUPS: 'true',
  REMOTE_AUTH_DEFAULT_GROUPS: 'All staff',
  REMOTE_AUTH_DEFAULT_PERMISSIONS: '{"dcim.view_site": null}',
  REMOTE_AUTH_ADMIN_GROUPS: 'helpdesk',
  REMOTE_AUTH_SUPERUSER_GROUPS: 'wheel',
};

const visit = ({ anonymous }: Plinth, headers: Record<string, string>, path = '/api/v1/users/me') =>
  anonymous.rest('GET', path, undefined, headers);

describe('a header from a trusted proxy', () => {
  const plinth = usePlinth({ env: { ...env, TRUSTED_PROXIES: '127.0.0.0/8' } });

  it('makes one user of simultaneous first requests, with default groups and permissions', async () => {
    const answers = await Promise.all([1, 2, 3].map(() => visit(plinth, { 'x-user': 'kim' })));
    for (const { body } of answers)
      expect(body).toMatchObject({ username: 'kim', groups: ['All staff'] });
    expect((await plinth.graphql('{ permission_count }')).permission_count).toBe(1);
    expect((await visit(plinth, { 'x-user': 'kim' }, '/api/dcim/sites/')).status).toBe(200);
    expect((await visit(plinth, { 'x-user': 'kim' }, '/api/dcim/racks/')).status).toBe(403);
  });

  it('keeps groups and the role in step, and audits only what is news', async () => {
    const seenIn = async (groups: string) =>
      (await visit(plinth, { 'x-user': 'lee', 'x-groups': groups })).body;
    expect(await seenIn('noc|wheel')).toMatchObject({
      role: 'superuser',
      groups: ['All staff', 'noc', 'wheel'],
    });
    for (const _ of [1, 2])
      expect(await seenIn('noc')).toMatchObject({ role: 'user', groups: ['All staff', 'noc'] });
    expect(await auditOf(plinth, { event: 'login_success', user_name: 'lee' })).toHaveLength(2);
  });

  it('makes no superuser of one who held the name before, and has a way in of their own', async () => {
    const admin = await plinth.as({ is_admin: true });
    await admin.update('users.user', admin.user.id, { username: 'boss' });
    const [withToken] = await createObjects(plinth.system(), user, [
      { username: 'chief' },
      { username: 'head' },
    ]);
    await createToken(plinth.system(), { userId: withToken!.id });
    const statuses = [];
    for (const name of ['boss', 'chief', 'head', 'admin'])
      statuses.push((await visit(plinth, { 'x-user': name, 'x-groups': 'wheel' })).status);
    expect(statuses).toEqual([401, 401, 200, 200]);
    expect(await admin.graphql('{ me { role } }')).toEqual({ me: { role: 'admin' } });
  });

  it('gives the admin role by group', async () => {
    const { body } = await visit(plinth, { 'x-user': 'sam', 'x-groups': 'HelpDesk' });
    expect(body.role).toBe('admin');
  });

  it('admits no deactivated user and no unusable name', async () => {
    const { id } = (await visit(plinth, { 'x-user': 'max' })).body;
    await plinth.update('users.user', id, { is_active: false });
    for (const name of ['max', 'two words'])
      expect((await visit(plinth, { 'x-user': name })).status).toBe(401);
  });

  it('does not count in a request that another site made the browser send', async () => {
    expect(
      (await visit(plinth, { 'x-user': 'kim', origin: 'https://elsewhere.example' })).status,
    ).toBe(401);
    expect((await visit(plinth, { 'x-user': 'kim', origin: plinth.url })).status).toBe(200);
  });
});

describe('the same header from anyone else', () => {
  const plinth = usePlinth({ env: { ...env, TRUSTED_PROXIES: '192.0.2.1' } });

  it('is ignored', async () => {
    expect(
      (await visit(plinth, { 'x-user': 'admin', 'x-forwarded-for': '192.0.2.1' })).status,
    ).toBe(401);
  });
});
