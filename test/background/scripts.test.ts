import { cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedPath } from '@plinth/gateway';
import { describe, expect, it, onTestFinished } from 'vitest';
import { type Client, usePlinth } from '../harness/index.ts';
import { dumpTables } from '../identity/callers.ts';
import { receiver, ruleFor, useFolder } from './receiver.ts';
import { ended, settled, until } from './waiting.ts';

const outside = useFolder();
const root = join(outside, 'scripts');
cpSync(installedPath('subgraphs/automation/scripting/examples'), root, { recursive: true });
const plinth = usePlinth({ env: { SCRIPTS_ROOT: root } });

writeFileSync(
  join(root, 'lab.ts'),
  `const site = (ctx, name) => ctx.graphql(
    'mutation ($name: String!) { site_create(input: [{ name: $name, slug: $name }]) { id } }', { name });
  const named = { name: StringVar() };
  export const Make = defineScript({ variables: named, run: ({ name }, ctx) => site(ctx, name) });
  export const Abort = defineScript({ async run(_, ctx) { await site(ctx, 'aborted'); throw new AbortScript('no stock'); } });
  export const Crash = defineScript({ async run(_, ctx) { await site(ctx, 'crashed'); ctx.log.info('so far'); null.x; } });
  export const Recover = defineScript({ async run(_, ctx) {
    await Promise.all([site(ctx, 'once'), site(ctx, 'once').catch((error) => ctx.log.failure(error.code))]);
  } });
  export const Spin = defineScript({ job_timeout: 1, run(_, ctx) { ctx.log.info('spinning'); for (;;); } });
  export const Wait = defineScript({ async run(_, ctx) { await site(ctx, 'waiting'); ctx.log.info('waiting'); await new Promise(() => {}); } });
  export const Exit = defineScript({ run: () => process.exit(3) });
  export const Now = defineScript({ scheduling_enabled: false, run() {} });
  export const Report = defineScript({ test_it({ log }) { log.success(); log.success(); log.failure('bad'); } });
  export const Load = defineScript({ variables: named, run: ({ name }, ctx) => name.endsWith('json') ? ctx.loadJson(name) : ctx.loadYaml(name) });
  export const Event = defineScript({ run: (data, ctx) => [data.name, ctx.commit, ctx.request.user.username] });
  export const Login = defineScript({ variables: { word: StringVar({ widget: 'password' }), fail: BooleanVar() },
    run(data, ctx) { ctx.log.info(JSON.stringify(data)); if (data.fail) throw new Error(data.word); return [data.word, data.word.length]; } });
  const o = { required: false };
  export const Echo = defineScript({
    variables: {
      text: StringVar({ ...o, max_length: 3, regex: /^a/i }), count: IntegerVar({ max_value: 8, default: 2 }),
      price: DecimalVar({ ...o, max_digits: 20, decimal_places: 2 }), flag: BooleanVar(),
      one: ChoiceVar({ ...o, choices: [[1, 'One']] }), some: MultiChoiceVar({ ...o, choices: [['a', 'A']] }),
      site: ObjectVar({ ...o, model: 'dcim.site' }), sites: MultiObjectVar({ ...o, model: 'dcim.site' }),
      file: FileVar(o), host: IPAddressVar(o), address: IPAddressWithMaskVar(o),
      network: IPNetworkVar({ ...o, min_prefix_length: 16 }), day: DateVar(o), time: DateTimeVar(o),
    },
    run: (data, { request }) => ({ ...data, request, file: data.file && [data.file.name, Buffer.from(data.file.bytes).toString()] }),
  });`,
);

const post = (script: string, body: object = {}, client: Client = plinth) =>
  client.rest('POST', `/api/extras/scripts/${script}/`, body);

async function run(script: string, data: object = {}, more: object = {}) {
  const { status, body } = await post(script, { data, commit: true, ...more });
  expect([status, body]).toMatchObject([200, { result: { id: expect.any(Number) } }]);
  return ended(plinth, body.result.id);
}

const list = async (path: string) => (await plinth.rest('GET', `/api/${path}`)).body.results;
const sites = (name: string) => list(`dcim/sites/?name=${name}`);

function upload(name: string, source: string, path = '', client: Client = plinth) {
  const form = new FormData();
  form.set('file', new Blob([source]), name);
  return client.rest(path ? 'PUT' : 'POST', `/api/extras/scripts/upload/${path}`, form);
}

async function moduleNamed(file_path: string) {
  const { script_module_list } = await plinth.graphql(
    `query ($params: JSON) { script_module_list(params: $params) {
      id title error scripts { name is_executable form } } }`,
    { params: { file_path } },
  );
  return script_module_list[0];
}

describe('modules', () => {
  it('orders scripts and variables as the module says', async () => {
    const { body } = await upload(
      'ordered.ts',
      `import { defineScript, StringVar } from 'plinth/scripts';
      const variables = { a: StringVar(), b: StringVar(), c: StringVar() };
      export const B = defineScript({ variables, field_order: ['c'], fieldsets: [['Only', ['b']]] });
      export const A = defineScript({ variables, field_order: ['c'] });
      export const C = defineScript({ description: 'First' });
      export const script_order = [C];`,
    );
    const listed = await list(`extras/scripts/?module_id=${body.id}`);
    expect(listed).toMatchObject([
      { name: 'C', description: 'First' },
      { name: 'A', vars: { a: 'StringVar' } },
      { name: 'B' },
    ]);
    const [, a, b] = (await moduleNamed('ordered.ts')).scripts;
    const names = [...'cab'].map((name) => ({ name }));
    expect(a.form.groups).toMatchObject([{ title: 'Script Data', variables: names }]);
    expect(b.form.groups).toMatchObject([{ title: 'Only', variables: [{ name: 'b' }] }]);
  });

  it('shows why a file cannot be loaded, and follows it as it is mended and removed', async () => {
    const path = join(root, 'shaky.ts');
    writeFileSync(path, '\nexport const = ;');
    expect((await moduleNamed('shaky.ts')).error).toMatch(/^shaky.ts, line 2/);
    expect((await moduleNamed('lab.ts')).error).toBeNull();
    writeFileSync(join(root, '_names.ts'), `export const name = 'Mended';`);
    writeFileSync(path, `export * from './_names.ts'; export const S = defineScript({});`);
    const mended = await moduleNamed('shaky.ts');
    expect(mended).toMatchObject({ title: 'Mended', error: null });
    await expect(plinth.remove('extras.scriptmodule', mended.id)).rejects.toThrow('come back');
    rmSync(path);
    expect((await moduleNamed('shaky.ts')).scripts).toMatchObject([{ is_executable: false }]);
    expect((await post('shaky.S')).status).toBe(409);
  });

  it('replaces an upload, and keeps the old one if the new is refused', async () => {
    const giving = (value: number) => `export const S = defineScript({ run: () => ${value} });`;
    expect((await upload('mine.ts', giving(1))).status).toBe(201);
    expect(await upload('mine.ts', giving(2))).toNameField('file');
    expect((await upload('any.ts', giving(3), 'mine.ts/')).status).toBe(200);
    const unknown = `export const S = defineScript({ variables: { x: ObjectVar({ model: 'no.such' }) } });`;
    expect(await upload('mine.ts', unknown, 'mine.ts/')).toNameField('file');
    expect((await run('mine.S')).data.output).toBe(3);
    expect(await upload('a.b.py', giving(1))).toNameField('file');
    const user = await plinth.as({ grants: { 'extras.scriptmodule': ['view'] } });
    expect((await upload('theirs.ts', giving(1), '', user)).status).toBe(403);
    expect((await upload('mine.ts', giving(1), 'mine.ts/', user)).status).toBe(403);
  });
});

describe('input', () => {
  it.each([
    ['count', 9],
    ['count', null],
    ['network', '192.0.2.5/24'],
    ['network', '10.0.0.0/8'],
    ['host', '192.0.2.5/32'],
    ['address', '192.0.2.5'],
    ['text', 'b'],
    ['text', 'aaaa'],
    ['price', '1.234'],
    ['price', 'abc'],
    ['one', 2],
    ['some', ['a', 'b']],
    ['site', 987654],
    ['sites', [{}]],
    ['day', '2030-02-30'],
    ['file', 'text'],
    ['misspelt', 1],
  ])('refuses the %s %j before a job exists', async (name, value) => {
    const before = await list('core/jobs/');
    expect(await post('lab.Echo', { data: { [name]: value } })).toNameField(name);
    expect(await list('core/jobs/')).toHaveLength(before.length);
  });

  it('hands over values of each kind, and keeps a file only for the run', async () => {
    const { id, name } = await plinth.create('dcim.site');
    const same = { text: 'Ab', price: '12345678901234567.10', network: '2001:db8::/32' };
    const data = { ...same, one: '1', site: id, sites: [id], time: '2030-01-01T12:00+01:00' };
    const form = new FormData();
    form.set('data', JSON.stringify(data));
    form.set('file', new Blob(['hello']), 'a b.txt');
    const job = await ended(plinth, (await post('lab.Echo', form)).body.result.id);
    expect(job.data.output).toMatchObject({
      ...same,
      ...{ count: 2, flag: false, one: 1, some: [], host: null, site: { name }, sites: [{ id }] },
      time: '2030-01-01T11:00:00.000Z',
      file: ['a b.txt', 'hello'],
      request: { id: job.job_id, client_address: '127.0.0.1', user: { username: 'admin' } },
    });
    expect(Object.keys(job.data.output.request.headers)).not.toContain('authorization');
    const again = await plinth.rest('POST', `/api/core/jobs/${job.id}/retry/`);
    expect((await ended(plinth, again.body.id)).data.output).toMatchObject({ ...same, file: null });
  });

  it('needs the permission to run that script, and to view the objects', async () => {
    const site = await plinth.create('dcim.site');
    const viewer = await plinth.as({ grants: { 'extras.script': ['view'], 'core.job': ['view'] } });
    const runner = await plinth.as({
      grants: { 'extras.script': { view: true, run: { name: 'Echo' } } },
    });
    expect((await post('lab.Echo', {}, viewer)).status).toBe(403);
    expect((await post('lab.Now', {}, runner)).status).toBe(404);
    expect(await post('lab.Echo', { data: { site: site.id } }, runner)).toNameField('site');
    const job = await ended(plinth, (await post('lab.Echo', {}, runner)).body.result.id);
    expect(job.status.value).toBe('completed');
    expect((await viewer.rest('POST', `/api/core/jobs/${job.id}/retry/`)).status).toBe(403);
  });

  it.each([
    ['lab.Now', 'schedule_at', '2999-01-01T00:00:00Z'],
    ['lab.Now', 'interval', 5],
    ['lab.Echo', 'schedule_at', '2001-01-01T00:00:00Z'],
    ['lab.Echo', 'interval', 0],
    ['lab.Echo', 'notifications', 'sometimes'],
    ['lab.Echo', 'commit', 'perhaps'],
  ])('refuses for %s the %s %s', async (script, field, value) => {
    expect(await post(script, { [field]: value })).toNameField(field);
  });
});

describe('running', () => {
  it('leaves nothing of a dry run, and logs a real one under its user', async () => {
    const { url, requests } = await receiver();
    const webhook = await plinth.create('extras.webhook', { payload_url: url });
    const rule = await plinth.create('extras.eventrule', ruleFor(webhook, 'dcim.site'));
    onTestFinished(() => plinth.remove('extras.eventrule', rule.id));
    const traces = async () => {
      await settled(plinth);
      return [await sites('made'), await list('core/object-changes/?q=made'), requests];
    };
    const dry = await run('lab.Make', { name: 'made' }, { commit: false });
    expect(dry).toMatchObject({ status: { value: 'completed' } });
    expect(dry.data.log.at(-1).message).toContain('dry run');
    expect(await traces()).toEqual([[], [], []]);

    const { job_id } = await run('lab.Make', { name: 'made' });
    expect(await traces()).toMatchObject([
      [{ name: 'made' }],
      [{ user_name: 'admin', request_id: job_id }],
      [{ json: { username: 'admin', event: 'created' } }],
    ]);
  });

  it('undoes an aborted run, and logs no stack', async () => {
    const job = await run('lab.Abort');
    expect(job).toMatchObject({ status: { value: 'errored' }, error: 'no stock' });
    expect(job.data.log[0]).toMatchObject({ status: 'failure', message: 'no stock' });
    expect(JSON.stringify(job)).not.toContain('    at ');
    expect(await sites('aborted')).toEqual([]);
  });

  it('undoes a run that throws, and logs where in the source', async () => {
    const { status, data } = await run('lab.Crash');
    expect(status.value).toBe('errored');
    expect(data.log[0].message).toBe('so far');
    expect(data.log[1].message).toMatch(/TypeError.*lab\.ts:6:/s);
    expect(await sites('crashed')).toEqual([]);
  });

  it('keeps the changes of a run that logs a failure and returns', async () => {
    const { status, data } = await run('lab.Recover');
    expect([status.value, data.log[0].message]).toEqual(['failed', 'BAD_USER_INPUT']);
    expect(await sites('once')).toHaveLength(1);
  });

  it('counts what a test logs', async () => {
    expect(await run('lab.Report')).toMatchObject({
      status: { value: 'failed' },
      data: { tests: { test_it: { success: 2, failure: 1, log: [{ message: 'bad' }] } } },
    });
  });

  it('stops an endless loop, and outlives an exit', async () => {
    const spun = await run('lab.Spin');
    expect(spun).toMatchObject({
      status: { value: 'errored' },
      error: expect.stringContaining('1 s'),
    });
    expect((await run('lab.Exit')).status.value).toBe('errored');
  });

  it('shows its log while it runs, and is undone when cancelled', async () => {
    const { id } = (await post('lab.Wait')).body.result;
    await until(async () => (await plinth.stored('core.job', id))!.log_entries.length);
    const { body } = await plinth.rest('POST', `/api/core/jobs/${id}/cancel/`);
    expect(body).toMatchObject({ status: { value: 'failed' }, error: 'Cancelled by admin.' });
    // This waits for the script's transaction, which holds the same name.
    await plinth.create('dcim.site', { name: 'waiting' });
    expect((await plinth.rest('POST', `/api/core/jobs/${id}/cancel/`)).status).toBe(409);
  });

  it('loads files from inside SCRIPTS_ROOT only', async () => {
    mkdirSync(join(root, 'data'));
    writeFileSync(join(root, 'data/x.yaml'), 'a: [1]');
    writeFileSync(join(outside, 'x.json'), '1');
    symlinkSync(join(outside, 'x.json'), join(root, 'link.json'));
    expect((await run('lab.Load', { name: 'data/x.yaml' })).data.output).toEqual({ a: [1] });
    writeFileSync(join(root, 'data/marked.json'), '\ufeff{"a": "é"}');
    writeFileSync(join(root, 'data/wide.yaml'), '\ufeff# Saved by Notepad\ra: é\r', 'utf16le');
    for (const name of ['data/marked.json', 'data/wide.yaml'])
      expect((await run('lab.Load', { name })).data.output).toEqual({ a: 'é' });
    for (const name of ['../x.json', 'link.json'])
      expect((await run('lab.Load', { name })).error).toContain('outside SCRIPTS_ROOT');
  });

  it("is started by a rule with the event's data, and sets off rules itself", async () => {
    const { id } = (await plinth.rest('GET', '/api/extras/scripts/lab.Event/')).body;
    const { url, requests } = await receiver();
    const webhook = await plinth.create('extras.webhook', { payload_url: url });
    const event_types = ['job_started', 'job_completed'];
    const action = { action_type: 'script', action_object_type: 'extras.script' };
    const rules = [
      await plinth.create('extras.eventrule', ruleFor(webhook, 'extras.script', { event_types })),
      await plinth.create('extras.eventrule', ruleFor({ id }, 'dcim.region', action)),
    ];
    onTestFinished(() => plinth.remove('extras.eventrule', ...rules.map((rule) => rule.id)));
    const { name } = await plinth.create('dcim.region');
    await settled(plinth);
    expect(requests.map(({ json }) => json)).toMatchObject([
      { event: 'job_started', object_type: 'extras.script' },
      { event: 'job_ended', data: { data: { output: [name, true, 'admin'] } } },
    ]);
    const editor = await plinth.as({ grants: { 'extras.eventrule': ['view', 'add', 'change'] } });
    const binding = editor.create('extras.eventrule', ruleFor({ id }, 'dcim.site', action));
    await expect(binding).rejects.toNameField('action_object_id');
    const edit = (fields: object) => editor.update('extras.eventrule', rules[1]!.id, fields);
    await expect(edit({ event_types: ['object_updated'] })).rejects.toNameField('action_object_id');
    await edit({ enabled: false });
    await expect(edit({ enabled: true })).rejects.toNameField('action_object_id');
  });

  it('ends a chain of runs that set each other off', async () => {
    await upload('loop.ts', 'export const Loop = defineScript({});');
    const { id } = (await plinth.rest('GET', '/api/extras/scripts/loop.Loop/')).body;
    const action = { action_type: 'script', action_object_type: 'extras.script' };
    const fields = ruleFor({ id }, 'extras.script', { ...action, event_types: ['job_completed'] });
    const rule = await plinth.create('extras.eventrule', fields);
    onTestFinished(() => plinth.remove('extras.eventrule', rule.id));
    await run('loop.Loop');
    await settled(plinth);
    expect(await list('core/jobs/?name=Loop')).toHaveLength(11);
  });
});

it('plans, audits and drains a site with the examples', async () => {
  const [model, role] = [
    await plinth.create('dcim.devicetype'),
    await plinth.create('dcim.devicerole'),
  ];
  await plinth.create('dcim.interfacetemplate', { device_type: model.id });
  const planned = await run('new_branch.NewBranch', {
    name: 'Bodø 2',
    model: model.id,
    role: role.id,
  });
  expect(planned).toMatchObject({ error: '', data: { output: 'bod-2-sw1\nbod-2-sw2' } });
  const [device] = await list('dcim/devices/?name=bod-2-sw1');
  expect(planned.data.log[2]).toMatchObject({
    obj: device.display,
    url: `/dcim/devices/${device.id}/`,
  });

  await plinth.update('dcim.device', device.id, { status: 'active' });
  const { error, data } = await run('device_audit.DeviceAudit');
  expect([error, data.tests]).toMatchObject([
    'It logged 1 failure.',
    { test_primary_address: { failure: 1 }, test_redundant_power: { warning: 0 } },
  ]);

  expect((await run('drain_site.DrainSite', { site: device.site.id, reason: 'Flood' })).error).toBe(
    '',
  );
  expect(await plinth.stored('dcim.device', device.id)).toMatchObject({ status: 'offline' });
});

it('gives a script its password, and keeps it nowhere once the run has ended', async () => {
  const word = 'hunter"two';
  expect((await run('lab.Login', { word })).data.output).toEqual(['********', word.length]);
  expect((await run('lab.Login', { word, fail: true })).error).toContain('********');
  expect((await dumpTables(plinth)).filter((row) => row.includes('hunter'))).toEqual([]);
});
