import { OperatorError } from '../operator-error.ts';
import { HOW_TO_DUMP, truncated } from './dump-text.ts';

export type DumpEvent =
  | { kind: 'table'; schema: string; name: string; columns: string[]; line: number }
  /** Whole lines in COPY's text format. */
  | { kind: 'rows'; text: string; count: number }
  | { kind: 'end of table' }
  /** The last ID that the table gave out, which may be that of a deleted row. */
  | { kind: 'sequence'; table: string; lastId: number };

const NAME = String.raw`(?:"(?:[^"]|"")+"|[^\s."(),;']+)`;
const QUALIFIED = String.raw`(${NAME}\.${NAME})`;
const pattern = (source: string): RegExp => new RegExp(`^${source}`);

const COPY = pattern(String.raw`COPY (?:(${NAME})\.)?(${NAME}) +(?:\((.*)\) )?FROM stdin;`);
const IDENTITY = pattern(String.raw`ALTER TABLE ${QUALIFIED} ALTER COLUMN "?id"? ADD GENERATED`);
const IDENTITY_NAME = pattern(String.raw`\s*SEQUENCE NAME ${QUALIFIED}`);
const SERIAL = pattern(String.raw`ALTER SEQUENCE ${QUALIFIED} OWNED BY ${QUALIFIED}\."?id"?;`);
const SETVAL = pattern(String.raw`SELECT pg_catalog\.setval\('${QUALIFIED}', (\d{1,15}), true`);
const ENCODING = /^SET client_encoding = '(\w+)'/;

const unquoted = (name: string): string =>
  name.replace(/"((?:[^"]|"")+)"/g, '$1').replaceAll('""', '"');

/** Picks the data out of a plain pg_dump. No statement of the dump is ever run. */
export class DumpParser {
  private line = 0;
  private inTable = false;
  private started = false;
  private complete = false;
  /** The white space that ended a table's heading, until its first row is read. */
  private padding = '';
  private identityOf?: string;
  private readonly sequenceOwners = new Map<string, string>();

  constructor(private readonly file: string) {}

  *read(lines: readonly string[]): Generator<DumpEvent> {
    for (let at = 0; at < lines.length;) {
      if (!this.inTable) {
        this.line++;
        yield* this.statement(lines[at++]!);
        continue;
      }
      this.refusePadding(lines[at]!);
      const end = lines.indexOf('\\.', at);
      const rows = lines.slice(at, end < 0 ? undefined : end);
      if (rows.length > 0) yield { kind: 'rows', text: `${rows.join('\n')}\n`, count: rows.length };
      this.line += rows.length;
      if (end < 0) return;
      this.line++;
      this.inTable = false;
      at = end + 1;
      yield { kind: 'end of table' };
    }
  }

  finish(): void {
    if (!this.started)
      throw new OperatorError(
        `${this.file} is not a PostgreSQL dump. Make one with \`${HOW_TO_DUMP}\`.`,
      );
    if (this.inTable || !this.complete) throw truncated(this.file);
  }

  /** Before any row is handed on, or PostgreSQL might be the first to complain. */
  private refusePadding(firstRow: string): void {
    if (this.padding && firstRow.endsWith(this.padding))
      throw new OperatorError(
        `${this.file} has had spaces added to the ends of its lines, which changes its values. Import the file as pg_dump wrote it.`,
      );
    this.padding = '';
  }

  private *statement(text: string): Generator<DumpEvent> {
    if (/^-- PostgreSQL database (cluster )?dump/.test(text)) {
      this.started = true;
      this.complete = text.includes('complete');
    }
    this.refuseUnreadable(text);
    const [, schema = 'public', name, columns = ''] = COPY.exec(text) ?? [];
    if (name) {
      this.started = this.inTable = true;
      this.padding = text.slice(text.trimEnd().length).slice(-1);
      const names = (columns.match(new RegExp(NAME, 'g')) ?? []).map(unquoted);
      yield {
        kind: 'table',
        schema: unquoted(schema),
        name: unquoted(name),
        columns: names,
        line: this.line,
      };
    }
    const [, sequence, lastId] = SETVAL.exec(text) ?? [];
    if (sequence) {
      const table = this.sequenceOwners.get(sequence) ?? unquoted(sequence).replace(/_id_seq$/, '');
      yield { kind: 'sequence', table: unquoted(table), lastId: Number(lastId) };
    }
    this.noteSequenceOwner(text);
  }

  /** A table that was renamed keeps a sequence under its old name. */
  private noteSequenceOwner(text: string): void {
    const [, sequence, table = this.identityOf] =
      SERIAL.exec(text) ?? IDENTITY_NAME.exec(text) ?? [];
    if (sequence && table) this.sequenceOwners.set(sequence, table);
    this.identityOf = IDENTITY.exec(text)?.[1];
  }

  private refuseUnreadable(text: string): void {
    // Otherwise a table whose heading is garbled would be lost without a word.
    if (this.started && text === '\\.') {
      throw new OperatorError(
        `${this.file} is damaged: the rows that end at line ${this.line} have no readable COPY line before them. Make a new dump with \`${HOW_TO_DUMP}\`.`,
      );
    }
    if (/^INSERT INTO \S*django_migrations\b/.test(text)) {
      throw new OperatorError(
        `${this.file} holds its rows as INSERT statements. Dump again without --inserts: \`${HOW_TO_DUMP}\`.`,
      );
    }
    const [, encoding = 'UTF8'] = ENCODING.exec(text) ?? [];
    if (encoding !== 'UTF8' && encoding !== 'SQL_ASCII') {
      throw new OperatorError(
        `${this.file} is encoded in ${encoding}. Dump again with \`pg_dump --encoding=UTF8\`.`,
      );
    }
  }
}
