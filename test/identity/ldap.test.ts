import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';
import { auditOf, capturedLog, signIn, whoIs } from './callers.ts';
import { hasSlapd, MANAGER, startDirectory, SUFFIX } from './directory.ts';

describe.runIf(hasSlapd)('LDAP, against slapd', () => {
  let directory: Awaited<ReturnType<typeof startDirectory>>;
  const dnOf = (uid: string) => `uid=${uid},${SUFFIX}`;
  const addGroup = (cn: string, uids: string[]) =>
    directory.client.add(`cn=${cn.replace(',', '\\,')},${SUFFIX}`, {
      objectClass: 'groupOfNames',
      cn,
      member: uids.map(dnOf),
    });

  beforeAll(async () => {
    directory = await startDirectory();
    for (const uid of ['kim', 'lee', 'guest', 'admin']) {
      const names = { uid, cn: uid, givenName: 'Test', sn: 'Pérson', mail: `${uid}@example.com` };
      await directory.client.add(dnOf(uid), {
        objectClass: 'inetOrgPerson',
        userPassword: `${uid}-secret`,
        ...names,
      });
    }
    await addGroup('staff', ['kim', 'lee', 'admin']);
    await addGroup('Network, East', ['kim']);
    await addGroup('wheel', ['lee']);
  });

  const settings = () => ({
    LDAP_URL: directory.url,
    LDAP_START_TLS: 'true',
    LDAP_BIND_DN: MANAGER.dn,
    LDAP_BIND_PASSWORD: MANAGER.password,
    LDAP_USER_BASE: SUFFIX,
    LDAP_GROUP_BASE: SUFFIX,
  });
  const log = capturedLog();
  const untrusting = usePlinth({ env: settings, logTo: log });
  const plinth = usePlinth({
    env: () => ({
      ...settings(),
      LDAP_CA_FILE: directory.certificate,
      LDAP_REQUIRED_GROUPS: 'staff',
      LDAP_DEFAULT_GROUPS: 'Everyone',
      LDAP_DEFAULT_PERMISSIONS: '{"dcim.view_site": {"status": "active"}}',
      LDAP_AUTO_CREATE_GROUPS: 'true',
      LDAP_GROUP_MAP: '{"Network, East": "Operators"}',
      LDAP_SUPERUSER_GROUPS: JSON.stringify([`cn=wheel,${SUFFIX}`]),
    }),
  });
  afterAll(() => directory?.stop());

  const profile = async (name: string) =>
    (
      await whoIs(
        plinth,
        (await signIn(plinth, name, `${name.toLowerCase()}-secret`)).body.access_token,
      )
    ).body;

  it('creates a user with mapped groups and defaults, and follows the directory after', async () => {
    const kim = await profile('kim');
    expect(kim).toMatchObject({
      last_name: 'Pérson',
      email: 'kim@example.com',
      role: 'user',
      groups: ['Everyone', 'Operators'],
    });
    expect(
      (await plinth.rest('GET', `/api/users/permissions/?user_id=${kim.id}`)).body.results,
    ).toMatchObject([
      { object_types: ['dcim.site'], actions: ['view'], constraints: { status: 'active' } },
    ]);
    await directory.client.del(`cn=Network\\, East,${SUFFIX}`);
    expect(await profile('KIM')).toMatchObject({ id: kim.id, groups: ['Everyone'] });
    expect(await profile('lee')).toMatchObject({ role: 'superuser' });
  });

  it('refuses alike a wrong password, a pattern, an outsider and the namesake of a local user', async () => {
    const unknown = await signIn(plinth, 'nobody', 'x');
    const attempts = [
      ['kim', 'wrong'],
      ['kim', '\0'],
      ['k*', 'kim-secret'],
      ['kim)(', 'kim-secret'],
      ['guest', 'guest-secret'],
      ['admin', 'admin-secret'],
    ];
    for (const [name, password] of attempts)
      expect(await signIn(plinth, name!, password), name).toMatchObject({
        status: 401,
        body: unknown.body,
      });
    expect(await signIn(plinth, 'kim', '')).toNameField('password');
    expect((await auditOf(plinth, { user_name: 'guest' }))[0].details.reason).toContain(
      'LDAP_REQUIRED_GROUPS',
    );
  });

  it('counts the spellings that the directory takes for one name as one', async () => {
    expect((await signIn(plinth, 'ｌｅｅ', 'lee-secret')).status).toBe(200);
    for (const name of ['ｌee', 'lｅe', 'leｅ', ' LEE', 'l\u00adee'])
      await signIn(plinth, name, 'wrong');
    expect((await signIn(plinth, 'ｌｅe', 'lee-secret')).status).toBe(429);
  });

  it('sends no password to a directory whose certificate it cannot verify, and keeps local users in', async () => {
    expect((await signIn(untrusting, 'kim', 'kim-secret')).status).toBe(401);
    expect(log.lines.join()).toMatch(/self-signed/);
    expect(log.lines.join()).not.toMatch(/kim-secret|manager-secret/);
    expect((await signIn(untrusting, 'admin')).status).toBe(200);
  });
});
