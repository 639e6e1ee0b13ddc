import type { Database } from '@plinth/kit';
import { sql } from 'drizzle-orm';

/** Any write may queue a job, so graphile-worker's schema must exist. A worker upgrades it. */
export async function installQueue(pool: Database, connectionString: string): Promise<void> {
  await pool.transaction(async (db) => {
    await db.rows(sql`select pg_advisory_xact_lock(hashtext('plinth_migration'))`);
    const [installed] = await db.rows(sql`select from pg_proc p
      join pg_namespace n on n.oid = p.pronamespace
      where nspname = 'graphile_worker' and proname = 'force_unlock_workers'`);
    if (installed) return;
    const { Logger, runMigrations } = await import('graphile-worker');
    await runMigrations({ connectionString, logger: new Logger(() => () => {}) });
  });
}
