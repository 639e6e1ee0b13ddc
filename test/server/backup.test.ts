import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { loadDemo } from '@plinth/gateway';
import type { Database } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { tablesOf } from '../../gateway/src/backup/archive.ts';
import { restoreBackup } from '../../gateway/src/backup/restore.ts';
import { writeBackup } from '../../gateway/src/backup/write.ts';
import { createClient } from '../harness/client.ts';
import { runPlinth, servePlinth, usePlinth } from '../harness/index.ts';

const [source, target] = [
  usePlinth({ env: { RUN_JOBS: 'false' } }),
  usePlinth({ env: { RUN_JOBS: 'false' } }),
];
const home = mkdtempSync(join(tmpdir(), 'plinth-backup-'));
const file = join(home, 'all.tar.gz');
afterAll(() => rmSync(home, { recursive: true }));

async function contentsOf(db: Database) {
  // The kept counts are split over rows by chance, so only their sums must agree.
  const sums =
    '(select table_name, sum(change) from plinth_rowcount group by 1 having sum(change) > 0)';
  const digests = [...(await tablesOf(db)).keys()].map(
    (name) =>
      `select '${name}' as name, md5(string_agg(t::text, '' order by t::text))
        from ${name === 'plinth_rowcount' ? sums : `"${name}"`} t`,
  );
  return db.rows(sql.raw(`${digests.join(' union all ')} order by 1`));
}

let saved: Awaited<ReturnType<typeof contentsOf>>;
let attachment: Record<string, any>;

beforeAll(async () => {
  await loadDemo(source.system());
  attachment = await source.create('extras.imageattachment', {
    description: 'tab\t, backslash \\ and\nline',
  });
  saved = await contentsOf(source.runtime.db);
}, 300_000);

it('saves by command beside a running server, for its owner alone to read', async () => {
  expect(await runPlinth(['backup', file], source.environment)).toMatchObject({ code: 0 });
  expect(statSync(file).mode & 0o077).toBe(0);
}, 180_000);

it('restores every row over another database, only when told to', async () => {
  await expect(restoreBackup(target.runtime, file)).rejects.toThrow('--replace');
  // As a browser may leave it.
  writeFileSync(join(home, 'all.tar'), gunzipSync(readFileSync(file)));
  await restoreBackup(target.runtime, join(home, 'all.tar'), { replace: true });
  expect(await contentsOf(target.runtime.db)).toEqual(saved);
}, 180_000);

it('restores into the embedded database, where tokens, images and new IDs work', async () => {
  const settings = { PLINTH_DATA_DIR: join(home, 'embedded') };
  expect(await runPlinth(['restore', file], settings)).toMatchObject({ code: 0 });
  const server = await servePlinth(settings);
  const client = createClient({ url: server.url } as never, source.authorization);
  expect((await client.rest('GET', `/media/${attachment.image}`)).status).toBe(200);
  expect(
    (await client.rest('POST', '/api/dcim/sites/', { name: 'Next', slug: 'next' })).status,
  ).toBe(201);
  await server.stop();
}, 180_000);

it.each([
  ['was cut short', (bytes: Buffer) => bytes.subarray(0, -2000), /damaged/],
  [
    'has one wrong bit',
    (bytes: Buffer) => Buffer.from(bytes.map((byte, at) => byte ^ Number(at === bytes.length - 6))),
    /damaged/,
  ],
  ['is something else', () => gzipSync('SELECT 1;'.repeat(200)), /no backup of Plinth/],
  [
    'has a later format',
    (bytes: Buffer) =>
      gzipSync(
        Buffer.from(
          gunzipSync(bytes).toString('latin1').replace('"format": 1', '"format": 9'),
          'latin1',
        ),
      ),
    /newer release/,
  ],
  [
    'has a later migration',
    (bytes: Buffer) =>
      gzipSync(
        Buffer.from(gunzipSync(bytes).toString('latin1').replace('"0001_', '"9001_'), 'latin1'),
      ),
    /newer release.*9001_/,
  ],
])('changes nothing for a file that %s', { timeout: 180_000 }, async (_, spoil, message) => {
  const before = await contentsOf(target.runtime.db);
  writeFileSync(join(home, 'spoilt'), spoil(readFileSync(file)));
  await expect(
    restoreBackup(target.runtime, join(home, 'spoilt'), { replace: true }),
  ).rejects.toThrow(message);
  expect(await contentsOf(target.runtime.db)).toEqual(before);
});

it('leaves out what is written while it runs', async () => {
  let written: Promise<unknown> | undefined;
  const { site_count } = await source.graphql('{ site_count }');
  const during = join(home, 'during.tar.gz');
  const manifest = await writeBackup(
    source.runtime,
    during,
    () => void (written ??= source.create('dcim.site', { name: 'Latecomer' })),
  );
  await written;
  expect(manifest.tables.dcim_site.rows).toBe(site_count);
  expect(gunzipSync(readFileSync(during)).includes('Latecomer')).toBe(false);
});

it('names a place that it cannot write to', async () => {
  await expect(writeBackup(source.runtime, join(home, 'missing', 'a'))).rejects.toThrow(
    /Cannot write .*missing/,
  );
  expect(existsSync(join(home, 'missing'))).toBe(false);
});
