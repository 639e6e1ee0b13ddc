import { randomUUID } from 'node:crypto';
import type { Where } from '@plinth/schema';
import type { Database } from './database.ts';
import type { Runtime } from './runtime.ts';

/** `true` for every object of the type, or the constraints of which one must hold. */
export type Grant = true | readonly Where[];

/** Who is asking. Plain data, so that it can travel to a subgraph in another process. */
export interface Caller {
  /** Null for an anonymous caller, and for the system. */
  readonly userId: number | null;
  readonly username: string;
  readonly superuser: boolean;
  /** A read-only token: every mutation is refused. */
  readonly readOnly: boolean;
  /** Names the sign-in whose access token was presented. */
  readonly signIn?: string;
  /** By object type and then action: `grants['dcim.site'].view`. `$user` is still unreplaced. */
  readonly grants: Readonly<Record<string, Readonly<Record<string, Grant>>>>;
}

export const ANONYMOUS: Caller = {
  userId: null,
  username: '',
  superuser: false,
  readOnly: false,
  grants: {},
};

/** For the few fields that deal in cookies. Functions, so that no stored copy can hold a header. */
export interface HttpExchange {
  header(name: string): string | undefined;
  /** All but the credentials, for a subgraph in another process. */
  headers(): Record<string, string>;
  /** Sets a header of the answer; cookies add up. */
  addHeader(name: string, value: string): void;
}

export interface RequestFacts {
  /** Ties together the change records of one request. */
  readonly id: string;
  /** Scheme and host as the client sees them; empty outside HTTP. */
  readonly origin: string;
  readonly clientAddress?: string;
  readonly method?: string;
  readonly path?: string;
  /** How many scripts in a row were set off by each other's events to get here. */
  readonly depth?: number;
  readonly http?: HttpExchange;
  /** For a subscription: checks the credentials again, and gives a context with today's grants. */
  readonly renew?: () => Promise<Context>;
}

export interface Context {
  readonly runtime: Runtime;
  readonly db: Database;
  readonly caller: Caller;
  readonly request: RequestFacts;
  /** Why permissions do not apply here; unset where they do. */
  readonly system?: string;
  /** Every stored credential reads as a mask, whoever asks. */
  readonly conceals?: boolean;
  /** Loaders and the like. Emptied after each write. */
  readonly cache: Map<unknown, unknown>;
}

export function createContext(
  runtime: Runtime,
  caller: Caller,
  request: Partial<RequestFacts> = {},
): Context {
  const facts = { origin: '', ...request, id: request.id ?? randomUUID() };
  return { runtime, db: runtime.db, caller, request: facts, cache: new Map() };
}

/** The same request and user, but no permission applies. What it reads must not reach the caller. */
export function asSystem(context: Context, reason: string): Context {
  return { ...context, system: reason, cache: new Map() };
}

/** For work that no user asked for, and for commands run on the server. */
export function systemContext(runtime: Runtime, reason: string): Context {
  return asSystem(createContext(runtime, ANONYMOUS), reason);
}

/** Runs the work in one transaction, or in a savepoint of the context's own. */
export async function inTransaction<T>(
  context: Context,
  work: (context: Context) => Promise<T>,
): Promise<T> {
  try {
    return await context.db.transaction((db) => work({ ...context, db, cache: new Map() }));
  } finally {
    context.cache.clear();
  }
}

export function cached<T>({ cache }: Context, key: unknown, make: () => T): T {
  let value = cache.get(key) as T | undefined;
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}
