import { describe, expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';

const plinth = usePlinth({
  env: {
    CUSTOM_VALIDATORS: JSON.stringify({
      'circuits.provider': [
        { description: { regex: '[A-Z]', max_length: 5 }, tags: { required: true } },
      ],
      'dcim.sitegroup': [{ 'parent.description': { neq: 'closed' } }],
    }),
    PROTECTION_RULES: JSON.stringify({ 'dcim.location': [{ status: { eq: 'retired' } }] }),
  },
});
const SLOW = { timeout: 60_000 };

const field = (type: string, name: string, more = {}) =>
  plinth.create('extras.customfield', { object_types: [type], name, ...more });
const valuesOf = async (type: string, id: number) =>
  (await plinth.stored(type, id))!.custom_field_data;
const names = async (path: string, caller: Pick<typeof plinth, 'rest'> = plinth) =>
  (await caller.rest('GET', path)).body.results.map(({ name }: { name: string }) => name);

describe('custom fields', SLOW, () => {
  it('fills, renames and removes stored values with their field', async () => {
    const { id } = await plinth.create('ipam.rir');
    const a = await field('ipam.rir', 'a', { default: 'one' });
    const b = await field('ipam.rir', 'b', { default: 'two' });
    expect(await valuesOf('ipam.rir', id)).toEqual({ a: 'one', b: 'two' });
    await plinth.rest('PATCH', '/api/extras/custom-fields/', [
      { id: a.id, name: 'b' },
      { id: b.id, name: 'a' },
    ]);
    expect(await valuesOf('ipam.rir', id)).toEqual({ a: 'two', b: 'one' });
    await plinth.update('extras.customfield', a.id, { object_types: ['ipam.role'] });
    await plinth.remove('extras.customfield', b.id);
    expect(await valuesOf('ipam.rir', id)).toEqual({});
  });

  it('lets only one of several racing writers have a unique value', async () => {
    await field('vpn.tunnelgroup', 'code', { unique: true });
    const attempts = [1, 2, 3, 4].map(() =>
      plinth.create('vpn.tunnelgroup', { custom_fields: { code: 'x' } }),
    );
    const results = await Promise.allSettled(attempts);
    expect(results.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
  });

  it('links only to objects that meet the filter, and forgets deleted ones', async () => {
    const type = 'tenancy.contactrole';
    const related = {
      related_object_type: 'dcim.site',
      related_object_filter: { status: 'active' },
    };
    await field(type, 'hub', { type: 'object', ...related });
    await field(type, 'spokes', { type: 'multiobject', ...related });
    const [gone, kept] = [await plinth.create('dcim.site'), await plinth.create('dcim.site')];
    const planned = await plinth.create('dcim.site', { status: 'planned' });
    await expect(plinth.create(type, { custom_fields: { hub: planned.id } })).rejects.toNameField(
      'custom_fields',
    );
    const { id } = await plinth.create(type, {
      custom_fields: { hub: gone.id, spokes: [gone.id, { slug: kept.slug }] },
    });
    await plinth.remove('dcim.site', gone.id);
    expect(await valuesOf(type, id)).toEqual({ hub: null, spokes: [kept.id] });
  });

  it('gives defaults to components that a device type brings, and requires nothing of them', async () => {
    await field('dcim.interface', 'owner_team', { required: true });
    await field('dcim.interface', 'patched', { type: 'boolean', default: false });
    const deviceType = await plinth.create('dcim.devicetype');
    await plinth.create('dcim.interfacetemplate', { device_type: deviceType.id });
    const { id } = await plinth.create('dcim.device', { device_type: deviceType.id });
    const { body } = await plinth.rest('GET', `/api/dcim/interfaces/?device_id=${id}`);
    expect(body.results[0].custom_fields).toEqual({ owner_team: null, patched: false });
  });

  it('takes patterns with look-ahead, and stops one that never ends', async () => {
    await field('dcim.rackrole', 'word', { validation_regex: '(?!x)(a+)+$' });
    const create = (word: string) => plinth.create('dcim.rackrole', { custom_fields: { word } });
    expect((await create('aa')).custom_field_data).toEqual({ word: 'aa' });
    await expect(create(`${'a'.repeat(60)}!`)).rejects.toThrow(/takes too long/);
  });

  it('filters and orders by numbers as numbers', async () => {
    await field('dcim.manufacturer', 'rank', { type: 'integer' });
    for (const rank of [10, 9, 100])
      await plinth.create('dcim.manufacturer', { name: `m${rank}`, custom_fields: { rank } });
    expect(await names('/api/dcim/manufacturers/?cf_rank__gte=9&ordering=-cf_rank')).toEqual([
      'm100',
      'm10',
      'm9',
    ]);
    expect(
      await plinth.graphql('{ manufacturer_list(params: {cf_rank__lt: 10}) { name } }'),
    ).toEqual({ manufacturer_list: [{ name: 'm9' }] });
  });

  it('offers the built-in list of airports', async () => {
    const { body } = await plinth.rest('POST', '/api/extras/custom-field-choice-sets/', {
      name: 'Airports',
      base_choices: 'IATA',
    });
    const found = await plinth.rest(
      'GET',
      `/api/extras/custom-field-choice-sets/${body.id}/choices/?q=schiphol`,
    );
    expect(found.body.results).toEqual([
      { id: 'AMS', display: expect.stringContaining('Amsterdam') },
    ]);
  });
});

describe('rules from settings', SLOW, () => {
  it('checks fields, lists and linked objects', async () => {
    const tags = [(await plinth.create('extras.tag')).id];
    const create = (fields: object) =>
      plinth.create('circuits.provider', { description: 'Ok', tags, ...fields });
    await expect(create({ description: 'low' })).rejects.toNameField('description');
    await expect(create({ description: 'Too long' })).rejects.toNameField('description');
    await expect(create({ tags: [] })).rejects.toNameField('tags');
    expect((await create({})).description).toBe('Ok');
    const parent = await plinth.create('dcim.sitegroup', { description: 'closed' });
    await expect(plinth.create('dcim.sitegroup', { parent: parent.id })).rejects.toThrow(
      /parent.description/,
    );
  });

  it('keeps a protected object, also from a cascade', async () => {
    const { id, site_id } = await plinth.create('dcim.location');
    await expect(plinth.remove('dcim.location', id)).rejects.toThrow(/protection rule/);
    await expect(plinth.remove('dcim.site', site_id as number)).rejects.toThrow(/protection rule/);
    await plinth.update('dcim.location', id, { status: 'retired' });
    await plinth.remove('dcim.site', site_id as number);
    expect(await plinth.stored('dcim.location', id)).toBeUndefined();
  });
});

describe('what a user saves', SLOW, () => {
  it('keeps an unshared filter to its author', async () => {
    const grants = { 'extras.savedfilter': ['view', 'add'], 'dcim.region': ['view'] };
    const [author, other] = [await plinth.as({ grants }), await plinth.as({ grants })];
    for (const name of ['North', 'South']) await plinth.create('dcim.region', { name });
    await author.create('extras.savedfilter', {
      slug: 'mine',
      shared: false,
      object_types: ['dcim.region'],
      parameters: { name: ['North'], filter: ['mine'] },
    });
    expect(await names('/api/dcim/regions/?filter=mine', author)).toEqual(['North']);
    expect(await other.rest('GET', '/api/dcim/regions/?filter=mine')).toNameField('filter');
    expect(await names('/api/extras/saved-filters/', other)).toEqual([]);
  });

  it('keeps a dashboard for each user', async () => {
    const [user, path] = [await plinth.as({ grants: {} }), '/api/extras/dashboard/'];
    await user.rest('PUT', path, { layout: [{ id: 'a' }], config: { a: {} } });
    expect((await user.rest('PATCH', path, { config: { a: { title: 'A' } } })).body).toEqual({
      layout: [{ id: 'a' }],
      config: { a: { title: 'A' } },
    });
    expect((await plinth.rest('GET', path)).body).toEqual({ layout: [], config: {} });
    await user.rest('DELETE', path);
    expect((await user.rest('GET', path)).body.layout).toEqual([]);
  });
});

describe('config contexts', SLOW, () => {
  it('needs every kind of assignment to match, and any object of one kind', async () => {
    const [site, elsewhere] = [await plinth.create('dcim.site'), await plinth.create('dcim.site')];
    const tag = await plinth.create('extras.tag');
    const sites = [site.id, elsewhere.id];
    await plinth.create('extras.configcontext', {
      sites,
      weight: 1,
      data: { a: { b: 1 }, c: { d: 1 } },
    });
    await plinth.create('extras.configcontext', {
      sites,
      tags: [tag.id],
      weight: 2,
      data: { a: { e: 2 }, c: {} },
    });
    await plinth.create('dcim.device', { name: 'a', site: site.id, tags: [tag.id] });
    await plinth.create('dcim.device', {
      name: 'b',
      site: site.id,
      local_context_data: { a: null },
    });
    const user = await plinth.as({ grants: { 'dcim.device': { view: { site: site.id } } } });
    expect((await user.graphql('{ device_list { config_context } }')).device_list).toEqual([
      { config_context: { a: { b: 1, e: 2 }, c: {} } },
      { config_context: { a: null, c: { d: 1 } } },
    ]);
  });
});
