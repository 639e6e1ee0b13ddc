import type { AnyRow, Model } from '@plinth/schema';
import type { Context } from '../runtime/context.ts';
import type { Runtime } from '../runtime/runtime.ts';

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

function providerIndex({ subgraphs }: Runtime): Map<Model, Map<string, Provider>> {
  const index = new Map<Model, Map<string, Provider>>();
  for (const provider of subgraphs.flatMap(({ providers = [] }) => providers)) {
    for (const model of provider.models) {
      index.set(
        model,
        (index.get(model) ?? new Map<string, Provider>()).set(provider.field, provider),
      );
    }
  }
  return index;
}

export function providerOf(runtime: Runtime, model: Model, field: string): Provider | undefined {
  return runtime.use(providerIndex).get(model)?.get(field);
}
