import type { DynamicFilter } from '../filter/params.ts';
import type { Guard } from '../graphql/guards.ts';
import type { JobKind } from '../jobs/define.ts';
import type { Plugin } from '../plugin/define.ts';
import type { RaisedEvent } from '../jobs/events.ts';
import type { Provider } from '../read/providers.ts';
import type { WriteHook } from '../write/hooks.ts';
import type { Context } from './context.ts';
import type { Runtime } from './runtime.ts';

export interface Subgraph {
  readonly name: string;
  /** The apps whose declared types it serves. */
  readonly apps: readonly string[];
  /** The plugins that it is made of. */
  readonly plugins?: readonly Plugin[];
  /** type-graphql resolver classes, for what no declaration gives. Each root field needs `@Guarded`. */
  readonly resolvers?: readonly (new () => object)[];
  /** Further checks for generated root fields, by name. Each runs after the field's own guard. */
  readonly guards?: Readonly<Record<string, Guard>>;
  /** The implementations of `provided` fields. */
  readonly providers?: readonly Provider[];
  readonly filters?: readonly DynamicFilter[];
  /** Rules, effects and recorders. Every process runs those of all subgraphs. */
  readonly hooks?: readonly WriteHook[];
  /** The kinds of background work that it declares with `defineJob`. */
  readonly jobs?: readonly JobKind[];
  /** Paths of script modules that it supplies. */
  readonly scripts?: readonly string[];
  /** Takes the events that were declared with `defineEvent`. */
  readonly onEvent?: (context: Context, event: RaisedEvent) => Promise<void>;
  /** Hears of each error that is a fault of ours, after it was logged. It must not throw. */
  readonly onFault?: (runtime: Runtime, error: unknown, place: string) => void;
  /**
   * Recomputes what it derives from other rows, after they were loaded around the write pipeline.
   * Runs inside the loader's transaction.
   */
  readonly rebuild?: (context: Context, report: (step: string) => void) => Promise<void>;
  /** Starts its background work in a serving process. It stops through `runtime.onClose`. */
  readonly start?: (runtime: Runtime) => Promise<void>;
}
