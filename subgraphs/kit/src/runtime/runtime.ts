import type { Model } from '@plinth/schema';
import type { ExecutionResult } from 'graphql';
import type { Logger } from 'pino';
import type { Caller, Context } from './context.ts';
import type { Pool } from './database.ts';
import type { Settings } from './settings.ts';
import type { Subgraph } from './subgraph.ts';

/** Something that a process makes once, on first use: `runtime.use(mediaStore)`. */
export type Service<T> = (runtime: Runtime) => T;

export type Execute = (
  context: Context,
  operation: string,
  variables?: Record<string, unknown>,
) => Promise<ExecutionResult>;

export interface RuntimeParts {
  readonly db: Pool;
  /** For libraries that bring their own driver. */
  readonly databaseUrl: string;
  readonly settings: Settings;
  readonly log: Logger;
  /** Holds generated keys, media and the embedded database. */
  readonly dataDir: string;
  readonly subgraphs: readonly Subgraph[];
  /** Runs an operation on the gateway's schema, shield included. */
  readonly execute: Execute;
  /** Objects as REST answers with them, by ID. */
  readonly restForms: (
    context: Context,
    model: Model,
    ids: readonly number[],
  ) => Promise<Map<number, Record<string, unknown>>>;
  /** The caller that a user is now. Nothing if they are deactivated or deleted. */
  readonly callerFor: (context: Context, userId: number) => Promise<Caller | undefined>;
  /** A file that ships with Plinth. */
  readonly installedPath: (...parts: string[]) => string;
}

/** What all requests of one server or command share. */
export interface Runtime extends RuntimeParts {
  use<T>(service: Service<T>): T;
  /** Registers work for `close`, which runs it last first and then closes the pool. */
  onClose(cleanUp: () => unknown): void;
  close(): Promise<void>;
}

export function createRuntime(parts: RuntimeParts): Runtime {
  const services = new Map<Service<unknown>, unknown>();
  const cleanUps: (() => unknown)[] = [() => parts.db.close()];
  const runtime: Runtime = {
    ...parts,
    use<T>(service: Service<T>): T {
      if (!services.has(service)) services.set(service, service(runtime));
      return services.get(service) as T;
    },
    onClose: (cleanUp) => void cleanUps.push(cleanUp),
    async close() {
      for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
    },
  };
  return runtime;
}
