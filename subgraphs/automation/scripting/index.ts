/** What the author of a script imports, as `plinth/scripts`. It depends on nothing else. */

export * from './variables.ts';
import type { Values, Variables } from './variables.ts';

/** An object to link to: an `ObjectVar`'s value, or GraphQL's `{ __typename id display }`. */
export interface Linkable {
  readonly id?: number | string;
  readonly display?: string | null;
  readonly display_url?: string;
  readonly __typename?: string;
}

export type LogStatus = 'debug' | 'info' | 'success' | 'warning' | 'failure';

export interface ScriptContext {
  /** False in a dry run. */
  readonly commit: boolean;
  readonly request: {
    /** Also the request ID of the run's change records. */
    readonly id: string;
    readonly user: { readonly id: number; readonly username: string } | null;
    /** In lower case. Those that may hold credentials are left out. */
    readonly headers: Readonly<Record<string, string>>;
    readonly client_address: string | null;
  };
  /** Gives the answer's `data`. On any error it throws, and nothing of this call is written. */
  graphql<Data = Record<string, unknown>>(query: string, variables?: object): Promise<Data>;
  /** The message is Markdown. In a test, a call without one counts but adds no line. */
  readonly log: Record<LogStatus, (message?: string | null, object?: Linkable | null) => void>;
  /** Reads a file inside `SCRIPTS_ROOT`. */
  loadYaml<Data = unknown>(path: string): Promise<Data>;
  loadJson<Data = unknown>(path: string): Promise<Data>;
  runTests(): Promise<void>;
}

export interface Script<V extends Variables = Variables> {
  readonly name?: string;
  readonly description?: string;
  readonly variables?: V;
  /** Variables that come first in the form. */
  readonly field_order?: readonly (keyof V & string)[];
  /** Titled groups of variables. Those in none are not shown. */
  readonly fieldsets?: readonly (readonly [title: string, names: readonly (keyof V & string)[]])[];
  readonly commit_default?: boolean;
  readonly scheduling_enabled?: boolean;
  readonly notifications_default?: 'always' | 'on_failure' | 'never';
  /** In seconds. */
  readonly job_timeout?: number;
  /** What it returns is the job's output. A script without it is a report, which runs its tests. */
  run?(data: Values<V>, ctx: ScriptContext): unknown;
  readonly [test: `test_${string}`]: (ctx: ScriptContext) => unknown;
}

export const SCRIPT_MARK: symbol = Symbol.for('plinth.script');

export function defineScript<const V extends Variables = Record<never, never>>(
  script: Script<V>,
): Script<V> {
  return Object.assign(script, { [SCRIPT_MARK]: true });
}

/** Throw it to undo the run, with a message but no stack in the log. */
export class AbortScript extends Error {
  override readonly name = 'AbortScript';
}
