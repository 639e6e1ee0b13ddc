import type { SQL } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import postgres from 'postgres';

export interface StatementOptions {
  /** For statements whose text comes from code alone and whose best plan is the same for any values. */
  readonly prepare?: boolean;
}

/** A pool, or one transaction on it. Values come back as JSON would hold them. */
export interface Database {
  rows<T = Record<string, unknown>>(query: SQL, options?: StatementOptions): Promise<T[]>;
  /** Inside a transaction this is a savepoint. */
  transaction<T>(work: (db: Database) => Promise<T>): Promise<T>;
  readonly inTransaction: boolean;
  /** The driver, for COPY, LISTEN and cursors. */
  readonly client: postgres.Sql;
}

export interface Pool extends Database {
  /** Calls the listener with the text of each statement, until the returned function is called. */
  observe(listener: (text: string) => void): () => void;
  close(): Promise<void>;
}

const dialect = new PgDialect();
const asIs = (text: string): string => text;

function parseTimestamp(text: string): string {
  const [seconds, fraction] = text.slice(0, -'+00'.length).replace(' ', 'T').split('.');
  return fraction ? `${seconds}.${fraction.padEnd(6, '0')}Z` : `${seconds}Z`;
}

function parseInet(text: string): string {
  return text.includes('/') ? text : `${text}/${text.includes(':') ? 128 : 32}`;
}

/** By PostgreSQL's type number. Parameters of these types are passed as text. */
const PARSERS: Record<number, (text: string) => unknown> = {
  17: asIs,
  20: Number,
  774: (text) => text.toUpperCase(),
  829: (text) => text.toUpperCase(),
  869: parseInet,
  1082: asIs,
  1184: parseTimestamp,
  1700: Number,
};

const types = Object.fromEntries(
  Object.entries(PARSERS).map(([oid, parse]) => [
    oid,
    { to: +oid, from: [+oid], serialize: String, parse },
  ]),
);

function wrap(
  client: postgres.Sql,
  listeners: Set<(text: string) => void>,
  inTransaction: boolean,
): Database {
  return {
    client,
    inTransaction,
    async rows<T>(query: SQL, { prepare = false }: StatementOptions = {}) {
      const { sql: text, params } = dialect.sqlToQuery(query);
      for (const listener of listeners) listener(text);
      return (await client.unsafe(text, params as never[], { prepare })) as unknown as T[];
    },
    transaction: <T>(work: (db: Database) => Promise<T>) =>
      client.begin((scoped) =>
        work(wrap(scoped as unknown as postgres.Sql, listeners, true)),
      ) as Promise<T>,
  };
}

export interface PoolOptions {
  readonly max?: number;
  /** PostgreSQL settings for each connection. */
  readonly parameters?: Record<string, string | number>;
}

export function connect(url: string, { max = 10, parameters }: PoolOptions = {}): Pool {
  const client = postgres(url, {
    max,
    types,
    onnotice: () => {},
    // Compiling costs more than the short statements of an API ever gain from it.
    connection: {
      application_name: 'plinth',
      TimeZone: 'UTC',
      DateStyle: 'ISO',
      jit: 'off',
      ...parameters,
    },
  });
  const listeners = new Set<(text: string) => void>();
  return {
    ...wrap(client, listeners, false),
    observe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    close: () => client.end({ timeout: 5 }),
  };
}
