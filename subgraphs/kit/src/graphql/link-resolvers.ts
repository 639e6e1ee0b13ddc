import {
  type AnyRow,
  columnsBehind,
  findModel,
  linkColumn,
  type Model,
  modelOf,
  type Relation,
} from '@plinth/schema';
import DataLoader from 'dataloader';
import type { GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';
import { revealsBrief } from '../access/references.ts';
import { selectionFor } from '../read/derive.ts';
import { completed, loadRow, selectionOf } from '../read/loaders.ts';
import { type ObjectRef, providerOf } from '../read/providers.ts';
import { findRows, relatedRows } from '../read/rows.ts';
import { asSystem, cached, type Context } from '../runtime/context.ts';
import { type ListArguments, parseListArguments } from './list-arguments.ts';
import { rowCeiling } from './object-limit.ts';
import { fieldsAt, selectionAt } from './selection.ts';
import { asMember } from './unions.ts';

export type RowResolver<Args = never> = GraphQLFieldResolver<AnyRow, Context, Args>;

function reveals(context: Context, info: GraphQLResolveInfo, target: Model): boolean {
  return revealsBrief(context, target, () => fieldsAt(info, target));
}

/** The target of a stored link. */
function loadTarget(
  context: Context,
  info: GraphQLResolveInfo,
  target: Model,
  id: number,
): Promise<AnyRow | null> {
  return loadRow(context, selectionAt(context, info, target), id, reveals(context, info, target));
}

/** Loads an object for the field being resolved; null if it is missing or hidden. */
export async function loadObject(
  context: Context,
  info: GraphQLResolveInfo,
  { type, id }: ObjectRef,
): Promise<AnyRow | null> {
  const model = findModel(type);
  if (!model || model.internal) return null;
  const row = await loadRow(context, selectionAt(context, info, model), id);
  return row && asMember(model, row);
}

/** One statement for the lists of all the parents that a field has. */
export function listResolver(relation: Relation): RowResolver<ListArguments> {
  const { target, many } = relation;
  return (row, args, context, info) => {
    const loader = cached(context, info.fieldNodes, () => {
      return new DataLoader<number, unknown>(async (ids) => {
        const query = many
          ? { ...(await parseListArguments(context, target, args)), total: rowCeiling(context) }
          : { ordering: [], limit: 1 };
        const { names } = selectionAt(context, info, target);
        const stored = relation.source.fields.get(relation.name)?.role === 'many';
        const revealed =
          stored && !info.fieldNodes[0]?.arguments?.length && reveals(context, info, target);
        // A revealed row's counts are left to load later, under the caller's own permissions.
        const groups = revealed
          ? await relatedRows(asSystem(context, 'REVEAL_REFERENCES'), relation, ids, {
              ...query,
              select: names.filter((name) => target.columns.has(name)),
            })
          : await relatedRows(context, relation, ids, { ...query, select: names });
        return ids.map((id) => (many ? groups.get(id) : (groups.get(id)?.[0] ?? null)));
      });
    });
    return loader.load(row.id);
  };
}

export function relationResolver(relation: Relation): RowResolver<ListArguments> {
  const { source, target } = relation;
  const column = linkColumn(relation);
  if (!column) return listResolver(relation);
  const own = selectionOf(source, [column]);
  return (row, _, context, info) => {
    const follow = ({ [column]: id }: AnyRow): unknown =>
      id === null ? null : loadTarget(context, info, target, id as number);
    return row[column] === undefined ? completed(context, own, row, follow) : follow(row);
  };
}

export function genericResolver(model: Model, name: string): RowResolver {
  const [typeColumn = '', idColumn = ''] = columnsBehind(model, name);
  const own = selectionFor(model, name);
  return (row, _, context, info) =>
    completed(context, own, row, async ({ [typeColumn]: type, [idColumn]: id }) => {
      const target = id === null ? undefined : findModel(String(type));
      if (!target || target.internal) return null;
      const found = await loadTarget(context, info, target, id as number);
      return found && asMember(target, found);
    });
}

/** The object types with these keys. Where the key is all that is asked, nothing is loaded. */
export function objectTypeRows(
  context: Context,
  info: GraphQLResolveInfo,
  keys: readonly string[],
): object[] | Promise<object[]> {
  const model = modelOf('core.objecttype');
  if (selectionAt(context, info, model).names.join() === 'key') return keys.map((key) => ({ key }));
  const all = cached(context, objectTypeRows, () => findRows(context, model));
  return all.then((rows) => rows.filter((row) => keys.includes(row.key as string)));
}

/** The value that the owning subgraph provides, computed for all rows of the tick at once. */
export function providedValue(context: Context, model: Model, name: string, row: AnyRow): unknown {
  const provider = providerOf(context.runtime, model, name);
  if (!provider) return undefined;
  const loaders = cached(
    context,
    provider,
    () => new Map<Model, DataLoader<AnyRow, unknown, number>>(),
  );
  let loader = loaders.get(model);
  if (!loader) {
    const needs = selectionOf(
      model,
      provider.uses.flatMap((used) => selectionFor(model, used).names),
    );
    const load = async (rows: readonly AnyRow[]): Promise<readonly unknown[]> => {
      const full = await Promise.all(
        rows.map(async (one) => completed(context, needs, one, (whole) => whole)),
      );
      return provider.load(full, context, model);
    };
    loaders.set(model, (loader = new DataLoader(load, { cacheKeyFn: ({ id }) => id })));
  }
  return loader.load(row);
}
