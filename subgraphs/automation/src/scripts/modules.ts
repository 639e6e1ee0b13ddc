import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import {
  asSystem,
  type Context,
  createObjects,
  findRows,
  idList,
  type Runtime,
  systemContext,
  takeLocks,
  updateObjects,
  writeTransaction,
} from '@plinth/kit';
import { script, scriptModule } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { storableText } from '../jobs/tasks.ts';
import { scriptsRoot } from './folder.ts';
import { type ModuleOutline, outlineOf } from './outline.ts';
import { type ModuleSource, ScriptError } from './thread.ts';

export type Origin = 'file' | 'upload' | 'data source';

export interface StoredModule extends ModuleSource {
  readonly id: number;
  readonly origin: Origin;
  readonly outline?: ModuleOutline;
  readonly error: string | null;
}

/** No dot, since one parts the module from the script in an identifier. `_` starts a helper. */
export const MODULE_NAME: RegExp = /^[A-Za-z0-9][\w-]{0,96}\.ts$/;

const GONE = 'Its file is no longer there.';

/** Imported modules have no source, and are left out. */
export async function storedModules(
  { db }: Context,
  ids: readonly number[],
): Promise<Map<number, StoredModule>> {
  const rows = await db.rows<Omit<StoredModule, 'outline'> & { outline: string | null }>(
    sql`select id, file_path, origin, source, outline, error from core_managedfile
      join extras_scriptsource on module_id = id where id = any(${idList(ids)})`,
  );
  const parsed = (text: string | null): ModuleOutline | undefined =>
    text === null ? undefined : (JSON.parse(text) as ModuleOutline);
  return new Map(rows.map((row) => [row.id, { ...row, outline: parsed(row.outline) }]));
}

async function record(outer: Context, module: StoredModule): Promise<void> {
  const context = asSystem(outer, 'listing the scripts of a module');
  const { id, origin, source, outline, error } = module;
  await context.db.rows(sql`insert into extras_scriptsource
    values (${id}, ${origin}, ${source}, ${outline ? JSON.stringify(outline) : null}, ${error})
    on conflict (module_id) do update set origin = excluded.origin, source = excluded.source,
      outline = excluded.outline, error = excluded.error`);
  const names = outline?.scripts.map(({ key }) => key) ?? [];
  const known = await findRows(context, script, { where: { module_id: id } });
  const placed = (name: string): object => ({
    is_executable: names.includes(name),
    position: names.includes(name) ? names.indexOf(name) : null,
  });
  // One that is gone keeps its row, for its jobs and for the rules and permissions that name it.
  const changes = known.map((row) => ({ id: row.id, ...placed(row.name) }));
  await updateObjects(context, script, changes, { trusted: true });
  const added = names.filter((name) => !known.some((row) => row.name === name));
  const inputs = added.map((name) => ({ name, module: id, ...placed(name) }));
  await createObjects(context, script, inputs, { trusted: true });
}

/** Loads a source, and stores it with its scripts. Gives why it could not be loaded, if so. */
export async function storeSource(
  context: Context,
  given: Omit<StoredModule, 'outline' | 'error'>,
): Promise<string | null> {
  const module = { ...given, source: storableText(given.source) };
  const loaded = await outlineOf(context.runtime, module).then(
    (outline) => ({ outline, error: null }),
    (error: unknown) => {
      if (error instanceof ScriptError) return { error: storableText(error.message) };
      throw error;
    },
  );
  await record(context, { ...module, ...loaded });
  return loaded.error;
}

/** The sources in `SCRIPTS_ROOT` and of plugins, by file name. */
export async function moduleFiles(runtime: Runtime): Promise<Map<string, string>> {
  const root = scriptsRoot(runtime);
  const names = await readdir(root).catch(() => []);
  const paths = [
    ...names.filter((name) => MODULE_NAME.test(name)).map((name) => join(root, name)),
    ...runtime.subgraphs.flatMap(({ scripts = [] }) => scripts),
  ];
  const files = new Map<string, string>();
  for (const path of paths) {
    const source = await readFile(path, 'utf8').catch(() => undefined);
    if (source !== undefined) files.set(basename(path), storableText(source));
  }
  return files;
}

type Known = Omit<StoredModule, 'origin'> & { origin: Origin | null };

async function staleModules(
  { db }: Context,
  files: ReadonlyMap<string, string>,
  retry: boolean,
): Promise<[name: string, stored?: Known][]> {
  const rows = await db.rows<Known>(sql`select id, file_path, origin, error,
      case origin when 'file' then source end as source
    from core_managedfile left join extras_scriptsource on module_id = id`);
  const known = new Map(rows.map((row) => [row.file_path, row]));
  const isStale = (name: string, row?: Known): boolean => {
    if (row?.origin !== 'file') return !row?.origin && files.has(name);
    if (!files.has(name)) return row.error !== GONE;
    return row.source !== files.get(name) || row.error === GONE || (retry && row.error !== null);
  };
  return [...new Set([...files.keys(), ...known.keys()])]
    .filter((name) => isStale(name, known.get(name)))
    .map((name) => [name, known.get(name)]);
}

/** Brings the database in step with the module files. `retry` loads the broken ones again. */
export async function readModuleFiles(runtime: Runtime, retry = false): Promise<void> {
  const system = systemContext(runtime, 'reading script modules');
  const files = await moduleFiles(runtime);
  if ((await staleModules(system, files, retry)).length === 0) return;
  await writeTransaction(system, async (context) => {
    await takeLocks(context, ['scripts:folder']);
    for (const [file_path, stored] of await staleModules(context, files, retry)) {
      const inputs = stored ? [] : [{ file_path, file_root: 'scripts' }];
      const { id } = stored ?? (await createObjects(context, scriptModule, inputs))[0]!;
      const source = files.get(file_path);
      const module = { id, file_path, origin: 'file', source: source ?? '' } as const;
      if (source === undefined) await record(context, { ...module, error: GONE });
      else await storeSource(context, module);
    }
  });
}
