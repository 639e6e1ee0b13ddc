import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { createClient } from '../harness/client.ts';
import { builtCommand, servePlinth, usePlinth } from '../harness/index.ts';
import { dumpTables } from '../identity/callers.ts';

const plinth = usePlinth();
const home = mkdtempSync(join(tmpdir(), 'plinth-plugin-'));
const [command, folder] = [join(home, 'plinth'), join(home, 'spare-parts')];
afterAll(() => rmSync(home, { recursive: true }));

async function run(file: string, args: string[], env: Record<string, string> = {}) {
  const done = promisify(execFile)(file, args, {
    cwd: home,
    env: { PATH: process.env.PATH, PLINTH: command, ...env },
  });
  const { code = 0, stdout, stderr } = await done.catch((error) => error);
  return { code, output: stdout + stderr };
}

beforeAll(async () => {
  writeFileSync(command, `#!/bin/sh\nexec "${process.execPath}" "${builtCommand()}" "$@"\n`, {
    mode: 0o755,
  });
  expect(await run(command, ['plugin', 'new', 'spare-parts'])).toMatchObject({ code: 0 });
});

it('writes a plugin that passes its own test, outside the repository', async () => {
  const { code, output } = await run(process.execPath, ['--test', join(folder, 'plugin.test.js')]);
  expect([code, output]).toEqual([0, expect.stringContaining('# pass 1')]);
}, 180_000);

it('gives a declared type all that a core one has, and keeps its data while it is off', async () => {
  const server = await servePlinth({ ...plinth.environment, PLUGINS: `bundled,${folder}` });
  const client = createClient({ url: server.url, runtime: plinth.runtime }, plinth.authorization);
  const device = await plinth.create('dcim.device');
  await client.rest('POST', '/api/plugins/spare-parts/notes/', {
    device: device.id,
    name: 'Noisy fan',
  });
  const answer = await client.graphql(
    `query ($id: ID!) { device(id: $id) { spare_parts_notes { name } } search(q: "noisy") { object_type }
      object_change_count(params: {changed_object_type: "spare_parts.note"})
      plugin_panels(type: "dcim.device", id: $id) { title } }`,
    { id: device.id },
  );
  expect(answer).toEqual({
    device: { spare_parts_notes: [{ name: 'Noisy fan' }] },
    search: [{ object_type: 'spare_parts.note' }],
    object_change_count: 1,
    plugin_panels: [{ title: 'Notes' }],
  });
  await server.stop();

  expect((await run(command, ['migrate'], plinth.environment)).code).toBe(0);
  await expect(plinth.remove('dcim.device', device.id)).rejects.toThrow(
    /spare_parts_note.*switched off/,
  );
  expect((await plinth.graphql('{ search(q: "noisy") { value } }')).search).toEqual([]);
}, 180_000);

it('keeps a confidential field out of change records and search', async () => {
  const file = join(folder, 'note.ts');
  const declared = readFileSync(file, 'utf8');
  onTestFinished(() => writeFileSync(file, declared));
  writeFileSync(
    file,
    declared
      .replace('max: 100,', 'max: 100, confidential: true,')
      .replace('brief:', "display: 'priority', brief:"),
  );
  const server = await servePlinth({ ...plinth.environment, PLUGINS: `bundled,${folder}` });
  const client = createClient({ url: server.url, runtime: plinth.runtime }, plinth.authorization);
  const path = '/api/plugins/spare-parts/notes/';
  const device = (await plinth.create('dcim.device')).id;
  const { id } = (await client.rest('POST', path, { device, name: 'hush-1' })).body;
  const saved = await client.rest('PATCH', `${path}${id}/`, { name: '********', priority: 2 });
  await server.stop();
  expect(saved.body).toMatchObject({ name: 'hush-1', priority: 2 });
  const holders = (await dumpTables(plinth)).filter((row) => row.includes('hush'));
  expect(holders.map((row) => row.split(' ')[0])).toEqual(['spare_parts_note']);
}, 180_000);

it('stops the start for a bad setting, an unknown name or another version', async () => {
  const refusalWith = async (env: Record<string, string>) => {
    const { code, output } = await run(command, ['migrate'], { ...plinth.environment, ...env });
    expect(code).toBe(1);
    return output;
  };
  mkdirSync(join(home, 'node_modules'));
  symlinkSync(folder, join(home, 'node_modules', 'plinth-spare-parts'));
  expect(
    await refusalWith({ PLUGINS: 'plinth-spare-parts', SPARE_PARTS_TOP_PRIORITY: 'high' }),
  ).toContain('SPARE_PARTS_TOP_PRIORITY');
  expect(await refusalWith({ PLUGINS: 'nowhere' })).toContain('"nowhere" cannot be used');
  const index = join(folder, 'index.ts');
  writeFileSync(index, readFileSync(index, 'utf8').replace(/plinth: '.*'/, "plinth: '>=99'"));
  expect(await refusalWith({ PLUGINS: folder })).toContain('needs Plinth >=99');
}, 180_000);
