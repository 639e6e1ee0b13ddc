// Has a release write a backup with some of everything, which every later one must open.
import { execFileSync, spawn } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { SAMPLE_IMAGE } from '../test/harness/sample-image.ts';

export const RELEASED_BACKUPS: string = fileURLToPath(
  new URL('../test/storage/released/', import.meta.url),
);

/** What it takes to use a backup's data. The credentials were made for it alone. */
export interface BackupFacts {
  readonly postgres: string;
  readonly username: string;
  readonly password: string;
  readonly authorization: string;
  readonly privateKey: string;
  readonly secret: { readonly id: number; readonly plaintext: string };
  readonly image: { readonly path: string; readonly base64: string };
  readonly job: { readonly id: number; readonly output: string };
}

const USER = { username: 'keeper', password: 'Kept-Since-The-Release-1' };
const SCRIPT = `export const Greet = defineScript({
  variables: { name: StringVar() },
  run: ({ name }) => 'Hello, ' + name,
});
`;

type Created = { id: number; image: string; session_key: string; result: { id: number } };

async function addToDemo(
  url: string,
  authorization: string,
): Promise<Pick<BackupFacts, 'privateKey' | 'secret' | 'image' | 'job'>> {
  async function post(path: string, body: object, more = {}): Promise<Created> {
    const headers = { authorization, 'content-type': 'application/json', ...more };
    const request = { method: 'POST', headers, body: JSON.stringify(body) };
    const answer = await fetch(`${url}/api/${path}/`, request);
    if (!answer.ok) throw new Error(`${path}: ${answer.status} ${await answer.text()}`);
    return (await answer.json()) as Created;
  }
  const { publicKey, privateKey } = generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });
  await post('secrets/user-keys', { public_key: publicKey });
  const { session_key } = await post('secrets/get-session-key', { private_key: privateKey });
  const role = await post('secrets/secret-roles', { name: 'Kept', slug: 'kept' });
  const plaintext = 'tern-47 \t\\ blåbær';
  const secret = await post(
    'secrets/secrets',
    { device: 1, role: role.id, name: 'root', plaintext },
    { 'x-session-key': session_key },
  );
  const { image } = await post('extras/image-attachments', {
    object_type: 'dcim.site',
    object_id: 1,
    image: SAMPLE_IMAGE,
  });
  const { result } = await post('extras/scripts/kept.Greet', { data: { name: 'later release' } });
  return {
    privateKey,
    secret: { id: secret.id, plaintext },
    image: { path: new URL(image).pathname, base64: SAMPLE_IMAGE.split(',')[1]! },
    job: { id: result.id, output: 'Hello, later release' },
  };
}

/** Runs the `plinth` command of the checkout, and writes `<version>-<commit>.tar.gz` and `.json`. */
export async function recordBackup(checkout: string): Promise<string> {
  const home = mkdtempSync(join(tmpdir(), 'plinth-release-'));
  // Without a worker, the job is still waiting when the backup is made.
  const env = { PATH: process.env.PATH, PLINTH_DATA_DIR: home, RUN_JOBS: 'false', TZ: 'UTC' };
  const command = join(checkout, 'scripts', 'plinth.js');
  const output = (program: string, args: string[], input = ''): string =>
    execFileSync(program, args, { cwd: checkout, env, input, encoding: 'utf8' }).trim();
  try {
    const commit = output('git', ['rev-parse', '--short=7', 'HEAD']);
    const file = join(RELEASED_BACKUPS, `${output(command, ['--version'])}-${commit}`);
    if (existsSync(`${file}.tar.gz`)) return `${file}.tar.gz`;
    mkdirSync(join(home, 'scripts'));
    writeFileSync(join(home, 'scripts', 'kept.ts'), SCRIPT);
    const flags = ['--superuser', '--token', '--password-stdin'];
    const created = output(command, ['user', 'create', USER.username, ...flags], USER.password);
    const [authorization] = /Bearer \S+/.exec(created)!;
    const server = spawn(command, ['serve', '--demo', '--port', '0'], {
      env: { ...env, LOG_LEVEL: 'warn' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const ended = once(server, 'exit');
    try {
      let url: string | undefined;
      for await (const line of createInterface(server.stdout))
        if ((url = /ready at (\S+)/.exec(line)?.[1])) break;
      if (!url) throw new Error('Plinth did not start.');
      const postgres = readFileSync(join(home, 'postgres', 'PG_VERSION'), 'utf8').trim();
      const added = await addToDemo(url, authorization);
      const facts: BackupFacts = { postgres, ...USER, authorization, ...added };
      output(command, ['backup', `${file}.tar.gz`]);
      chmodSync(`${file}.tar.gz`, 0o644);
      writeFileSync(`${file}.json`, `${JSON.stringify(facts, null, 2)}\n`);
      return `${file}.tar.gz`;
    } finally {
      server.kill();
      await ended;
    }
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}
