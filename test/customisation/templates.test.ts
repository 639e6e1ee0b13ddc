import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { useFolder } from '../background/receiver.ts';
import { ended } from '../background/waiting.ts';
import { usePlinth } from '../harness/index.ts';

const plinth = usePlinth({ env: { TEMPLATE_TIMEOUT: '10' } });
const folder = useFolder();
const SLOW = { timeout: 120_000 };

let device: { id: number };
let site: { id: number };

async function render(
  template_code: string,
  more = {},
  caller: Pick<typeof plinth, 'rest'> = plinth,
) {
  const template = await plinth.create('extras.configtemplate', { template_code, ...more });
  const { status, body } = await caller.rest(
    'POST',
    `/api/dcim/devices/${device.id}/render-config/`,
    {
      config_template_id: template.id,
      vlans: [
        { vid: 30, name: 'Guest' },
        { vid: 7, name: 'voice', tagged: null },
      ],
    },
  );
  return status === 200 ? body.content : `${status} ${body.detail}`;
}

beforeAll(async () => {
  const europe = await plinth.create('dcim.region', { name: 'Europe' });
  const region = await plinth.create('dcim.region', { name: 'Alps', parent: europe.id });
  site = await plinth.create('dcim.site', { name: 'Chur', slug: 'chur', region: region.id });
  await plinth.create('dcim.site', { name: 'Split', slug: 'split' });
  const object_types = ['dcim.device'];
  await plinth.create('extras.customfield', {
    object_types,
    name: 'hub',
    type: 'object',
    related_object_type: 'dcim.site',
  });
  await plinth.create('extras.customfield', { object_types, name: 'due', type: 'date' });
  const tag = await plinth.create('extras.tag', { name: 'Core', slug: 'core' });
  device = await plinth.create('dcim.device', {
    name: 'leaf-1',
    site: site.id,
    tags: [tag.id],
    custom_fields: { hub: site.id, due: '2031-03-05' },
  });
  const port = await plinth.create('dcim.interface', {
    device: device.id,
    name: 'eth2',
    mtu: 9000,
  });
  await plinth.create('dcim.interface', { device: device.id, name: 'eth10', enabled: false });
  const address = await plinth.create('ipam.ipaddress', {
    address: '10.1.2.3/22',
    assigned_object_type: 'dcim.interface',
    assigned_object_id: port.id,
  });
  await plinth.update('dcim.device', device.id, { primary_ip4: address.id });
}, SLOW.timeout);

describe('Jinja2', SLOW, () => {
  it.each([
    [
      '{{ none }} {{ true }} {{ [1, "a", none] }} {{ 4 / 2 }} [{{ missing }}]',
      "None True [1, 'a', None] 2.0 []",
    ],
    [
      '{{ "%04d %-3s|" % (7, "a") }} {{ "%x" | format(255) }} {{ "{:>4}{n}".format(1, n=2) }}',
      '0007 a  | ff    12',
    ],
    [
      '{{ "7".zfill(3) }} {{ "a-b".split("-")[1].upper() }} {{ "a/b/c".rsplit("/", 1).0 }}',
      '007 B a/b',
    ],
    [
      '{% set ids = [] %}{% for v in vlans %}{% set _ = ids.append(v.vid) %}{% endfor %}{{ ids | sort }}',
      '[7, 30]',
    ],
    [
      '{% set d = {} %}{% do d.update({"a": 1}) %}{% for k, v in d.items() %}{{ k }}{{ v }}{% endfor %}',
      'a1',
    ],
    [
      '{% set n = namespace(sum=0) %}{% for v in vlans %}{% set n.sum = n.sum + loop.index %}{% endfor %}{{ n.sum }}',
      '3',
    ],
    [
      '{% set a, b = 1, 2 %}{{ a + b }} {{ -vlans[0].vid }} {{ 7 % 4 }} {{ vlans[1:] | length }}',
      '3 -30 3 1',
    ],
    ['{{ vlans | sort(attribute="name", reverse=true) | join("+", attribute="vid") }}', '7+30'],
    ['{{ vlans | selectattr("tagged", "defined") | map(attribute="vid") | list }}', '[7]'],
    [
      '{{ vlans[0] | tojson }} {{ "<é" | tojson }}',
      '{"name": "Guest", "vid": 30} "\\u003c\\u00e9"',
    ],
    [
      '{{ "" | default("x", boolean=true) }} {{ "x" | int }} {{ 2.5 | round }} {{ "a b/c" | urlencode }}',
      'x 0 2.0 a%20b/c',
    ],
    ['{% raw %}{{ a.b }}{% endraw %}{# {{ #} {{- "}}" -}} .', '{{ a.b }}}}.'],
    [
      '{% macro m(x, y=2) %}{{ x.name }}{{ y }}{{ caller() }}{% endmacro %}{% call m(device) %}!{% endcall %}',
      'leaf-12!',
    ],
    [
      '{{ device }} {{ device.site | lower == "chur" }} {{ device["site"].region.parent.name }} {{ device.rack }}',
      'leaf-1 True Europe None',
    ],
    [
      '{{ device.interfaces.all() | join(",") }} {{ device.interfaces.exclude(enabled=True).first().name }}',
      'eth2,eth10 eth10',
    ],
    [
      '{% set ports = device.interfaces.all() %}{{ ports.count() }} {{ ports.filter(mtu__gt=1).count() }} {{ ports.order_by("-name")[0] }}',
      '2 1 eth10',
    ],
    [
      '{{ device.interfaces.all() | rejectattr("enabled") | map(attribute="device.site.slug") | first }}',
      'chur',
    ],
    [
      '{% for g in device.interfaces.all() | groupby("enabled") %}{{ g.grouper }}{{ g.list | length }}{% endfor %}',
      'False1True1',
    ],
    [
      '{{ dcim.Site.objects.count() }} {{ dcim.Device.objects.get(site=device.site) == device }}',
      '2 True',
    ],
    [
      '{{ dcim.Site.objects.order_by("-name").values_list("slug", flat=True) }}',
      "['split', 'chur']",
    ],
    [
      '{{ device.get_status_display() }} {{ device.tags.slugs() }} {{ device.site.region.get_ancestors() | join }}',
      "Active ['core'] Europe",
    ],
    [
      '{{ device.cf.hub.name }} {{ device.cf.due.strftime("%d %b %Y") }} {{ device.site_id == device.site.pk }}',
      'Chur 05 Mar 2031 True',
    ],
    [
      '{% set a = device.primary_ip.address %}{{ a }} {{ a.ip }} {{ a.netmask }} {{ a.cidr }} {{ a.ip.words[2] }}',
      '10.1.2.3/22 10.1.2.3 255.255.252.0 10.1.0.0/22 2',
    ],
    [
      '{{ device.primary_ip4.assigned_object.name }} [{{ device.rack.name }}{{ device.nothing }}]',
      'eth2 []',
    ],
    [
      '[{{ device.constructor }}{{ vlans[0].constructor }}{{ users.User.objects.first().password }}]',
      '[]',
    ],
  ])('renders %s', async (source, expected) => {
    expect(await render(source)).toBe(expected);
  });

  it.each([
    ['{{ missing }}', { undefined: 'jinja2.DebugUndefined' }, '{{ missing }}'],
    ['[{{ a.b.c }}]', { undefined: 'jinja2.ChainableUndefined' }, '[]'],
    [
      'x\n  {% if 1 %}\na\n  {% endif %}\nb\n',
      { trim_blocks: true, lstrip_blocks: true },
      'x\na\nb',
    ],
    [
      '{{ a }} << device >>',
      { variable_start_string: '<<', variable_end_string: '>>' },
      '{{ a }} leaf-1',
    ],
    ['{{ "<" }}{{ "<" | safe }}', { autoescape: true }, '&lt;<'],
  ])('renders %j with %j', async (source, environment_params, expected) => {
    expect(await render(source, { environment_params })).toBe(expected);
  });

  it.each([
    ['a\n{% if %}', /Line 2: syntax error/],
    ['a\n\n{{ (1 }}', /Line 3: Expected "\)"/],
    ['a\n{{ device.nothing.more }}', /Line 2: undefined value/],
    ['{{ device.delete() }}', /no method delete/],
    ['{{ device.interfaces.filter(nmae="a") }}', /no field "nmae"/],
    ['{{ users.User.objects.filter(password__startswith="p").count() }}', /no field "password"/],
    ['{% include "/etc/hostname" %}', /not found|non-existing/],
    ['{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}', /recursion|memory/],
    [
      '{% set n = namespace(s="ab") %}{% for i in range(40) %}{% set n.s = n.s ~ n.s %}{% endfor %}',
      /memory/,
    ],
    [
      '{% for a in range(9999) %}{% for b in range(9999) %}{% for c in range(9999) %}{% endfor %}{% endfor %}{% endfor %}',
      /fuel|TEMPLATE_TIMEOUT/,
    ],
  ])('refuses %j, and renders on', async (source, cause) => {
    const answer = await render(source);
    expect(answer).toMatch(/^400 /);
    expect(answer).toMatch(cause);
    expect(await render('{{ 1 + 1 }}')).toBe('2');
  });

  it('refuses what is undefined where it is told to', async () => {
    const environment_params = { undefined: 'jinja2.StrictUndefined' };
    expect(await render('{{ missing }}', { environment_params })).toMatch(/^400 .*undefined/);
  });

  it('shows only what the user may view', async () => {
    const user = await plinth.as({
      grants: {
        'dcim.device': ['view', 'render_config'],
        'dcim.interface': { view: { enabled: true } },
        'extras.configtemplate': ['view'],
      },
    });
    const source = `{{ device.site }} [{{ device.site.name }}{{ device.cf.hub.slug }}] {{ device.interfaces.all() | join }}
{{ dcim.Site.objects.count() }} {{ dcim.Device.objects.filter(site__name="Chur").count() }}`;
    expect(await render(source, {}, user)).toBe(`#${site.id} [] eth2\n0 0`);
  });
});

describe('what templates are used for', SLOW, () => {
  it('answers a configuration as plain text to a client that asks for it', async () => {
    const template = await plinth.create('extras.configtemplate', { template_code: 'hi {{ to }}' });
    const path = `/api/extras/config-templates/${template.id}/render/`;
    expect((await plinth.rest('POST', path, { to: 'you' }, { accept: 'text/plain' })).body).toBe(
      'hi you',
    );
  });

  it('extends, imports and includes the files of its data source', async () => {
    const files = {
      'leaf.j2':
        '{% extends "base.j2" %}{% block body %}{{ super() }}{{ device.site }} {{ none }}{% endblock %}',
      'base.j2':
        '{% import "m.j2" as m %}{{ m.host(device) }} {% block body %}at {% endblock %}{% include "end.j2" %}',
      'm.j2': '{% macro host(d) %}{{ d.name }}{% endmacro %}',
      'end.j2': ' {{ device.status }}',
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const { id } = await plinth.create('core.datasource', {
      type: 'local',
      source_url: `file://${folder}`,
    });
    await ended(
      plinth,
      (await plinth.graphql(`mutation { job: data_source_sync(id: ${id}) { id } }`)).job.id,
    );
    expect(await render('replaced', { data_file: { path: 'leaf.j2' } })).toBe(
      'leaf-1 at Chur None active',
    );
  });

  it('exports a filtered list as a file that cannot run', async () => {
    await plinth.create('extras.exporttemplate', {
      name: 'page',
      object_types: ['dcim.site'],
      template_code: '{{ queryset.count() }}: {{ queryset | join(" ") }}',
      mime_type: 'text/html',
      file_name: 'a"b',
      file_extension: 'html',
    });
    const { body, headers } = await plinth.rest(
      'GET',
      '/api/dcim/sites/?export=page&ordering=-name&status=active',
    );
    expect(body).toBe('2: Split Chur');
    expect(headers.get('content-disposition')).toMatch(/^attachment; filename="a_b.html"/);
    expect(headers.get('content-security-policy')).toMatch(/^sandbox/);
  });

  it('renders custom links for a viewer, hides empty ones and disarms scripts', async () => {
    const link = (name: string, link_text: string, link_url: string) =>
      plinth.create('extras.customlink', {
        name,
        link_text,
        link_url,
        object_types: ['dcim.site'],
      });
    await link('a', 'Wiki of {{ object }}', 'https://wiki.example/{{ object.slug }}');
    await link('b', '{% if object.tenant %}Tenant{% endif %}', '/x');
    await link('c', 'Run', ' java\tscript:alert(1)');
    await expect(link('d', '{{ 1 + }}', '/x')).rejects.toNameField('link_text');
    const user = await plinth.as({ grants: { 'dcim.site': { view: { slug: 'chur' } } } });
    expect((await user.rest('GET', `/api/dcim/sites/${site.id}/custom-links/`)).body).toMatchObject(
      [
        { text: 'Wiki of Chur', url: 'https://wiki.example/chur', error: null },
        { text: 'c', url: null, error: expect.stringContaining('must be relative') },
      ],
    );
    expect((await user.rest('GET', `/api/dcim/sites/${site.id + 1}/custom-links/`)).status).toBe(
      404,
    );
  });

  it('renders the graphs of a device', async () => {
    await plinth.create('extras.graph', {
      name: 'Load',
      object_types: ['dcim.device'],
      source: 'https://mon.example/{{ obj.name }}.png',
    });
    expect((await plinth.rest('GET', `/api/dcim/devices/${device.id}/graphs/`)).body).toMatchObject(
      [{ name: 'Load', embed_url: 'https://mon.example/leaf-1.png', embed_link: null }],
    );
  });
});
