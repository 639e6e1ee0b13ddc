import DataLoader from 'dataloader';
import type { GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';
import { cached, type Context } from '../runtime/context.ts';

/** A field's value for each of the objects, in their order. A value may be a promise. */
export type ResolveAll<Source, Args> = (
  sources: readonly Source[],
  args: Args,
  context: Context,
  info: GraphQLResolveInfo,
) => unknown[] | Promise<unknown[]>;

export type BulkResolver<Source, Args> = GraphQLFieldResolver<Source, Context, Args> & {
  readonly all?: ResolveAll<Source, Args>;
};

/**
 * A resolver for a whole level of an answer. The gateway's executor calls `all`, and so makes no
 * promise for each value. Under graphql-js a loader gathers the objects first.
 */
export function inBulk<Source, Args>(all: ResolveAll<Source, Args>): BulkResolver<Source, Args> {
  const one: BulkResolver<Source, Args> = (source, args, context, info) => {
    const create = (): DataLoader<Source, unknown> =>
      new DataLoader(async (sources) => all(sources, args, context, info), { cache: false });
    return cached(context, info.fieldNodes, create).load(source);
  };
  return Object.assign(one, { all });
}

/** Goes on with a value, at once unless it is a promise. */
export function whenReady<T, U>(
  value: T | Promise<T>,
  use: (value: T) => U | Promise<U>,
): U | Promise<U> {
  return value instanceof Promise ? value.then(use) : use(value);
}
