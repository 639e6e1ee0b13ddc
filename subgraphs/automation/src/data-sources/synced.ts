import { isUtf8 } from 'node:buffer';
import { basename } from 'node:path';
import {
  type Context,
  effect,
  idList,
  prepare,
  readYamlDocument,
  rowsById,
  type Tools,
  type WriteHook,
} from '@plinth/kit';
import {
  type AnyRow,
  InvalidValue,
  jsonObject,
  type Model,
  parseMoment,
  storable,
} from '@plinth/schema';
import {
  configContext,
  configContextProfile,
  configTemplate,
  dataFile,
  exportTemplate,
  scriptModule,
} from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { MODULE_NAME, storeSource } from '../scripts/modules.ts';

export interface FileText {
  readonly source_id: number;
  readonly path: string;
  /** Null unless the file is UTF-8. */
  readonly text: string | null;
}

export async function textsOf(
  { db }: Context,
  ids: readonly number[],
): Promise<Map<number, FileText>> {
  const rows = await db.rows<FileText & { id: number; data: string }>(
    sql`select id, source_id, path, data from core_datafile where id = any(${idList(ids)})`,
  );
  const decoded = (hex: string): string | null => {
    const bytes = Buffer.from(hex.slice(2), 'hex');
    return isUtf8(bytes) ? new TextDecoder().decode(bytes) : null;
  };
  return new Map(rows.map(({ id, data, ...file }) => [id, { ...file, text: decoded(data) }]));
}

/** The rows that get another file, or are asked to read theirs again, with that file. */
async function due(rows: AnyRow[], tools: Tools): Promise<[AnyRow, FileText | undefined][]> {
  const asked = rows.filter(
    (row) => row.data_file_id && tools.changed(row, 'data_file', 'data_synced'),
  );
  if (asked.length === 0) return [];
  const ids = asked.map((row) => row.data_file_id as number);
  const visible = await rowsById(tools.callerContext, dataFile, ids, { select: [] });
  // Linking a file shows its content. Reading it again is the permission `sync`.
  const linked = (row: AnyRow): boolean =>
    !tools.changed(row, 'data_file') || visible.has(row.data_file_id as number);
  const files = await textsOf(tools.context, ids);
  return asked.map((row) => [row, linked(row) ? files.get(row.data_file_id as number) : undefined]);
}

/** Fills a field of the type from the object's data file. `read` may throw `InvalidValue`. */
function syncing(
  model: Model,
  field: string,
  read: (text: string, path: string) => unknown,
): WriteHook {
  const fill = async (rows: AnyRow[], tools: Tools): Promise<void> => {
    for (const row of rows) {
      if (!tools.before(row)?.data_file_id || row.data_file_id) continue;
      Object.assign(row, { data_source_id: null, data_path: '', data_synced: null });
      row.auto_sync_enabled = false;
    }
    for (const [row, file] of await due(rows, tools)) {
      try {
        if (!file) throw new InvalidValue('There is no such data file.');
        if (file.text === null) throw new InvalidValue('It is not text in UTF-8.');
        row[field] = read(storable(file.text), file.path);
        Object.assign(row, { data_source_id: file.source_id, data_path: file.path });
        row.data_synced = parseMoment(new Date());
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
        tools.refuse(row, 'data_file', error.message);
      }
    }
  };
  return prepare(model, fill, { fills: [field] });
}

function asData(text: string): unknown {
  try {
    const { data } = readYamlDocument(text, { merge: true });
    // Through JSON, so that YAML's own types become plain values.
    return jsonObject().kind.parse(JSON.parse(JSON.stringify(data)));
  } catch (error) {
    const [cause] = (error as Error).message.split('\n', 1);
    throw new InvalidValue(`It does not hold a JSON or YAML object: ${cause}`);
  }
}

function asModuleName(_: string, path: string): string {
  if (MODULE_NAME.test(basename(path))) return basename(path);
  throw new InvalidValue('Its name must be letters, digits, - and _, followed by .ts.');
}

const syncedModulesAreLoaded = effect(scriptModule as Model, async (rows, tools) => {
  for (const [{ id, file_path }, file] of await due(rows, tools)) {
    const module = { id, file_path: file_path as string, source: file!.text! };
    await storeSource(tools.context, { ...module, origin: 'data source' });
  }
});

export const syncedDataHooks: readonly WriteHook[] = [
  syncing(configContext, 'data', asData),
  syncing(configContextProfile, 'schema', asData),
  syncing(configTemplate, 'template_code', (text) => text),
  syncing(exportTemplate, 'template_code', (text) => text),
  syncing(scriptModule, 'file_path', asModuleName),
  syncedModulesAreLoaded,
];
