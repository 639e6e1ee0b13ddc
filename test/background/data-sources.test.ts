import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { hasProgram, usePlinth } from '../harness/index.ts';
import { receiver, useFolder } from './receiver.ts';
import { ended, settled } from './waiting.ts';

const top = useFolder();
const plinth = usePlinth();

const list = async (path: string) => (await plinth.rest('GET', `/api/${path}`)).body.results;

async function source(contents: Record<string, string>, fields: object = {}) {
  const folder = mkdtempSync(join(top, 'source-'));
  const write = (files: Record<string, string>) => {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
  };
  write(contents);
  const given = { type: 'local', source_url: `file://${folder}`, ...fields };
  const { id } = await plinth.create('core.datasource', given);
  async function sync() {
    const { job } = await plinth.graphql(`mutation { job: data_source_sync(id: ${id}) { id } }`);
    return ended(plinth, job.id);
  }
  async function files() {
    const found = await list(`core/data-files/?source_id=${id}`);
    return Object.fromEntries(found.map((file: any) => [file.path, file.id]));
  }
  return { id, folder, write, sync, files };
}

it('copies a folder, without hidden, ignored or linked files, and follows its changes', async () => {
  const { id, folder, write, sync, files } = await source(
    { a: '1', 'x/b': '', 'x/c.bak': '', '.env': '', gone: '' },
    { ignore_rules: '*.ba[j-l]' },
  );
  symlinkSync(join(folder, '.env'), join(folder, 'link'));
  await plinth.rest('POST', `/api/core/data-sources/${id}/sync/`);
  await settled(plinth);
  expect(Object.keys(await files())).toEqual(['a', 'gone', 'x/b']);
  write({ a: '2' });
  rmSync(join(folder, 'gone'));
  expect((await sync()).data).toEqual({ added: 0, changed: 1, removed: 1 });
  expect(await plinth.graphql(`{ text: data_file_text(id: ${(await files()).a}) }`)).toEqual({
    text: '2',
  });
  expect(await plinth.stored('core.datasource', id)).toMatchObject({ status: 'completed' });
});

it('keeps contexts, templates and scripts in step, by themselves or when asked', async () => {
  const contents = (n: number) => ({
    'ntp.yaml': `ntp: [${n}]`,
    'base.j2': `version ${n}`,
    'bin/synced.ts': `export const V${n} = defineScript({});`,
  });
  const { write, sync, files } = await source(contents(1));
  await sync();
  const ids = await files();
  const made = await plinth.rest('POST', '/api/extras/config-contexts/', {
    name: 'NTP',
    data_file: ids['ntp.yaml'],
    auto_sync_enabled: true,
  });
  expect(made.body).toMatchObject({ data: { ntp: [1] }, data_path: 'ntp.yaml' });
  const template = await plinth.create('extras.configtemplate', { data_file: ids['base.j2'] });
  const { module } = await plinth.graphql(
    `mutation { module: script_module_link(data_file: ${ids['bin/synced.ts']}) { id } }`,
  );

  write(contents(2));
  expect((await sync()).error).toBe('');
  expect((await plinth.stored('extras.configcontext', made.body.id))!.data).toEqual({ ntp: [2] });
  expect(await list(`extras/scripts/?module_id=${module.id}&is_executable=true`)).toMatchObject([
    { name: 'V2' },
  ]);
  const path = `/api/extras/config-templates/${template.id}/`;
  expect((await plinth.rest('GET', path)).body.template_code).toBe('version 1');
  expect((await plinth.rest('POST', `${path}sync/`)).body.template_code).toBe('version 2');

  write({ 'ntp.yaml': 'ntp: [' });
  expect((await sync()).log_entries.at(-1).message).toContain('left as it was');
  expect((await plinth.stored('extras.configcontext', made.body.id))!.data).toEqual({ ntp: [2] });
});

it('reads data whatever its lines end in, and refuses indentation that YAML would misread', async () => {
  const { sync, files } = await source({
    'old.yaml': 'ntp: a # first\rdns: b\r',
    'copied.yaml': 'ntp:\n\xa0\xa0server: a\n',
  });
  await sync();
  const ids = await files();
  const linking = (name: string) => plinth.create('extras.configcontext', { data_file: ids[name] });
  expect((await linking('old.yaml')).data).toEqual({ ntp: 'a', dns: 'b' });
  await expect(linking('copied.yaml')).rejects.toThrow(/line 2: .*no-break spaces/);
});

it('shows a file only to those who may view it, and syncs only for those who may', async () => {
  const { id, sync, files } = await source({ 'a.json': '{"key": 1}' });
  await sync();
  const grants = { 'extras.configcontext': ['view', 'add'], 'core.datasource': ['view'] };
  const user = await plinth.as({ grants });
  const linking = user.create('extras.configcontext', { data_file: (await files())['a.json'] });
  await expect(linking).rejects.toNameField('data_file');
  expect((await user.rest('POST', `/api/core/data-sources/${id}/sync/`)).status).toBe(403);
});

it('lets a template include only the files that its author may view', async () => {
  const own = await source({ 'top.j2': '{% include "key" %}', part: 'part', key: 'key' });
  const other = await source({ part: 'of another' });
  for (const { sync } of [own, other]) await sync();
  const type = 'extras.configtemplate';
  const view = { source: own.id, path__in: ['top.j2', 'part'] };
  const user = await plinth.as({
    grants: { [type]: ['view', 'add', 'change'], 'core.datafile': { view } },
  });
  const including = (path: string) => ({
    data_source: own.id,
    template_code: `{% include "${path}" %}`,
  });
  const { id } = await user.create(type, including('part'));
  for (const fields of [including('key'), including('to come'), { data_source: other.id }])
    await expect(user.update(type, id, fields)).rejects.toNameField('template_code');
  await expect(user.create(type, including('key'))).rejects.toNameField('template_code');
  // What a file includes was chosen by whoever controls the source.
  await user.update(type, id, { data_file: (await own.files())['top.j2'] });
  await user.update(type, id, { template_code: '{% include "key" %}!' });
  const { body } = await user.rest('POST', `/api/extras/config-templates/${id}/render/`, {});
  expect(body.content).toBe('key!');
});

it('clones a branch of a Git repository, and keeps its files when it cannot', async ({ skip }) => {
  skip(!hasProgram('git'), 'git is not installed');
  const fields = { type: 'git', parameters: { branch: 'live' } };
  const { id, folder, write, sync, files } = await source({ first: '' }, fields);
  const git = (words: string) =>
    execFileSync('git', `-c user.name=Test -c user.email=test@plinth.test ${words}`.split(' '), {
      cwd: folder,
    });
  for (const words of ['init -q -b live', 'add .', 'commit -qm 1', 'switch -qc draft']) git(words);
  write({ second: '' });
  for (const words of ['add .', 'commit -qm 2']) git(words);
  await sync();
  await plinth.update('core.datasource', id, { parameters: { branch: 'missing' } });
  expect((await sync()).error).toMatch(/^Git could not fetch it.*missing/s);
  expect(Object.keys(await files())).toEqual(['first']);
  expect(await plinth.stored('core.datasource', id)).toMatchObject({ status: 'failed' });
});

it('sends the login to a Git server, and keeps it out of the job', async ({ skip }) => {
  skip(!hasProgram('git'), 'git is not installed');
  const { url, requests } = await receiver((response) => response.writeHead(404).end());
  const parameters = { username: 'ci', password: 'hunter2' };
  const job = await (await source({}, { type: 'git', source_url: url, parameters })).sync();
  expect(requests[0]!.headers.authorization).toBe(`Basic ${btoa('ci:hunter2')}`);
  expect(JSON.stringify(job)).not.toContain('hunter2');
});

it('does not read the data folder', async () => {
  const { sync } = await source({}, { source_url: plinth.runtime.dataDir });
  expect((await sync()).error).toContain('DATA_SOURCE_FOLDERS');
});

it('repeats at its interval, until that is removed', async () => {
  const { id, files } = await source({ a: '' }, { sync_interval: 60 });
  const scheduled = () => list(`core/jobs/?object_id=${id}&status=scheduled`);
  await settled(plinth);
  expect([await files(), await scheduled()]).toMatchObject([
    { a: expect.any(Number) },
    [{ interval: 60 }],
  ]);
  await plinth.update('core.datasource', id, { sync_interval: null });
  expect(await scheduled()).toEqual([]);
});

it.each([
  ['source_url', { type: 'local', source_url: 'relative' }],
  ['source_url', { type: 'git', source_url: '--help' }],
  ['parameters', { type: 'git', source_url: '/repository', parameters: { brunch: 'x' } }],
  ['ignore_rules', { ignore_rules: '[z-a]' }],
])('refuses a bad %s', async (field, fields) => {
  await expect(plinth.create('core.datasource', fields)).rejects.toNameField(field);
});
