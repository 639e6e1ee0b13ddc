import { Settings } from '@plinth/kit';
import { describe, expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';
import { auditOf } from './callers.ts';

describe('permissions', () => {
  const plinth = usePlinth();

  it.each([
    [{ colour: 'red' }],
    [{ id__in: 5 }],
    [[{ name: 'a' }, 'b']],
    ['name'],
    [{ tenant__nope: 1 }],
  ])('refuse the constraints %j', async (constraints) => {
    const attempt = plinth.create('users.objectpermission', {
      object_types: ['dcim.site'],
      constraints,
    });
    await expect(attempt).rejects.toNameField('constraints');
  });

  it('refuse constraints on a hidden column, or that fit only some of their types', async () => {
    const permit = (object_types: string[], constraints: object) =>
      expect(plinth.create('users.objectpermission', { object_types, constraints })).rejects;
    await permit(['users.user'], { password_hash__startswith: 's' }).toNameField('constraints');
    await permit(['dcim.site', 'ipam.vlan'], { vid: 5 }).toNameField('constraints');
  });

  it('are audited with what changed', async () => {
    const { id, name } = await plinth.create('users.objectpermission', { actions: ['view'] });
    await plinth.update('users.objectpermission', id, { actions: ['view', 'delete'] });
    expect(await auditOf(plinth, { subject: name })).toMatchObject([
      { event: 'permission_created' },
      { event: 'permission_changed', details: { after: { actions: ['view', 'delete'] } } },
    ]);
  });

  it('can be explained: which grant allows, or which constraint fails', async () => {
    const [oslo, riga] = [
      await plinth.create('dcim.site', { facility: 'A' }),
      await plinth.create('dcim.site', { facility: 'B' }),
    ];
    const constraints = { status: 'active', facility: 'A' };
    const asker = await plinth.as({ grants: { 'dcim.site': { view: true, change: constraints } } });
    const explain = async (action: string, id: number, { graphql } = plinth.anonymous) =>
      (
        await graphql(`{ explain_permission(user: "${asker.user.username}", action: "${action}",
          object: { type: "dcim.site", id: ${id} }) { allowed reason grants { name allows failing } } }`)
      ).explain_permission;
    const allowed = await explain('change', oslo.id, plinth);
    expect(allowed).toMatchObject({
      allowed: true,
      reason: `"${allowed.grants[0].name}" allows it.`,
    });
    expect(await explain('change', riga.id, plinth)).toMatchObject({
      allowed: false,
      grants: [{ allows: false, failing: [{ facility: 'A' }] }],
    });
    for (const action of ['delete', 'constructor'])
      expect((await explain(action, oslo.id, plinth)).reason).toMatch(/^No enabled permission/);
    await expect(explain('change', oslo.id, asker)).rejects.toMatchObject({ code: 'FORBIDDEN' });
    const actions = (id: number) =>
      asker.graphql(`{ permitted_actions(object: { type: "dcim.site", id: ${id} }) }`);
    expect(await actions(oslo.id)).toEqual({ permitted_actions: ['view', 'change'] });
    expect(await actions(riga.id)).toEqual({ permitted_actions: ['view'] });
    const among = (action) =>
      asker.graphql(
        `{ ids: permitted_ids(type: "dcim.site", action: "${action}", ids: [${oslo.id}, ${riga.id}, 0]) }`,
      );
    expect(await among('change')).toEqual({ ids: [String(oslo.id)] });
    expect(await among('delete')).toEqual({ ids: [] });
    await expect(among('paint')).rejects.toNameField('action');
  });

  it('can be previewed, among the objects that the caller may view', async () => {
    for (const vid of [10, 20, 30]) await plinth.create('ipam.vlan', { vid, name: `v${vid}` });
    const { execute } = await plinth.as({ grants: { 'ipam.vlan': { view: { vid__lt: 30 } } } });
    const preview = (constraints: string) =>
      execute(
        `{ constraint_preview(object_type: "ipam.vlan", constraints: ${constraints}) { count total objects { display } } }`,
      );
    expect((await preview('{ vid__gte: 20 }')).data.constraint_preview).toEqual({
      count: 1,
      total: 2,
      objects: [{ display: 'v20 (20)' }],
    });
    expect(await preview('{ vidd: 1 }')).toNameField('constraints');
  });

  it('leave a hidden target its ID alone, and out of counts', async () => {
    const site = await plinth.create('dcim.site');
    const [rack] = [
      await plinth.create('dcim.rack', { site: site.id }),
      await plinth.create('dcim.rack', { site: site.id }),
    ];
    const racks = await plinth.as({ grants: { 'dcim.rack': ['view'] } });
    expect((await racks.rest('GET', `/api/dcim/racks/${rack.id}/`)).body.site).toEqual({
      id: site.id,
    });
    const one = await plinth.as({
      grants: { 'dcim.site': ['view'], 'dcim.rack': { view: { id: rack.id } } },
    });
    expect((await one.rest('GET', `/api/dcim/sites/${site.id}/`)).body.rack_count).toBe(1);
  });

  it("keep hidden tags and links out of a visible object's change records", async () => {
    const [shown, hidden] = [await plinth.create('extras.tag'), await plinth.create('extras.tag')];
    const { id } = await plinth.create('dcim.rackreservation', { tags: [shown.id, hidden.id] });
    const { rest } = await plinth.as({
      grants: {
        'core.objectchange': ['view'],
        'dcim.rackreservation': ['view'],
        'extras.tag': { view: { id: shown.id } },
      },
    });
    const path = '/api/core/object-changes/?changed_object_type=dcim.rackreservation';
    expect((await rest('GET', path)).body.results).toMatchObject([
      { object_repr: `#${id}`, postchange_data: { tags: [shown.name] } },
    ]);
    expect((await plinth.rest('GET', path)).body.results[0].object_repr).toMatch(
      /^Reservation for rack \w/,
    );
  });

  it('keep the values of a hidden target out of an ordering', async () => {
    const ids: string[] = [];
    for (const name of ['Zurich', 'Aarhus']) {
      const site = await plinth.create('dcim.site', { name });
      ids.push(String((await plinth.create('dcim.rack', { site: site.id })).id));
    }
    const order = async ({ graphql }: typeof plinth.anonymous) =>
      (await graphql('{ rack_list(ordering: ["site__name"]) { id } }')).rack_list
        .map(({ id }: any) => id)
        .filter((id: string) => ids.includes(id));
    expect(await order(plinth)).toEqual(ids.toReversed());
    expect(await order(await plinth.as({ grants: { 'dcim.rack': ['view'] } }))).toEqual(ids);
  });
});

describe('settings that grant', () => {
  const DEFAULT_PERMISSIONS = JSON.stringify({
    'users.view_user': { id: '$user' },
    'users.add_token': false,
  });
  const open = usePlinth({
    env: {
      LOGIN_REQUIRED: 'false',
      EXEMPT_VIEW_PERMISSIONS: '* secrets.secret',
      DEFAULT_PERMISSIONS,
    },
  });
  const closed = usePlinth({ env: { EXEMPT_VIEW_PERMISSIONS: 'dcim.site' } });
  const status = async ({ rest }: typeof open.anonymous, path: string) =>
    (await rest('GET', `/api/${path}/`)).status;

  it('show anyone the exempt types, but never accounts or secrets, and allow no write', async () => {
    expect(await status(open.anonymous, 'dcim/sites')).toBe(200);
    for (const path of ['users/users', 'users/tokens', 'users/audit-events', 'secrets/secrets'])
      expect(await status(open.anonymous, path), path).toBe(403);
    await expect(open.anonymous.create('dcim.site')).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    });
  });

  it('exempt only signed-in users while a login is required', async () => {
    const user = await closed.as();
    expect([await status(user, 'dcim/sites'), await status(user, 'dcim/racks')]).toEqual([
      200, 403,
    ]);
    expect(await status(closed.anonymous, 'dcim/sites')).toBe(403);
  });

  it('give every user the default permissions, less those withdrawn', async () => {
    const { graphql, create, user } = await open.as();
    expect(await graphql('{ user_list { username } }')).toEqual({
      user_list: [{ username: user.username }],
    });
    await expect(create('users.token', { user: user.id })).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
  });

  it.each([
    ['DEFAULT_PERMISSIONS', '{"dcim.view_teapot": null}'],
    ['DEFAULT_PERMISSIONS', '{"dcim.view_site": {"colour": 1}}'],
    ['EXEMPT_VIEW_PERMISSIONS', 'dcim.teapot'],
  ])('stop the start when %s is %s', (name, value) => {
    expect(() => new Settings({ [name]: value })).toThrow(name);
  });
});

describe('REVEAL_REFERENCES', () => {
  const plinth = usePlinth({ env: { REVEAL_REFERENCES: 'true' } });

  it('shows the brief form of a hidden target, and no more', async () => {
    const [site, tag] = [
      await plinth.create('dcim.site', { facility: 'Vault' }),
      await plinth.create('extras.tag'),
    ];
    const rack = await plinth.create('dcim.rack', { site: site.id, tags: [tag.id] });
    const { rest, graphql } = await plinth.as({ grants: { 'dcim.rack': ['view'] } });
    expect((await rest('GET', `/api/dcim/racks/${rack.id}/`)).body).toMatchObject({
      site: { name: site.name, slug: site.slug },
      tags: [{ name: tag.name }],
    });
    expect(await graphql('{ rack_list { site { name facility } } }')).toEqual({
      rack_list: [{ site: null }],
    });
    expect((await rest('GET', `/api/dcim/sites/${site.id}/`)).status).toBe(403);
  });
});
