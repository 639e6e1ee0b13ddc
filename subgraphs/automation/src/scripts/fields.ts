import {
  beforeDelete,
  type Context,
  type Guard,
  permittedSql,
  idList,
  PlinthError,
  provide,
  type Provider,
  type WriteHook,
} from '@plinth/kit';
import { job, script, scriptModule } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { moduleFiles, readModuleFiles, type StoredModule, storedModules } from './modules.ts';
import { formOf, type ScriptOutline } from './outline.ts';

function ofScript(field: string, value: (outline?: ScriptOutline) => unknown): Provider {
  return provide(script, field, ['name', 'module_id'], async (rows, context) => {
    const ids = rows.map(({ module_id }) => module_id);
    const modules = await storedModules(context, ids);
    return rows.map(({ name, module_id }) =>
      value(modules.get(module_id)?.outline?.scripts.find(({ key }) => key === name)),
    );
  });
}

function ofModule(
  field: string,
  value: (path: string, module?: StoredModule) => unknown,
): Provider {
  return provide(scriptModule, field, ['file_path'], async (rows, context) => {
    const ids = rows.map(({ id }) => id);
    const modules = await storedModules(context, ids);
    return rows.map(({ id, file_path }) => value(file_path, modules.get(id)));
  });
}

const latestRuns = provide(script, 'result', [], async (rows, context: Context) => {
  const latest = await context.db.rows<{ object_id: number; id: number }>(
    sql`select object_id, max(id) as id from core_job t where object_type = ${script.key}
      and object_id = any(${idList(rows.map(({ id }) => id))})
      and ${permittedSql(context, job, 't')} group by object_id`,
  );
  const runs = new Map(latest.map(({ object_id, id }) => [object_id, { type: job.key, id }]));
  return rows.map(({ id }) => runs.get(id) ?? null);
});

const IMPORTED = 'It was imported without its source. Upload a TypeScript module in its place.';

export const scriptProviders: readonly Provider[] = [
  ofScript('description', (outline) => outline?.description ?? null),
  ofScript('vars', (outline) =>
    Object.fromEntries(
      Object.entries(outline?.variables ?? {}).map(([name, { kind }]) => [name, kind]),
    ),
  ),
  ofScript('form', (outline) => (outline ? formOf(outline) : null)),
  latestRuns,
  ofModule('title', (path, module) => module?.outline?.name ?? path.replace(/\.\w+$/, '')),
  ofModule('origin', (_, module) => module?.origin ?? null),
  ofModule('error', (_, module) => (module ? module.error : IMPORTED)),
];

/** A file that was just put in the folder shows at once, without a watcher or a restart. */
export const afterReadingFiles: Guard = ({ db, runtime }) =>
  db.inTransaction ? undefined : readModuleFiles(runtime);

export const scriptGuards: Readonly<Record<string, Guard>> = Object.fromEntries(
  [script, scriptModule].flatMap(({ graphql: { field } }) =>
    [field, `${field}_list`, `${field}_count`].map((name) => [name, afterReadingFiles]),
  ),
);

export const modulesWithAFileStay: WriteHook = beforeDelete(scriptModule, async (rows, tools) => {
  const files = await moduleFiles(tools.context.runtime);
  const present = rows.find(({ file_path }) => files.has(file_path));
  if (!present) return;
  const message = `${present.file_path} would come back. First remove it from SCRIPTS_ROOT, or disable its plugin.`;
  throw new PlinthError('CONFLICT', message);
});
