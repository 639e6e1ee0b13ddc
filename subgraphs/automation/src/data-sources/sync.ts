import { createHash } from 'node:crypto';
import {
  type Context,
  createObjects,
  defineJob,
  deleteObjects,
  findRows,
  InvalidInput,
  JobFailed,
  type JobKind,
  type JobRun,
  mayOn,
  rowsById,
  takeLocks,
  updateObjects,
  writeTransaction,
} from '@plinth/kit';
import { type AnyRow, type Model, modelsIn, type RowOf } from '@plinth/schema';
import { dataFile, dataSource } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { readBucket } from './bucket.ts';
import type { Files } from './files.ts';
import { allowedFolder, readFolder } from './folder.ts';
import { withClone } from './git.ts';

type Source = RowOf<typeof dataSource>;

const TRUSTED = { trusted: true };

/** Its status is no change by anyone, so it goes around the change log. */
export async function setStatus({ db }: Context, id: number, status: string): Promise<void> {
  await db.rows(sql`update core_datasource set status = ${status},
    last_synced = case when ${status === 'completed'} then now() else last_synced end
    where id = ${id}`);
}

/** Has an object read its data file again. */
export function resync(context: Context, model: Model, id: number): Promise<AnyRow[]> {
  return updateObjects(context, model, [{ id, data_synced: new Date().toISOString() }], TRUSTED);
}

async function fetchFiles({ context, signal }: JobRun<null>, source: Source): Promise<Files> {
  const read = (folder: string): Promise<Files> => readFolder(folder, source.ignore_rules);
  try {
    if (source.type === 'git') return await withClone(context.runtime, source, signal, read);
    if (source.type === 'amazon-s3') return await readBucket(context.runtime, source, signal);
    if (source.type === 'local')
      return await read(await allowedFolder(context.runtime, source.source_url));
  } catch (error) {
    throw new JobFailed((error as Error).message);
  }
  throw new JobFailed(`A source of the type ${source.type} cannot be synchronised.`);
}

/** Gives the IDs of the files whose content changed. */
async function storeFiles(run: JobRun<null>, context: Context, files: Files): Promise<number[]> {
  const source = run.object!.id;
  const where = { source_id: source };
  const stored = await findRows(context, dataFile, { where, select: ['path', 'hash'] });
  const known = new Map(stored.map((file) => [file.path, file]));
  const inputs = [...files].flatMap(([path, bytes]) => {
    const hash = createHash('sha256').update(bytes).digest('hex');
    const old = known.get(path);
    if (old?.hash === hash) return [];
    const data = `\\x${bytes.toString('hex')}`;
    return { ...(old && { id: old.id }), source, path, hash, data, size: bytes.length };
  });
  const gone = stored.filter(({ path }) => !files.has(path)).map(({ id }) => id);
  const [changed, added] = [inputs.filter(({ id }) => id), inputs.filter(({ id }) => !id)];
  await deleteObjects(context, dataFile, gone);
  await updateObjects(context, dataFile, changed, TRUSTED);
  await createObjects(context, dataFile, added, TRUSTED);
  run.log(
    'info',
    `${added.length} files added, ${changed.length} changed, ${gone.length} removed.`,
  );
  run.report({ added: added.length, changed: changed.length, removed: gone.length });
  return changed.map(({ id }) => id!);
}

/** An object that its new file does not suit keeps its content. Gives how many do. */
async function syncFollowers(run: JobRun<null>, context: Context, ids: number[]): Promise<number> {
  let refused = 0;
  const where = { data_file_id__in: ids, auto_sync_enabled: true };
  for (const model of ids.length > 0 ? modelsIn({ feature: 'synced_data' }) : []) {
    for (const { id, data_path } of await findRows(context, model, { where })) {
      const subject = `The ${model.name} from ${data_path as string}`;
      try {
        await resync(context, model, id);
        run.log('info', `${subject} was updated.`);
      } catch (error) {
        if (!(error instanceof InvalidInput)) throw error;
        refused += 1;
        run.log('error', `${subject} was left as it was. ${error.message}`);
      }
    }
  }
  return refused;
}

export const syncSource: JobKind<null> = defineJob('core.sync', {
  name: 'Synchronization',
  asSystem: true,
  authorize: (context, object) => mayOn('sync', dataSource)(context, { id: object?.id }),
  async run(run) {
    const { id } = run.object!;
    const source = (await rowsById(run.context, dataSource, [id])).get(id);
    let status = 'failed';
    try {
      if (!source?.enabled) throw new JobFailed('The data source is disabled.');
      await setStatus(run.context, id, 'syncing');
      const files = await fetchFiles(run, source);
      const refused = await writeTransaction(run.context, async (context) => {
        await takeLocks(context, [`datasource:${id}`]);
        const count = await syncFollowers(run, context, await storeFiles(run, context, files));
        run.signal.throwIfAborted();
        return count;
      });
      if (refused > 0) throw new JobFailed(`${refused} of its objects could not be updated.`);
      status = 'completed';
    } finally {
      await setStatus(run.context, id, status);
    }
  },
});
