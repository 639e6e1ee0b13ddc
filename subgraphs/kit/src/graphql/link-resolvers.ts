import {
  type AnyRow,
  columnsBehind,
  findModel,
  linkColumn,
  type Model,
  modelOf,
  type Relation,
} from '@plinth/schema';
import type { GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';
import { revealsBrief } from '../access/references.ts';
import { selectionFor } from '../read/derive.ts';
import { allCompleted, completed, loadRow, selectionOf } from '../read/loaders.ts';
import { type ObjectRef, providerOf } from '../read/providers.ts';
import { findRows, relatedRows } from '../read/rows.ts';
import { asSystem, cached, type Context } from '../runtime/context.ts';
import { inBulk, whenReady } from './in-bulk.ts';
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
function listResolver(relation: Relation): RowResolver<ListArguments> {
  const { target, many } = relation;
  return inBulk(async (rows, args, context, info) => {
    const ids = [...new Set(rows.map(({ id }) => id))];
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
    return rows.map(({ id }) => (many ? groups.get(id) : (groups.get(id)?.[0] ?? null)));
  });
}

export function relationResolver(relation: Relation): RowResolver<ListArguments> {
  const { source, target } = relation;
  const column = linkColumn(relation);
  if (!column) return listResolver(relation);
  const own = selectionOf(source, [column]);
  return inBulk((rows, _, context, info) =>
    whenReady(allCompleted(context, own, rows), (full) => {
      const links = full.map((row) => row[column] as number | null);
      const ids = [...new Set(links)].filter((id) => id !== null);
      if (ids.length === 0) return links;
      return Promise.all(ids.map((id) => loadTarget(context, info, target, id))).then((found) => {
        const byId = new Map<unknown, unknown>(ids.map((id, place) => [id, found[place]]));
        return links.map((id) => byId.get(id) ?? null);
      });
    }),
  );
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

/** A computed field of each row: as its subgraph provides it, or else as it is derived. */
export function computedValues(
  context: Context,
  model: Model,
  name: string,
  rows: readonly AnyRow[],
  otherwise: (row: AnyRow, context: Context) => unknown,
): readonly unknown[] | Promise<readonly unknown[]> {
  const provider = providerOf(context.runtime, model, name);
  if (!provider) return rows.map((row) => otherwise(row, context));
  const needs = provider.uses.flatMap((used) => selectionFor(model, used).names);
  return whenReady(allCompleted(context, selectionOf(model, needs), rows), (full) =>
    provider.load(full, context, model),
  );
}
