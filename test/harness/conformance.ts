import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { installedPath } from '@plinth/gateway';
import { expect, it } from 'vitest';
import { referencePath } from './reference.ts';
import { type PlinthOptions, usePlinth } from './use-plinth.ts';

const TIMEOUT_MS = 900_000;

function runConform(args: string[]) {
  const command = [referencePath('conform.mjs'), ...args];
  return new Promise<string>((resolve) =>
    execFile(process.execPath, command, { maxBuffer: Infinity }, (_error, stdout, stderr) =>
      resolve(stdout + stderr),
    ),
  );
}

/** Replays a file of recorded cases, such as `read-rest`, on a server that holds the right import. */
export async function expectConformance(url: string, file: string) {
  const skipList = installedPath('test', 'conformance', 'skipped', `${file}.txt`);
  const listed = existsSync(skipList)
    ? readFileSync(skipList, 'utf8')
        .split('\n')
        .filter((line) => /^[^#\s]/.test(line))
    : [];

  const { ONLY = '', SHOW = '30' } = process.env;
  const output = await runConform([
    ...[url, referencePath('cases', `${file}.jsonl.gz`), '--only', ONLY, '--show', SHOW],
    ...(listed.length > 0 ? ['--skip', skipList] : []),
  ]);
  const [, skipped] = /^[1-9]\d* passed, 0 failed, (\d+) skipped$/m.exec(output) ?? [];
  if (skipped === undefined) expect.fail(output);
  expect(
    listed.filter((line) => !line.includes('  # ')),
    'skipped without a reason',
  ).toEqual([]);
  if (!ONLY)
    expect(Number(skipped), `${skipList} lists cases that pass`).toBeGreaterThanOrEqual(
      listed.length,
    );
}

/** The same against a fresh import of its own. */
export function conformance(file: string, { env }: Pick<PlinthOptions, 'env'> = {}) {
  const plinth = usePlinth({ data: file.startsWith('read-') ? 'rich' : 'demo', env });
  it(`answers ${file} as NetBox does`, { timeout: TIMEOUT_MS }, () =>
    expectConformance(plinth.url, file),
  );
}
