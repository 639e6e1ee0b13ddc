import { rmSync } from 'node:fs';
import type { TestProject } from 'vitest/node';
import { useEmbeddedPostgres } from '../../gateway/src/database/embedded.ts';
import { fingerprint } from '../../scripts/prepare.js';
import { administer, cacheFolder } from './postgres.ts';

const KEPT_MS = 20 * 60_000;

const DISPOSABLE = {
  fsync: 'off',
  synchronous_commit: 'off',
  full_page_writes: 'off',
  wal_level: 'minimal',
  max_wal_senders: 0,
  shared_buffers: '256MB',
  max_connections: 300,
};

function dropLeftovers(url: string) {
  return administer(url, async (sql) => {
    const unused = await sql`
      select datname from pg_database
      where case when datname ~ '^(test|seed)_'
        then shobj_description(oid, 'pg_database')::bigint < ${Date.now() - KEPT_MS} end
        and oid not in (select datid from pg_stat_activity where datid is not null)`;
    for (const { datname } of unused) {
      await sql`drop database if exists ${sql(datname)}`;
      rmSync(cacheFolder('data', datname), { recursive: true, force: true });
    }
  });
}

export default async function setup(project: TestProject) {
  const { url, release } = await useEmbeddedPostgres(cacheFolder(), {
    parameters: DISPOSABLE,
    wanted: process.env.POSTGRES_BIN_DIR || undefined,
  });
  await dropLeftovers(url);
  project.provide('postgresUrl', url);
  project.provide(
    'sourceDigest',
    fingerprint(['schema', 'subgraphs', 'gateway/src/database', 'gateway/src/netbox-import']),
  );
  return release;
}
