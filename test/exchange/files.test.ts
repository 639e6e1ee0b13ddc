import { strToU8, zipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { usePlinth } from '../harness/index.ts';
import { SAMPLE_IMAGE } from '../harness/sample-image.ts';
import { SAMPLE_PLAINTEXT } from '../harness/session-keys.ts';
import { NETWORK } from './network.ts';
import { exchangeAs, NOTHING, problemsOf } from './operations.ts';

const plinth = usePlinth();
const { apply, importFile, exportFile, importTypes } = exchangeAs(plinth);

beforeAll(async () => {
  await apply(`${NETWORK}
providers: [{ name: Carrier, slug: carrier }]
circuit types: [{ name: Fibre, slug: fibre }]
racks: [{ name: R1, site: Bergen }]`);
}, 120_000);

/** The fields of each object that a file would create or change. */
async function preview(type: string, name: string, content: string | Uint8Array, options = {}) {
  const { changes } = await importFile(type, name, content, { dry_run: true, ...options });
  return changes.map(({ fields }) =>
    Object.fromEntries(fields.map(({ name, after }) => [name, after])),
  );
}

function workbook(sheet: string, more = {}) {
  const parts = {
    'xl/workbook.xml': '<workbook><sheets><sheet name="Circuits" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Target="worksheets/one.xml"/></Relationships>',
    'xl/worksheets/one.xml': `<worksheet><sheetData>${sheet}</sheetData></worksheet>`,
    ...more,
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
    { level: 1 },
  );
}

describe('importing a file', { timeout: 120_000 }, () => {
  const HEADER = 'cid,provider,type,status,install_date,distance,distance_unit,description';
  const CLEAN = `${HEADER}\n010,Carrier,Fibre,planned,2026-04-23,1.5,km,Café €5\n`;
  const strings = [...HEADER.split(','), '010', 'Carrier', 'Fibre', 'planned', 'km', 'Café €5'];
  const cells = (...indexes: number[]) =>
    indexes.map((index) => `<c t="s"><v>${index}</v></c>`).join('');

  it.each<[string, string, string | Uint8Array]>([
    ['clean', 'a.csv', CLEAN],
    ['with a byte-order mark and CRLF', 'a.csv', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
    [
      'in UTF-16 with tabs and CR',
      'a.txt',
      Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t').replaceAll('\n', '\r')}`, 'utf16le'),
    ],
    ['in Windows-1252', 'a.csv', Buffer.from(CLEAN.replace('€', '\x80'), 'latin1')],
    [
      'with sep= and a decimal comma',
      'a.csv',
      `sep=;\n${CLEAN.replaceAll(',', ';').replace('1.5', '1,5').replace('2026-04-23', '23.04.2026')}`,
    ],
    [
      'as typed by hand',
      'a.csv',
      'Circuits of 2026\n\n CID ,Provider.Slug,TYPE,Status,Install Date,Distance,Distance unit,Description,\n,,,,\n010,carrier,FIBRE,Planned,"Apr 23, 2026",1.50,Kilometers,Café €5,\n',
    ],
    [
      'in YAML',
      'a.yml',
      '- { cid: 010, provider: carrier, type: Fibre, status: planned, install_date: 4/23/2026, distance: 1.5, distance_unit: km, description: Café €5 }',
    ],
    [
      'in a workbook',
      'a.xlsx',
      workbook(
        `<row r="2">${cells(0, 1, 2, 3, 4, 5, 6, 7)}</row><row r="3">${cells(8, 9, 10, 11)}<c s="1"><v>46135</v></c><c><v>1.5000000000000002</v></c>${cells(12, 13)}</row>`,
        {
          'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
          'xl/styles.xml':
            '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
        },
      ),
    ],
  ])('reads it %s', async (_, name, content) => {
    expect(await preview('circuits', name, content)).toEqual([
      {
        cid: '010',
        provider: 'Carrier',
        type: 'Fibre',
        status: 'planned',
        install_date: '2026-04-23',
        distance: 1.5,
        distance_unit: 'km',
        description: 'Café €5',
      },
    ]);
  });

  it('keeps YAML text as written', async () => {
    expect(
      await preview(
        'sites',
        'a.yaml',
        '{ name: no, slug: 010, facility: 1.10, description: true }',
      ),
    ).toMatchObject([{ name: 'no', slug: '010', facility: '1.10', description: 'true' }]);
  });

  it('asks which way an ambiguous date goes, unless its column or an option tells', async () => {
    const file = 'cid,provider,type,install_date\nA,Carrier,Fibre,03/04/2026\n';
    expect(await problemsOf(preview('circuits', 'a.csv', file))).toEqual([
      expect.stringMatching(/^2 install_date: .*day or the month first/),
    ]);
    expect(await preview('circuits', 'a.csv', file, { date_order: 'mdy' })).toMatchObject([
      { install_date: '2026-03-04' },
    ]);
    expect(
      (await preview('circuits', 'a.csv', `${file}B,Carrier,Fibre,25/04/2026`))[0].install_date,
    ).toBe('2026-04-03');
  });

  it('reports every bad row at once, and writes none', async () => {
    const file = `name,site,role,manufacturer,device_type,rack,face,position,status
good,Bergen,leaf,Acme,X1,R1,front,1,
a,Paris,leaf,Acme,X1,,,,
b,Oslo,leaf,Acme,X1,,,,alive
c,Oslo,leaf,Acme,X1,R1,front,99,
good,Bergen,leaf,Acme,X1,,,,
d,Oslo,leaf`;
    expect(await problemsOf(importFile('devices', 'a.csv', file))).toEqual([
      '3 site: No site matches "Paris".',
      expect.stringMatching(/^4 status: "alive" is not a choice/),
      expect.stringMatching(/^5 position: /),
      expect.stringMatching(/^6 name: Row 2 has the same/),
      expect.stringMatching(/^7 : It has 3 of the 9 cells/),
    ]);
    expect((await plinth.graphql('{ device_count }')).device_count).toBe(3);
  });

  const bomb = [
    'a: &a0 [x, x]',
    ...Array.from({ length: 40 }, (_, n) => `k${n}: &a${n + 1} [*a${n}, *a${n}]`),
  ].join('\n');
  it.each<[string, string, string, string | Uint8Array, RegExp]>([
    [
      'a misspelt column',
      'sites',
      'a.csv',
      'name,slugg\nA,a',
      /row 1, slugg: .*Did you mean "slug"/,
    ],
    [
      'a name that two racks have',
      'rack reservations',
      'a.csv',
      'rack,units,user,description\nR1,1-3,admin,x',
      /Several racks match "R1"/,
    ],
    [
      'a number that may be thousands',
      'racks',
      'a.csv',
      'name,site,weight\nA,Oslo,"1,500"',
      /fraction or thousands/,
    ],
    ['an unknown ID', 'sites', 'a.csv', 'id,name\n9999,A', /no site with the ID 9999/],
    ['an open quotation', 'sites', 'a.csv', 'name,slug\n"A,a\nB,b', /row 2: A quotation mark/],
    [
      'another alphabet',
      'sites',
      'a.csv',
      Buffer.from('name\n\xcc\xee\xf1\xea\xe2\xe0', 'latin1'),
      /name its encoding/,
    ],
    [
      'a stray byte in UTF-8',
      'sites',
      'a.csv',
      Buffer.from('name\n\xc3\xa9\n\xe9', 'latin1'),
      /line 3: The file is UTF-8, but/,
    ],
    ['a fenced file', 'sites', 'a.csv', '```csv\nname,slug\nA,a\n```', /Remove the lines of ```/],
    ['YAML from a web page', 'sites', 'a.yaml', '- name:\xa0A\n  slug: a', /line 1: .*no-break/],
    ['no-break indentation', 'sites', 'a.yaml', 'name: A\n\xa0 slug: a', /line 2: .*no-break/],
    ['aliases without end', 'sites', 'a.yaml', bomb, /aliases expand/],
    ['deep YAML', 'sites', 'a.yaml', '['.repeat(20_000) + ']'.repeat(20_000), /nests more than/],
    ['deep JSON', 'sites', 'a.json', '['.repeat(20_000) + ']'.repeat(20_000), /nests more than/],
    ['a cut workbook', 'sites', 'a.xlsx', workbook('').subarray(0, 200), /not a readable XLSX/],
    [
      'a workbook of air',
      'sites',
      'a.xlsx',
      workbook(' '.repeat(201 * 2 ** 20)),
      /unpacks to more than 200 MB/,
    ],
  ])('refuses %s', async (_, type, name, content, cause) => {
    await expect(importFile(type, name, content)).rejects.toThrow(cause);
  });

  it("reads NetBox's columns for cables and addresses, and lists with ranges", async () => {
    const cable =
      'side_a_device,side_a_type,side_a_name,side_b_device,side_b_type,side_b_name\nleaf-2,dcim.interface,eth1,panel,dcim.interface,eth1';
    expect((await importFile('cables', 'a.csv', cable, { dry_run: true })).created).toBe(3);
    const address = 'address,device,virtual_machine,interface,tags\n10.0.0.9/24,leaf-2,,eth1,core';
    expect(await preview('ipam.ipaddress', 'a.csv', address)).toMatchObject([
      { assigned_object: 'eth1', tags: ['core'] },
    ]);
    const service = 'name,device,protocol,ports\nweb,leaf-1,TCP,"80,8000-8002"';
    expect(await preview('ipam.service', 'a.csv', service)).toMatchObject([
      { parent: 'leaf-1', ports: [80, 8000, 8001, 8002] },
    ]);
  });

  it('takes secrets only with a session key', async () => {
    await plinth.create('secrets.secretrole', { name: 'Login' });
    const file = (value: string) => `device,role,name,plaintext\nleaf-1,Login,root,${value}`;
    await expect(importFile('secrets', 'a.csv', file('tern-47'))).rejects.toThrow(
      /row 2, plaintext: .*session key/,
    );
    // The test client sends a session key with any request that holds this value.
    const query =
      'mutation ($text: String) { import_file(type: "secrets", file: {name: "a.csv", text: $text}) { created changes { fields { after } } } }';
    const { import_file } = await plinth.graphql(query, { text: file(SAMPLE_PLAINTEXT) });
    expect(import_file.created).toBe(1);
    expect(JSON.stringify(import_file)).not.toContain(SAMPLE_PLAINTEXT);
  });

  it('updates by natural key, and a blank cell empties its field', async () => {
    expect(
      await preview('devices', 'a.csv', 'name,site,serial,cf_cost\nLEAF-2,oslo,,"1,200"'),
    ).toEqual([{ name: 'LEAF-2', serial: '', cf_cost: 1200 }]);
  });
});

describe('exporting a list', () => {
  it.each(['csv', 'xlsx', 'json', 'yaml'])(
    'as %s keeps awkward text, with or without IDs',
    async (format) => {
      const texts = ['=1+1', "'@x", '-', 'no', '010', 'a,"b"\n;c', '_x0041_ \u0007<&', '{"a":1}'];
      const tag = await plinth.create('extras.tag', { name: `a, ${format}` });
      const contacts = [];
      for (const name of texts)
        contacts.push(await plinth.create('tenancy.contact', { name, tags: [tag.id] }));
      const file = await exportFile('contacts', format);
      expect(await importFile('contacts', `a.${format}`, file)).toMatchObject(NOTHING);
      for (const { id } of contacts)
        await plinth.update('tenancy.contact', id, { name: 'lost', tags: [] });
      await importFile('contacts', `a.${format}`, file);
      const { contact_list } = await plinth.graphql(
        '{ contact_list(ordering: ["id"]) { name tags { name } } }',
      );
      expect(contact_list).toEqual(texts.map((name) => ({ name, tags: [{ name: tag.name }] })));
      if (format === 'csv') expect(String(file)).toContain(",'=1+1,");
      await plinth.remove('tenancy.contact', ...contacts.map(({ id }) => id));
    },
  );

  it('streams a filtered list over REST, and gives hidden objects by ID alone', async () => {
    const user = await plinth.as({
      grants: { 'dcim.device': { view: { position__lte: 2 } }, 'dcim.site': ['view'] },
    });
    const { body, headers } = await user.rest(
      'GET',
      '/api/dcim/devices/?download=json&name__n=leaf-2',
    );
    expect(headers.get('content-disposition')).toBe('attachment; filename="devices.json"');
    expect(body).toMatchObject([
      { name: 'leaf-1', site: 'Oslo', rack: { id: expect.any(Number) }, cf_cost: 10 },
    ]);
    expect((await user.rest('GET', '/api/dcim/racks/?download=csv')).status).toBe(403);
  });

  it('leaves out credentials', async () => {
    await plinth.create('secrets.secret');
    for (const type of ['secrets.secret', 'users.user', 'users.token'])
      expect(Object.keys(JSON.parse(String(await exportFile(type, 'json')))[0]).join()).not.toMatch(
        /plaintext|cipher|password|digest|token/,
      );
  });
});

describe('the device type library', { timeout: 120_000 }, () => {
  const ports = 'rear-ports: [{ name: 1, type: mpo, positions: 2 }]\n';
  const files = {
    'old.yaml': `manufacturer: Panelco\nmodel: P1\nslug: panelco-p1\nfront_image: true\n${ports}front-ports: [{ name: A, type: lc, rear_port: 1, rear_port_position: 2 }]`,
    'new.yaml': `manufacturer: PANELCO\nmodel: P1+\nu_height: 2\n${ports}front-ports: [{ name: A, type: lc }]\nport-mappings: [{ front_port: A, front_port_position: 1, rear_port: 1, rear_port_position: 2 }]`,
    'module-types/psu.yaml':
      'manufacturer: Panelco\nmodel: PSU\nprofile: Supply\npower-ports: [{ name: "PSU{module}", type: iec-60320-c14, mgmt_only: true }]\npower-outlets: [{ name: Out, power_port: "PSU{module}" }]',
    'bad.yaml':
      'manufacturer: Nobody\nmodel: B\nu_height: 1\ninterfaces:\n  - { name: e0, type: warp }',
    'broken.yaml': 'model: [',
    'images/panelco-p1.front.png': Buffer.from(SAMPLE_IMAGE.split(',')[1], 'base64'),
  };

  it('loads the good files, reports the bad, and changes nothing the second time', async () => {
    const { loaded, problems, report } = await importTypes(files);
    expect(report.notes).toEqual([
      expect.stringMatching(/psu.yaml: power-ports have no mgmt_only/),
    ]);
    expect(loaded).toBe(3);
    expect(problems).toMatchObject([
      { file: 'broken.yaml' },
      { file: 'bad.yaml', row: 5, column: 'type' },
    ]);
    expect(
      (await plinth.graphql('{ manufacturer_list { name } }')).manufacturer_list,
    ).not.toContainEqual({ name: 'Nobody' });
    expect((await importTypes(files)).report).toMatchObject(NOTHING);
  });

  it('exports types in the same format', async () => {
    await importTypes(files);
    const text = String(await exportFile('device types', 'library', { manufacturer: 'panelco' }));
    const mappings = [
      { front_port: 'A', front_port_position: 1, rear_port: '1', rear_port_position: 2 },
    ];
    expect(parseAllDocuments(text).map((document) => document.toJS())).toMatchObject([
      { manufacturer: 'Panelco', model: 'P1', front_image: true, 'port-mappings': mappings },
      { slug: 'panelco-p1-plus', u_height: 2, 'port-mappings': mappings },
    ]);
    const modules = await exportFile('module types', 'library');
    expect(await importTypes({ 'a.yaml': text, 'b.yaml': modules })).toMatchObject({
      loaded: 3,
      problems: [],
      report: NOTHING,
    });
  });
});

it.each([
  ['[\n{"name": "a"},\n{"name": NaN},\n{"name": "c"}\n]', 3],
  ['[\n{"name": "a"},\n]\n', 3],
  ['[\n{"name": "a",},\n{"name": "c"}\n]', 2],
  ['{"name": "a"}\n\n{"name": b}\n{"name": "c"}\n', 3],
])('names the line of the fault in the JSON %j', async (text, line) => {
  await expect(importFile('sites', 'sites.json', text)).rejects.toThrow(
    `sites.json, line ${line}: It is not valid JSON`,
  );
});
