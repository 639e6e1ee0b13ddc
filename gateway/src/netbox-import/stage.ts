import { pipeline } from 'node:stream/promises';
import type { Database } from '@plinth/kit';
import { OperatorError } from '../operator-error.ts';
import { type DumpEvent, DumpParser } from './dump-parser.ts';
import { dumpLines, HOW_TO_DUMP } from './dump-text.ts';
import { Dump, Source } from './source.ts';

type Events = AsyncGenerator<DumpEvent>;
type TableEvent = Extract<DumpEvent, { kind: 'table' }>;

/** Large, and rebuilt by Plinth anyway: these rows are only counted. */
const NOT_STAGED = new Set(['extras_cachedvalue', 'django_session', 'thumbnail_kvstore']);

async function* eventsOf(file: string, onRead: (share: number) => void): Events {
  const parser = new DumpParser(file);
  for await (const lines of dumpLines(file, onRead)) yield* parser.read(lines);
  parser.finish();
}

async function* rowsOf(events: Events, source: Source): AsyncGenerator<string> {
  for (let next = await events.next(); next.value?.kind === 'rows'; next = await events.next()) {
    const { text, count } = next.value as Extract<DumpEvent, { kind: 'rows' }>;
    source.rows += count;
    yield text;
  }
}

async function stageTable(
  dump: Dump,
  event: TableEvent,
  events: Events,
  table: string,
): Promise<Source> {
  const columns = new Map(event.columns.map((name, place) => [name, `s.c${place}`]));
  const source = new Source(event.name, table, columns);
  const rows = rowsOf(events, source);
  if (NOT_STAGED.has(event.name)) {
    while (!(await rows.next()).done);
    return source;
  }
  const definitions = event.columns.map((_, place) => `c${place} text`);
  await dump.query(`create temporary table ${table} (${definitions.join()}) on commit drop`);
  try {
    await pipeline(rows, await dump.db.client.unsafe(`copy ${table} from stdin`).writable());
  } catch (error) {
    const { code = '', where = '' } = error as { code?: string; where?: string };
    if (!code.startsWith('22')) throw error;
    const line = event.line + Number(/line (\d+)/.exec(where)?.[1] ?? 0);
    throw new OperatorError(
      `${dump.file} is damaged at line ${line}: that is not a row of ${event.name} with its ${columns.size} columns. Make a new dump with \`${HOW_TO_DUMP}\`.`,
    );
  }
  return source;
}

/** Streams the dump's rows into temporary tables, which end with the transaction. */
export async function stageDump(
  db: Database,
  file: string,
  onRead: (share: number) => void,
): Promise<Dump> {
  const dump = new Dump(file, db);
  const staged = new Map<string, { schema: string; source: Source }>();
  const events = eventsOf(file, onRead);
  for await (const event of events) {
    if (event.kind === 'sequence' && staged.has(event.table))
      staged.get(event.table)!.source.lastId = event.lastId;
    if (event.kind !== 'table') continue;
    const { schema, name } = event;
    if (staged.has(`${schema}.${name}`)) {
      throw new OperatorError(
        `${file} holds ${name} twice, so it is a dump of several databases. Dump NetBox's alone with \`${HOW_TO_DUMP}\`.`,
      );
    }
    const source = await stageTable(dump, event, events, `staged_${staged.size}`);
    staged.set(`${schema}.${name}`, { schema, source });
  }
  const home = [...staged.values()].find(({ source }) => source.name === 'django_content_type');
  for (const [name, { schema, source }] of staged) {
    if (schema === home?.schema) dump.sources.set(source.name, source);
    else dump.outside.push(new Source(name, source.table, new Map(), source.rows));
  }
  return dump;
}
