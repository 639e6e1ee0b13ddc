import type { Database } from '@plinth/kit';
import { sql } from 'drizzle-orm';

/**
 * A table of the dump, held in a temporary table. The SQL in here is made of our own names and
 * numbered columns only: no text of the dump is ever part of a statement.
 */
export class Source {
  private readonly unread: Set<string>;
  /** The last ID that NetBox gave out. */
  lastId = 0;

  constructor(
    readonly name: string,
    /** The temporary table. Statements call it `s`. */
    readonly table: string,
    /** An expression of type text for each column. */
    private readonly columns: Map<string, string>,
    public rows = 0,
  ) {
    this.unread = new Set(columns.keys());
  }

  has(column: string): boolean {
    return this.columns.has(column);
  }

  /** The column as SQL, or null where the dump lacks it. */
  read(column: string): string {
    this.unread.delete(column);
    return this.columns.get(column) ?? 'null::text';
  }

  /** Adds a column that a later NetBox has, or replaces one. */
  derive(column: string, expression: string): void {
    this.columns.set(column, `(${expression})::text`);
  }

  /** The dump's columns that nothing has asked for. */
  get unreadColumns(): string[] {
    return [...this.unread];
  }
}

/** Data of the dump that is not in Plinth. */
export interface LeftOut {
  /** A table, or `table.column`. */
  readonly name: string;
  readonly rows: number;
  readonly reason: string;
}

/** What an import works on, inside its transaction. */
export class Dump {
  /** NetBox's tables, by name. */
  readonly sources = new Map<string, Source>();
  /** Tables in other schemas than NetBox's own. */
  readonly outside: Source[] = [];
  readonly leftOut: LeftOut[] = [];
  private readonly taken = new Set<string>();

  constructor(
    readonly file: string,
    readonly db: Database,
  ) {}

  /** A table whose rows the import uses. */
  take(name: string): Source | undefined {
    this.taken.add(name);
    return this.sources.get(name);
  }

  leaveOut(name: string, rows: number, reason: string): void {
    if (rows > 0) this.leftOut.push({ name, rows, reason });
  }

  get untaken(): Source[] {
    return [...this.sources.values()].filter(({ name }) => !this.taken.has(name));
  }

  query<T = Record<string, unknown>>(text: string): Promise<T[]> {
    return this.db.rows<T>(sql.raw(text));
  }

  async count(from: string): Promise<number> {
    const [row] = await this.query<{ count: number }>(`select count(*) from ${from}`);
    return row!.count;
  }

  /** Adds a table that a later NetBox has, with the rows of a query. */
  async derive(name: string, columns: readonly string[], query: string): Promise<Source> {
    const table = `derived_${name}`;
    await this.query(
      `create temporary table ${table} (${columns.join()}) on commit drop as ${query}`,
    );
    const expressions = new Map(columns.map((column) => [column, `s.${column}::text`]));
    const source = new Source(name, table, expressions, await this.count(table));
    this.sources.set(name, source);
    return source;
  }
}
