import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import postgres from 'postgres';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { PASSWORD, runPlinth, servePlinth, usePlinth } from '../harness/index.ts';
import { smallDump } from '../netbox-import/small-dump.ts';

const slow = { timeout: 240_000 };

async function post(url: string, body: unknown, authorization = '') {
  const headers = { 'content-type': 'application/json', ...(authorization && { authorization }) };
  return (await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) })).status;
}

const signIn = (url: string, username: string, password = PASSWORD) =>
  post(`${url}/api/users/tokens/provision/`, { username, password });

describe('with the embedded database', slow, () => {
  let folder: string;
  let settings: Record<string, string>;
  const pidFile = () => join(settings.PLINTH_DATA_DIR!, 'postgres', 'postmaster.pid');
  const createUser = (name: string) =>
    runPlinth(['user', 'create', name, '--password-stdin'], settings, `${PASSWORD}\n`);

  // Its mode is 700, so the account that root runs PostgreSQL as cannot pass through it.
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'plinth test '));
    settings = { PLINTH_DATA_DIR: join(folder, 'data') };
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it('imports, serves, takes commands meanwhile, and stops PostgreSQL with itself', async () => {
    writeFileSync(join(folder, 'netbox.sql'), smallDump());
    const server = await servePlinth(settings, '--import', join(folder, 'netbox.sql'), '--replace');
    await server.printed(/1 {2}dcim\.site[^]*plinth user create/);
    expect((await createUser('beside')).code).toBe(0);
    expect(await signIn(server.url, 'beside')).toBe(201);

    const [, , , port, , host] = readFileSync(pidFile(), 'utf8').split('\n');
    expect(host).toBe('127.0.0.1');
    const guess = postgres({ host, port: Number(port), user: 'plinth', password: 'plinth' });
    await expect(guess`select 1`.finally(() => guess.end())).rejects.toThrow(
      'password authentication',
    );

    expect((await server.stop()).code).toBe(0);
    expect(existsSync(pidFile())).toBe(false);
  });

  it('starts again after it was killed, whether or not PostgreSQL was killed too', async () => {
    expect((await createUser('survivor')).code).toBe(0);
    expect(existsSync(pidFile())).toBe(false);
    await (await servePlinth(settings)).stop('SIGKILL');

    const second = await servePlinth(settings);
    expect(await signIn(second.url, 'survivor')).toBe(201);
    const [pid, ...rest] = readFileSync(pidFile(), 'utf8').split('\n');
    await second.stop('SIGKILL');
    process.kill(Number(pid), 'SIGKILL');
    // After a reboot, the recorded ID may well be that of another process.
    writeFileSync(pidFile(), [process.pid, ...rest].join('\n'));

    const third = await servePlinth(settings);
    expect(await signIn(third.url, 'survivor')).toBe(201);
    await third.stop();
    expect(existsSync(pidFile())).toBe(false);
  });
});

describe('with an external database', slow, () => {
  const plinth = usePlinth({ data: 'migrated' });

  it('finishes a running request before it stops', async () => {
    const server = await servePlinth({ ...plinth.environment, LOG_LEVEL: 'info' });
    const created = await runPlinth(['user', 'create', 'patient', '--token'], plinth.environment);
    const authorization = /Authorization: (.*)/.exec(created.output)![1];
    const headers = { authorization, 'content-type': 'application/json', expect: '100-continue' };
    const running = request(`${server.url}/graphql/`, { method: 'POST', headers });
    await once(running, 'continue');
    const stopped = server.stop();
    await server.printed(/Stopping/);
    const [answer] = await once(running.end('{"query":"{ __typename }"}'), 'response');
    expect(answer.resume().statusCode).toBe(200);
    expect((await stopped).code).toBe(0);
  });

  it('loads the demo once, and prints a password that works', async () => {
    const first = await servePlinth(plinth.environment, '--demo');
    const [, password] = await first.printed(/Password {2}(\S+)/);
    expect(await signIn(first.url, 'admin', password)).toBe(201);
    const second = await servePlinth(plinth.environment, '--demo');
    expect((await second.stop()).output).toMatch(/^The database already holds a network/);
  });

  it.each<[string, () => string[], Record<string, string>, RegExp]>([
    ['a taken port', () => ['serve', '--port', new URL(plinth.url).port], {}, /--port/],
    ['a bad setting', () => ['migrate'], { TRUSTED_PROXIES: 'all' }, /^TRUSTED_PROXIES/],
    ['a missing file', () => ['import', 'netbox', 'absent.sql'], {}, /no file absent\.sql/],
  ])('says what to do about %s, without a stack trace', async (_, args, settings, advice) => {
    const { code, output } = await runPlinth(args(), { ...plinth.environment, ...settings });
    expect(output).toMatch(advice);
    expect(output).not.toMatch(/^\s+at /m);
    expect(code).toBe(1);
  });
});
