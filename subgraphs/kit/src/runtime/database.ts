import type { SQL } from 'drizzle-orm';
import postgres from 'postgres';
import { lookupsOn } from './lookups.ts';
import { statementOf } from './statement.ts';

export interface StatementOptions {
  /** For statements whose text comes from code alone and whose best plan is the same for any values. */
  readonly prepare?: boolean;
  /** Marks a prepared read that is quick, which may then travel with this request's others. */
  readonly lookupFor?: object;
}

const FEW = 100;

/**
 * Whether a statement on these items is quick, so that planning it is much of its cost. One on more
 * is planned each time: in a long import, a plan made for an empty table must not outlive it.
 */
export function areFew(items: readonly unknown[]): boolean {
  return items.length <= FEW;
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
  // A transaction has one connection, on which the driver already joins what is sent at once.
  const lookUp = inTransaction ? undefined : lookupsOn(client);
  return {
    client,
    inTransaction,
    async rows<T>(query: SQL, { prepare = false, lookupFor }: StatementOptions = {}) {
      const { text, values } = statementOf(query);
      for (const listener of listeners) listener(text);
      if (prepare && lookupFor && lookUp) return (await lookUp(lookupFor, { text, values })) as T[];
      // Without parameters the driver would send plain text, which may hold several statements.
      const simple = !prepare && values.length === 0;
      return (await client.unsafe(text, values as never[], { prepare, simple })) as unknown as T[];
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
