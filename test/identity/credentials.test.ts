import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundledMigrations, importNetbox, migrate } from '@plinth/gateway';
import { connect, jsonb } from '@plinth/kit';
import { MASK, userInfo } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { expect, it, onTestFinished, vi } from 'vitest';
import { receiver, ruleFor } from '../background/receiver.ts';
import { ended, settled } from '../background/waiting.ts';
import { exchangeAs, lastRequest, problemsOf } from '../exchange/operations.ts';
import { type Client, createDatabase, usePlinth } from '../harness/index.ts';
import { smallDump, typeId } from '../netbox-import/small-dump.ts';
import { capturedLog, dumpTables } from './callers.ts';

vi.setConfig({ testTimeout: 120_000 });

const log = capturedLog();
const plinth = usePlinth({ logTo: log, env: { LOG_LEVEL: 'debug' } });
const { apply, exportFile, importFile, undo } = exchangeAs(plinth);

/** Every credential in this file starts so. */
const WORD = 'hush';
const SOURCE = 'core.datasource';
const PATH = '/api/core/data-sources/';

const login = (password: string, branch = 'main') => ({ branch, username: 'ci', password });
const source = (fields = {}) =>
  plinth.create(SOURCE, {
    type: 'git',
    source_url: 'https://ci:hush-url@127.0.0.1/repo.git',
    parameters: login('hush-1'),
    ...fields,
  });
const read = async ({ rest }: Client, id: number) => (await rest('GET', `${PATH}${id}/`)).body;
const recordsOf = async (id: number) => {
  const query = `changed_object_type=${SOURCE}&changed_object_id=${id}&ordering=id`;
  return (await plinth.rest('GET', `/api/core/object-changes/?${query}`)).body.results;
};

it('keeps them in their own row, and out of records, events, search, jobs and the log', async () => {
  const hook = await receiver();
  const git = await receiver((response) => response.writeHead(401).end());
  const payload_url = hook.url.replace('//', '//bot:hush-hook@');
  const webhook = await plinth.create('extras.webhook', { payload_url });
  const rule = await plinth.create('extras.eventrule', ruleFor(webhook, SOURCE));
  const bucket = { aws_access_key_id: 'AKIA', aws_secret_access_key: 'hush-s3' };
  const s3 = await source({ type: 'amazon-s3', parameters: bucket });
  const { id } = await source({ source_url: git.url.replace('//', '//ci:hush/url@') });
  await plinth.update(SOURCE, id, { parameters: login('hush-2') });
  const { job } = await plinth.graphql(`mutation { job: data_source_sync(id: ${id}) { id } }`);
  expect((await ended(plinth, job.id)).error).toContain('Git could not fetch it');
  await plinth.remove(SOURCE, s3.id);
  await settled(plinth);
  await plinth.remove('extras.eventrule', rule.id);

  expect(hook.requests).toHaveLength(4);
  expect(hook.requests[0]!.headers.authorization).toBe(`Basic ${btoa('bot:hush-hook')}`);
  const bodies = hook.requests.map(({ text }) => text).join();
  expect(bodies).toContain('AKIA');
  expect(bodies + log.lines.join()).not.toContain(WORD);
  const holders = (await dumpTables(plinth)).filter((row) => row.includes(WORD));
  expect(holders.map((row) => row.split(' ')[0])).toEqual(['core_datasource', 'extras_webhook']);
});

it('records that a password changed, and that it did not', async () => {
  const { id } = await source();
  const start = new Date(Date.now() + 1).toISOString();
  await vi.waitUntil(() => Date.now() > Date.parse(start));
  await plinth.update(SOURCE, id, { parameters: login('hush-2') });
  await plinth.update(SOURCE, id, { description: 'Later' });
  const [, changed, kept] = await recordsOf(id);
  const passwords = ({ prechange_data, postchange_data }) =>
    [prechange_data, postchange_data].map(({ parameters }) => parameters.password);
  expect([passwords(changed), passwords(kept)]).toEqual([
    [MASK, '***CHANGED***'],
    [MASK, MASK],
  ]);
  expect(kept.postchange_data.source_url).toBe(`https://${MASK}@127.0.0.1/repo.git`);
  const past = await plinth.graphql(`{
    then: object_at(type: "${SOURCE}", id: ${id}, time: "${changed.time}")
    since: changes_between(type: "${SOURCE}", id: ${id}, start: "${start}") { fields { name after } }
  }`);
  expect(past.then.parameters).toEqual(login(MASK));
  expect(past.since[0].fields).toContainEqual({
    name: 'parameters',
    after: login('***CHANGED***'),
  });
});

it('shows them only to those who may change the object, also through a filter', async () => {
  const [mine, other] = [await source(), await source()];
  const user = await plinth.as({ grants: { [SOURCE]: { view: true, change: { id: mine.id } } } });
  expect((await read(user, mine.id)).parameters).toEqual(login('hush-1'));
  expect(await read(user, other.id)).toMatchObject({
    parameters: login(MASK),
    source_url: `https://${MASK}@127.0.0.1/repo.git`,
  });
  const { body } = await user.rest('GET', `${PATH}?source_url__ic=${WORD}`);
  expect(body.results.map(({ id }) => id)).toEqual([mine.id]);
  const guess = `{ constraint_preview(object_type: "${SOURCE}",
    constraints: { parameters__password: "hush-1" }) { count } }`;
  expect((await user.graphql(guess)).constraint_preview.count).toBe(1);

  const made = await plinth.rest('POST', '/api/users/tokens/', {
    user: user.user.id,
    write_enabled: false,
    version: 1,
  });
  const headers = { authorization: `Token ${made.body.token}` };
  const readOnly = await plinth.anonymous.rest('GET', `${PATH}${mine.id}/`, undefined, headers);
  expect(readOnly.body.parameters).toEqual(login(MASK));
});

it('keeps the stored ones when a mask is written back, and refuses a mask that stands for nothing', async () => {
  const { id, source_url } = await source();
  const viewer = await plinth.as({ grants: { [SOURCE]: ['view'] } });
  const seen = await read(viewer, id);
  const edit = { source_url: seen.source_url, parameters: { ...seen.parameters, branch: 'next' } };
  expect((await plinth.rest('PATCH', `${PATH}${id}/`, edit)).status).toBe(200);
  expect(await plinth.stored(SOURCE, id)).toMatchObject({
    source_url,
    parameters: login('hush-1', 'next'),
  });
  await expect(source({ parameters: edit.parameters })).rejects.toNameField('parameters');
  await expect(source({ source_url: edit.source_url })).rejects.toNameField('source_url');
});

it('leaves them out of exports, templates, plans and errors', async () => {
  const { id, name } = await source();
  const file = await exportFile(SOURCE, 'csv', { id });
  expect(await importFile(SOURCE, 'sources.csv', file)).toMatchObject({ updated: 0 });
  const template = await plinth.create('extras.exporttemplate', {
    object_types: [SOURCE],
    template_code: '{% for one in queryset %}{{ one.source_url }} {{ one.parameters }}{% endfor %}',
  });
  const rendered = await plinth.rest('GET', `${PATH}?id=${id}&export=${template.name}`);
  const plan = await apply(
    `${SOURCE}:\n- { name: ${name}, parameters: ${JSON.stringify(login('hush-2'))} }`,
    { dry_run: true },
  );
  expect(plan.changes[0].fields).toEqual([
    { name: 'parameters', before: login(MASK), after: login('***CHANGED***') },
  ]);
  const broken = `id,parameters\n${id},"{""password"": ""hush-3"""`;
  const problems = await problemsOf(importFile(SOURCE, 'sources.csv', broken));
  expect(problems).toHaveLength(1);
  for (const text of [file, rendered.body]) expect(String(text)).toContain(MASK);
  expect([file, rendered.body, problems].join()).not.toContain(WORD);
});

it('undoes the rest of a change, and keeps the present password', async () => {
  const { id, source_url } = await source();
  await plinth.update(SOURCE, id, { parameters: login('hush-2', 'next') });
  const { notes } = await undo(await lastRequest(plinth));
  expect(await plinth.stored(SOURCE, id)).toMatchObject({ parameters: login('hush-2') });
  expect(notes).toEqual([expect.stringContaining('keeps its present credentials')]);

  await plinth.update(SOURCE, id, { source_url: source_url.replace('repo', 'other') });
  expect((await undo(await lastRequest(plinth))).notes).toEqual([]);
  expect(await plinth.stored(SOURCE, id)).toMatchObject({ source_url });
});

it('undoes a creation, and a deletion without the credentials', async () => {
  const { id } = await source();
  const { request_id } = await undo(await lastRequest(plinth));
  expect(await plinth.stored(SOURCE, id)).toBeUndefined();
  expect((await undo(request_id)).notes).toEqual([expect.stringContaining('without')]);
  const restored = await plinth.stored(SOURCE, id);
  expect([restored!.source_url, restored!.parameters]).toEqual([
    'https://127.0.0.1/repo.git',
    { branch: 'main', username: 'ci' },
  ]);
});

it.each([
  ['https://token@host/a@b', `https://${MASK}@host/a@b`],
  ['HTTP://user:p@ss@host:81/', `HTTP://${MASK}@host:81/`],
  ['https://user:p/ss@host/', `https://${MASK}@host/`],
  ['ssh://git:p@ss@host/', `ssh://${MASK}@host/`],
  ...['ssh://git@host:22/a', 'git@host:a', 'https://host:81/a@b', 'file:///a:b@c'].map((url) => [
    url,
    url,
  ]),
])('shows the URL %s as %s, in JavaScript and in SQL', async (url, shown) => {
  const [row] = await plinth.runtime.db.rows(
    sql`select ${userInfo.masked(sql`${url}::text`)} as url`,
  );
  expect([userInfo.map(url, () => MASK), row!.url]).toEqual([shown, shown]);
});

const state = (password: string) => ({
  source_url: 'https://ci:hush-url@host/',
  parameters: login(password),
});
const SCRUBBED = {
  prechange_data: { source_url: `https://${MASK}@host/`, parameters: login(MASK) },
  postchange_data: { source_url: `https://${MASK}@host/`, parameters: login('***CHANGED***') },
};

it('scrubs what the first release stored', async () => {
  const { environment, drop } = await createDatabase('blank');
  const db = connect(environment.DATABASE_URL!);
  onTestFinished(() => db.close().then(drop));
  await migrate(db, { migrations: bundledMigrations().slice(0, 1) });
  const [before, after] = [state('hush-1'), state('hush-2')];
  const snapshots = { prechange: before, postchange: after };
  const outline = { scripts: [{ key: 'Push', variables: { word: { widget: 'password' } } }] };
  const task = (kind: string, input: object, object_id: number | null = null) => ({
    ...{ id: crypto.randomUUID(), kind, name: kind, input, object_id, request: {} },
    status: 'finished',
  });
  const record = { time: 'now', request_id: crypto.randomUUID(), action: 'update' };
  const tables = {
    core_objectchange: [
      { changed_object_type: SOURCE, prechange_data: before, postchange_data: after },
      {
        changed_object_type: 'extras.webhook',
        prechange_data: null,
        postchange_data: { payload_url: before.source_url },
      },
    ].map((one) => ({ ...record, changed_object_id: 1, ...one })),
    extras_pendingevent: [
      { request_id: record.request_id, event: { object_type: SOURCE, data: after, ...snapshots } },
    ],
    core_managedfile: [{ id: 1, file_root: 'scripts', file_path: 'a.ts' }],
    extras_scriptsource: [
      { module_id: 1, origin: 'upload', source: '', outline: JSON.stringify(outline) },
    ],
    extras_script: [{ id: 1, name: 'Push', module_id: 1 }],
    core_task: [
      task('extras.webhook', { object_type: SOURCE, data: after, snapshots }),
      task('extras.script', { fromEvent: true, data: after }),
      task('extras.script', { data: { word: 'hush-4', host: 'leaf-1' } }, 1),
    ],
    search_entry: [
      {
        ...{ object_type: SOURCE, object_id: 1, field: 'source_url', weight: 300 },
        ...{ value: before.source_url, folded: before.source_url, head: 'https://ci:hush' },
      },
    ],
  };
  for (const [table, rows] of Object.entries(tables)) {
    const [name, columns] = [sql.raw(table), sql.raw(Object.keys(rows[0]!).join())];
    await db.rows(sql`insert into ${name} (${columns})
      select ${columns} from jsonb_populate_recordset(null::${name}, ${jsonb(rows)})`);
  }
  await migrate(db);
  const rows = await dumpTables({ runtime: { db } } as never);
  expect(rows.filter((row) => row.includes(WORD))).toEqual([]);
  expect(rows.join()).toContain('leaf-1');
  expect(
    await db.rows(sql`select prechange_data, postchange_data from core_objectchange order by id`),
  ).toEqual([
    SCRUBBED,
    { prechange_data: null, postchange_data: { payload_url: 'https://***CHANGED***@host/' } },
  ]);
});

// Last, since it replaces the database.
it('scrubs the change records of a NetBox backup', async () => {
  const record = {
    ...{ id: 1, time: '2024-01-01', request_id: crypto.randomUUID(), action: 'update' },
    ...{ changed_object_type_id: typeId(SOURCE), changed_object_id: 1 },
    related_object_type_id: null,
    prechange_data: JSON.stringify(state('hush-1')),
    postchange_data: JSON.stringify(state('hush-2')),
  };
  const file = join(plinth.runtime.dataDir, 'netbox.sql');
  writeFileSync(file, smallDump({ core_objectchange: [record] }));
  await importNetbox(plinth.runtime, file, { replace: true });
  expect(await plinth.stored('core.objectchange', 1)).toMatchObject(SCRUBBED);
});
