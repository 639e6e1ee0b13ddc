import {
  ANONYMOUS,
  type Context,
  createContext,
  effect,
  enqueueAll,
  inTransaction,
  rule,
  takeLocks,
  type WriteHook,
} from '@plinth/kit';
import { dataSource } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { ignoring } from './files.ts';
import { gitParameters, isGitAddress, isLocal } from './git.ts';
import { syncSource } from './sync.ts';

/** Leaves each enabled source that has an interval with one repeating job, and the others with none. */
export function scheduleSyncs(outer: Context): Promise<void> {
  const nobody = { ...createContext(outer.runtime, ANONYMOUS), db: outer.db };
  return inTransaction(nobody, async (context) => {
    await takeLocks(context, ['datasource:schedule']);
    const repeating = sql`job.object_type = ${dataSource.key} and job.object_id = source.id
      and job."interval" is not null and job.completed is null`;
    await context.db.rows(sql`delete from core_job job using core_datasource source
      where ${repeating} and (not source.enabled
        or job."interval" is distinct from source.sync_interval
        or not exists (select from core_task where job_id = job.id))`);
    const lacking = await context.db.rows<{ id: number; sync_interval: number }>(
      sql`select id, sync_interval from core_datasource source
        where enabled and sync_interval is not null
          and not exists (select from core_job job where ${repeating})`,
    );
    const orders = lacking.map(({ id, sync_interval }) => ({
      object: { type: dataSource.key, id },
      interval: sync_interval,
    }));
    await enqueueAll(context, syncSource, orders);
  });
}

const sourcesCanBeRead = rule(dataSource, (sources, { changed, refuse }) => {
  for (const source of sources) {
    const { type, source_url, parameters, ignore_rules } = source;
    if (changed(source, 'type', 'source_url')) {
      if (type === 'local' && !isLocal(source_url))
        refuse(source, 'source_url', 'Expected an absolute path, or a file:// URL.');
      if (type === 'git' && !isGitAddress(source_url))
        refuse(source, 'source_url', 'Expected an http, https, ssh or file address.');
    }
    const checked = type === 'git' && changed(source, 'type', 'parameters');
    if (checked && !gitParameters.safeParse(parameters).success)
      refuse(source, 'parameters', 'Git takes branch, username and password, each as text.');
    try {
      ignoring(ignore_rules);
    } catch {
      refuse(source, 'ignore_rules', 'A range in brackets runs backwards.');
    }
  }
});

const intervalsAreKept = effect(dataSource, async (sources, { before, changed, context }) => {
  const affected = sources.some(
    (source) =>
      (source.sync_interval ?? before(source)?.sync_interval) &&
      changed(source, 'sync_interval', 'enabled'),
  );
  if (affected) await scheduleSyncs(context);
});

export const dataSourceHooks: readonly WriteHook[] = [sourcesCanBeRead, intervalsAreKept];
