import { allModels } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import type { Client, usePlinth } from '../harness/index.ts';

const REPORT = `{ request_id created updated deleted notes
  changes { action object_type object_id display fields { name before after } } }`;

const literal = (options: object) =>
  Object.entries(options)
    .map(([name, value]) => `${name}: ${JSON.stringify(value)}`)
    .join(' ');

export const fileOf = (name: string, content: string | Uint8Array) => ({
  name,
  base64: Buffer.from(content).toString('base64'),
});

export const NOTHING = { created: 0, updated: 0, deleted: 0 };

/** The operations for data in and out, as one caller. */
export function exchangeAs({ graphql }: Pick<Client, 'graphql'>) {
  const run = async (query: string, variables?: object) => (await graphql(query, variables)).answer;
  return {
    importFile: (type: string, name: string, content: string | Uint8Array, options = {}) =>
      run(
        `mutation ($file: FileInput!) { answer: import_file(file: $file ${literal({ type, ...options })}) ${REPORT} }`,
        { file: fileOf(name, content) },
      ),
    async exportFile(type: string, format: string, params = {}) {
      const query = `query ($params: JSON) { answer: export_file(params: $params ${literal({ type, format })}) { base64 } }`;
      return Buffer.from((await run(query, { params })).base64, 'base64');
    },
    importTypes: (files: Record<string, string | Uint8Array>) =>
      run(
        `mutation ($files: [FileInput!]!) { answer: import_device_types(files: $files) { loaded problems { file row column message } report ${REPORT} } }`,
        { files: Object.entries(files).map(([name, content]) => fileOf(name, content)) },
      ),
    apply: (text: string, options = {}) =>
      run(
        `mutation ($files: [FileInput!]!) { answer: apply(files: $files ${literal(options)}) ${REPORT} }`,
        { files: [{ name: 'plan.yaml', text }] },
      ),
    undo: (request_id: string, options = {}) =>
      run(`mutation { answer: undo(${literal({ request_id, ...options })}) ${REPORT} }`),
  };
}

/** The problems of a refused file, as `row column: message`. */
export const problemsOf = (attempt: Promise<unknown>): Promise<string[]> =>
  attempt.then(
    () => [],
    ({ problems, message }) =>
      problems.length > 0
        ? problems.map(({ row = '', column = '', message }) =>
            `${row} ${column}: ${message}`.trim(),
          )
        : [message],
  );

/** Every recorded object, pair and cable path, without what an undo need not bring back. */
export async function contentsOf({ runtime }: ReturnType<typeof usePlinth>) {
  const tables = allModels().filter(
    ({ features, table }) => features.has('change_logging') || table === 'extras_taggeditem',
  );
  const selects = [
    ...tables.map(({ table }) => table),
    'dcim_interface_tagged_vlans',
    'dcim_cablepath',
  ].map((table) => {
    const id = /taggeditem|_vlans$|cablepath/.test(table) ? ',id' : '';
    return `select '${table} ' || (to_jsonb(t) - '{last_updated,_path_id${id}}'::text[])::text as line from ${table} t`;
  });
  const rows = await runtime.db.rows<{ line: string }>(sql.raw(selects.join(' union all ')));
  return rows.map(({ line }) => line).sort();
}

export async function lastRequest({ runtime }: ReturnType<typeof usePlinth>): Promise<string> {
  const [last] = await runtime.db.rows<{ request_id: string }>(
    sql`select request_id from core_objectchange order by id desc limit 1`,
  );
  return last?.request_id;
}
