import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { expect, it, onTestFinished, vi } from 'vitest';
import { useEmbeddedPostgres } from '../../gateway/src/database/embedded.ts';
import { createClient } from '../harness/client.ts';
import { runPlinth, servePlinth } from '../harness/index.ts';

const BATCH = 20;

it(
  'loses no acknowledged write and keeps no half one, whatever is killed',
  { timeout: 600_000 },
  async () => {
    const folder = mkdtempSync(join(tmpdir(), 'plinth-faults-'));
    chmodSync(folder, 0o755);
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    const settings = { PLINTH_DATA_DIR: folder, LOG_LEVEL: 'silent' };
    // Both find an empty folder, and both migrate.
    const starts = await Promise.all([
      runPlinth(['user', 'create', 'admin', '--superuser', '--token'], settings),
      runPlinth(['migrate'], settings),
    ]);
    expect(starts).toMatchObject([{ code: 0 }, { code: 0 }]);
    const [token] = /nbt_\S+/.exec(starts[0].output)!;
    let server = await servePlinth(settings);
    const [acknowledged, statuses] = [[] as number[], new Set<number>()];
    let [batches, writing] = [0, true];

    async function keepWriting() {
      while (writing) {
        const batch = (batches += 1);
        const tenants = Array.from({ length: BATCH }, (_, n) => ({
          name: `${batch}-${n}`,
          slug: `${batch}-${n}`,
          description: String(batch),
        }));
        const client = createClient({ url: server.url } as never, async () => `Bearer ${token}`);
        const { status } = await client
          .rest('POST', '/api/tenancy/tenants/', tenants)
          .catch(() => ({ status: 0 }));
        statuses.add(status);
        if (status === 201) acknowledged.push(batch);
        else await new Promise((resolve) => setTimeout(resolve, 50));
      }
    }
    const writers = [1, 2, 3].map(keepWriting);
    onTestFinished(() => void (writing = false));
    async function writesGoOn() {
      const wanted = acknowledged.length + 10;
      await vi.waitUntil(() => acknowledged.length >= wanted, { timeout: 120_000 });
    }

    await writesGoOn();
    await server.stop('SIGKILL');
    server = await servePlinth(settings);
    await writesGoOn();

    // The server's own PostgreSQL: first one of its backends, then all of it.
    const postmaster = () =>
      Number(readFileSync(join(folder, 'postgres', 'postmaster.pid'), 'utf8').split('\n')[0]);
    async function inspect<T>(query: ReturnType<typeof sql>) {
      const { url, release } = await useEmbeddedPostgres(folder);
      const db = connect(url, { max: 1 });
      return db.rows<T>(query).finally(() => db.close().then(release));
    }
    const [backend] = await inspect<{ pid: number }>(
      sql`select pid from pg_stat_activity where application_name = 'plinth' and pid <> pg_backend_pid()`,
    );
    process.kill(backend.pid, 'SIGKILL');
    await writesGoOn();
    process.kill(postmaster(), 'SIGKILL');
    await vi.waitUntil(() => statuses.has(503), { timeout: 60_000 });
    await writesGoOn();

    writing = false;
    await Promise.all(writers);
    const stored = await inspect<{ batch: number; rows: number; logged: number; indexed: number }>(
      sql`select description::integer as batch, count(*) as rows,
        count(*) filter (where id in (select changed_object_id from core_objectchange where changed_object_type = 'tenancy.tenant')) as logged,
        count(*) filter (where id in (select object_id from search_entry where object_type = 'tenancy.tenant')) as indexed
      from tenancy_tenant group by 1`,
    );
    expect(
      stored.filter(({ rows, logged, indexed }) =>
        [rows, logged, indexed].some((count) => count !== BATCH),
      ),
    ).toEqual([]);
    expect(stored.map(({ batch }) => batch)).toEqual(expect.arrayContaining(acknowledged));
    expect([...statuses].filter((status) => ![0, 201, 503].includes(status))).toEqual([]);
    await server.stop();
  },
);
