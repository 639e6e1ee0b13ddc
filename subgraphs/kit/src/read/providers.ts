import type { AnyRow, Model } from '@plinth/schema';
import type { Context } from '../runtime/context.ts';

/** Names an object of any type. */
export interface ObjectRef {
  readonly type: string;
  readonly id: number;
}

export interface Provider<R = AnyRow> {
  readonly models: readonly Model[];
  readonly field: string;
  /** The columns that `load` reads, besides `id`. */
  readonly uses: readonly string[];
  /**
   * One value for each row, in their order. A field of objects gives `ObjectRef`s (a list, or one
   * or null), which the kit then loads as the caller may see them.
   */
  load(rows: readonly R[], context: Context, model: Model): Promise<readonly unknown[]>;
}

/** Implements a `provided` field for a whole batch of rows at once. */
export function provide<R extends AnyRow>(
  models: Model<R> | readonly Model<R>[],
  field: string,
  uses: readonly string[],
  load: Provider<R>['load'],
): Provider {
  return { models: [models].flat(), field, uses, load };
}
