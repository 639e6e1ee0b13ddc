import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { importNetbox, OperatorError } from '@plinth/gateway';
import { sql } from 'drizzle-orm';
import { beforeAll, describe, expect, it } from 'vitest';
import { type Plinth, usePlinth } from '../harness/index.ts';
import { migrationsUpTo, smallDump, typeId } from './small-dump.ts';

function load(plinth: Plinth, content: string | Buffer, replace = true) {
  const file = join(plinth.runtime.dataDir, 'netbox.sql');
  writeFileSync(file, content);
  return importNetbox(plinth.runtime, file, { replace });
}

const dump = smallDump();
const versioned = (dcim: number, more = {}) =>
  smallDump({ django_migrations: migrationsUpTo({ dcim, extras: 140, ipam: 94 }), ...more });

describe('a file that cannot be imported', () => {
  const plinth = usePlinth();
  let site;

  beforeAll(async () => {
    site = await plinth.create('dcim.site');
  });

  it.each<[string, string | Buffer, RegExp]>([
    ['an empty file', '', /not a PostgreSQL dump/],
    ['a spreadsheet', 'name,slug\nOslo,oslo\n', /not a PostgreSQL dump/],
    ['a dump cut inside a row', dump.slice(0, dump.indexOf('tromso')), /truncated/],
    ['a dump cut between tables', dump.slice(0, dump.indexOf('COPY public.users')), /truncated/],
    ['padded lines', dump.replaceAll('\n', '  \n'), /spaces added to the ends/],
    ['a cut gzip', gzipSync(dump).subarray(0, -30), /truncated/],
    ['a damaged gzip', gzipSync(dump).fill(255, 40, 60), /damaged/],
    ['a custom-format dump', 'PGDMP\x01\x0e', /pg_restore --file/],
    ['a gzipped custom-format dump', gzipSync('PGDMP\x01\x0e'), /pg_restore --file/],
    ['a zip archive', 'PK\x03\x04', /Unpack it/],
    ['Latin-1 text', Buffer.from(dump, 'latin1'), /--encoding=UTF8/],
    [
      'INSERT statements',
      smallDump({}, 'INSERT INTO public.django_migrations VALUES (1);'),
      /--inserts/,
    ],
    [
      'a garbled heading',
      dump.replace('COPY public.dcim_site', 'COPY\xa0public.dcim_site'),
      /line 12.*COPY/,
    ],
    ['several databases', dump + dump, /several databases/],
    ['a dump without rows', smallDump({ django_migrations: [] }), /no data for django_migrations/],
    ['NetBox 4.0', versioned(187), /older than 4\.1/],
    ['a much later NetBox', versioned(260), /newer than 4\.6/],
    [
      'a later NetBox with a new column',
      versioned(242, { ipam_prefix: [{ id: 1, prefix: '10.0.0.0/8', novel: 1 }] }),
      /newer than 4\.6.*ipam_prefix\.novel/,
    ],
    ['a row with too few values', dump.replace('\ttromso', ''), /line 11.*dcim_site/],
    ['a missing column', smallDump({ dcim_site: [{ id: 1, name: 'A' }] }), /dcim_site\.slug/],
    [
      'a value of the wrong kind',
      smallDump({ ipam_prefix: [{ id: 1, prefix: 'x' }] }),
      /ipam_prefix.*cidr.*"x"/,
    ],
    [
      'a link to a missing row',
      smallDump({ ipam_prefix: [{ id: 1, prefix: '10.0.0.0/8', vrf_id: 9 }] }),
      /ipam_prefix.*\(vrf_id\)=\(9\)/,
    ],
  ])('is refused, and changes nothing: %s', async (_, content, advice) => {
    const error = await load(plinth, content).catch((thrown) => thrown);
    expect(error.message).toMatch(advice);
    expect(error).toBeInstanceOf(OperatorError);
    expect(await plinth.graphql('{ site_list { name } }')).toEqual({
      site_list: [{ name: site.name }],
    });
  });

  it('is refused by a database that holds anything, unless that is to be replaced', async () => {
    await expect(load(plinth, dump, false)).rejects.toThrow(/not empty.*dcim\.site.*--replace/);
  });
});

describe('a file that can be imported', () => {
  const plinth = usePlinth({ data: 'migrated' });
  const rows = (text: string) => plinth.runtime.db.rows(sql.raw(text));

  it.each<[string, string | Buffer]>([
    ['plain', dump],
    ['gzipped', gzipSync(dump)],
    ['with Windows line ends', dump.replaceAll('\n', '\r\n')],
    ['in UTF-16', Buffer.from(`\ufeff${dump}`, 'utf16le')],
    ['from another schema', dump.replaceAll('public.', '"Net Box".')],
  ])('keeps its text exactly: %s', async (_, content) => {
    expect((await load(plinth, content)).counts).toEqual({ 'dcim.site': 1 });
    expect(await plinth.stored('dcim.site', 7)).toMatchObject({
      name: 'Tromsø',
      comments: 'one\ttwo\r\nthree \\ €',
    });
  });

  it('has none of its statements run', async () => {
    await load(
      plinth,
      smallDump({ 'public."x; drop table ipam_vrf"': [{ id: 1 }] }, 'DROP TABLE ipam_vrf;'),
    );
    expect(await rows("select from pg_tables where tablename = 'ipam_vrf'")).toHaveLength(1);
  });

  it('keeps the IDs of object types, and never reuses the ID of a deleted object', async () => {
    await load(
      plinth,
      smallDump({}, "SELECT pg_catalog.setval('public.dcim_site_id_seq', 41, true);"),
    );
    expect(await rows('select key from core_objecttype order by id limit 1')).toEqual([
      { key: 'dcim.site' },
    ]);
    expect((await plinth.stored('core.objecttype', typeId('ipam.prefix')))!.key).toBe(
      'ipam.prefix',
    );
    expect(await rows("insert into dcim_site (name, slug) values ('B', 'b') returning id")).toEqual(
      [{ id: 42 }],
    );
  });

  it('has what only an older NetBox stores moved to where it belongs now', async () => {
    const component = { id: 3, device_id: 1, name: 'p', type: 'lc' };
    await load(
      plinth,
      smallDump({
        dcim_manufacturer: [{ id: 1, name: 'M', slug: 'm' }],
        dcim_devicetype: [{ id: 1, manufacturer_id: 1, model: 'T', slug: 't', airflow: '' }],
        dcim_devicerole: [{ id: 1, name: 'R', slug: 'r' }],
        dcim_device: [{ id: 1, device_type_id: 1, role_id: 1, site_id: 7 }],
        dcim_interface: [{ ...component, type: 'virtual', mac_address: '02:00:00:00:00:0a' }],
        dcim_rearport: [{ ...component, positions: 4 }],
        dcim_frontport: [{ ...component, id: 5, rear_port_id: 3, rear_port_position: 2 }],
        ipam_prefix: [{ id: 1, prefix: '10.0.0.0/8', site_id: 7 }],
        ipam_service: [{ id: 1, name: 'ssh', protocol: 'tcp', ports: '{22}', device_id: 1 }],
        ipam_vlangroup: [{ id: 1, name: 'G', slug: 'g', vid_ranges: '{"[1,100)","[200,201)"}' }],
        tenancy_contactgroup: [{ id: 4, name: 'G', slug: 'g' }],
        tenancy_contact: [{ id: 2, name: 'Desk', group_id: 4 }],
        users_user: [
          { id: 1, username: 'old', password: '!', is_superuser: 't', date_joined: '2020-01-01' },
        ],
        users_token: [{ id: 1, user_id: 1, key: 'ab'.repeat(20) }],
      }),
    );
    const { body } = await plinth.anonymous.rest(
      'POST',
      '/graphql/',
      {
        query: `{
          device_type_list { airflow }
          interface_list { primary_mac_address { mac_address } }
          front_port_list { mappings { rear_port { id } rear_port_position } }
          prefix_list { scope { ... on SiteType { slug } } }
          service_list { parent { ... on DeviceType { id } } }
          contact_list { groups { id } }
        }`,
      },
      { authorization: `Token ${'ab'.repeat(20)}` },
    );
    expect(body).toEqual({
      data: {
        device_type_list: [{ airflow: null }],
        interface_list: [{ primary_mac_address: { mac_address: '02:00:00:00:00:0A' } }],
        front_port_list: [{ mappings: [{ rear_port: { id: '3' }, rear_port_position: 2 }] }],
        prefix_list: [{ scope: { slug: 'tromso' } }],
        service_list: [{ parent: { id: '1' } }],
        contact_list: [{ groups: [{ id: '4' }] }],
      },
    });
    expect((await plinth.stored('ipam.vlangroup', 1))!.vid_ranges).toEqual([
      [1, 99],
      [200, 200],
    ]);
    expect(JSON.stringify(await plinth.stored('users.token', 1))).not.toContain('abababab');
  });

  it('has everything that was left out accounted for', async () => {
    const tagged = (id: number, key: string) => ({
      id,
      tag_id: 1,
      object_id: 7,
      content_type_id: typeId(key),
    });
    const { counts, leftOut } = await load(
      plinth,
      smallDump({
        extras_tag: [{ id: 1, name: 'T', slug: 't', mood: 'calm' }],
        extras_taggeditem: [tagged(1, 'dcim.site'), tagged(2, 'gadgets.gadget')],
        gadgets_gadget: [{ id: 7 }, { id: 8 }],
        gadgets_unused: [],
        'branch_a1.dcim_site': [{ id: 7 }],
      }),
    );
    expect(counts['extras.taggeditem']).toBe(1);
    expect(leftOut.map(({ name, rows }) => `${rows} ${name}`)).toEqual([
      '1 branch_a1.dcim_site',
      '3 django_migrations',
      '1 extras_tag.mood',
      '1 extras_taggeditem',
      '2 gadgets_gadget',
    ]);
  });
});
