import type { Model } from '@plinth/schema';
import { z } from 'zod';
import { parseParams } from '../filter/params.ts';
import { allOf } from '../filter/tree.ts';
import { parseWhere } from '../filter/where.ts';
import type { RowQuery } from '../read/rows.ts';
import type { Context } from '../runtime/context.ts';
import { invalid } from '../runtime/errors.ts';
import { setting } from '../runtime/settings.ts';
import { declareInput, type InputSpec } from './declare.ts';
import { parseFilterInput } from './filter-input.ts';

export const maxPageSize = setting(
  'MAX_PAGE_SIZE',
  z.coerce.number().int().min(0).default(1000),
  'The most objects in one page of a REST list. 0 lifts the cap.',
);

export interface ListArguments {
  readonly filters?: Record<string, unknown> | null;
  readonly params?: unknown;
  readonly ordering?: readonly string[] | null;
  readonly pagination?: {
    offset?: number | null;
    limit?: number | null;
    start?: number | null;
  } | null;
}

export function declarePagination(): void {
  declareInput('OffsetPaginationInput', 'Picks a page of a list, by `offset` or by `start`.', [
    { name: 'offset', type: 'Int!', defaultValue: 0, description: 'How many objects to skip.' },
    { name: 'limit', type: 'Int', description: 'The most objects to return; all unless given.' },
    {
      name: 'start',
      type: 'Int',
      description: 'The lowest ID to return. It orders the list by ID.',
    },
  ]);
}

export function conditionArguments(model: Model): InputSpec[] {
  return [
    { name: 'filters', type: model.graphql.filter, description: 'Typed conditions.' },
    { name: 'params', type: 'JSON', description: 'REST-style filters, such as {q: "core"}.' },
  ];
}

export const PAGINATION: InputSpec = {
  name: 'pagination',
  type: 'OffsetPaginationInput',
  description: 'The page to return.',
};

export function listArguments(model: Model): InputSpec[] {
  return [
    ...conditionArguments(model),
    { name: 'ordering', type: '[String!]', description: 'Fields to sort by; `-name` descends.' },
    PAGINATION,
  ];
}

/** The page of a list that is already in memory. */
export function pageOf<T>(items: readonly T[], { pagination }: ListArguments): T[] {
  const { offset, limit } = pagination ?? {};
  if ((offset ?? 0) < 0) throw invalid('offset', 'It cannot be negative.');
  const rest = items.slice(offset ?? 0);
  return typeof limit === 'number' && limit >= 0 ? rest.slice(0, limit) : rest;
}

/** The query that a list's or a count's arguments ask for. */
export async function parseListArguments(
  context: Context,
  model: Model,
  args: ListArguments,
): Promise<RowQuery> {
  const { offset, limit, start } = args.pagination ?? {};
  const ordering = args.ordering?.length ? args.ordering : undefined;
  const filter = allOf([
    parseFilterInput(context, model, args.filters),
    await parseParams(context, model, args.params),
  ]);
  if ((offset ?? 0) < 0) throw invalid('offset', 'It cannot be negative.');
  // A limit of -1 is how NetBox's clients ask for everything.
  const window = {
    limit: typeof limit === 'number' && limit >= 0 ? limit : undefined,
    offset: offset ?? 0,
  };
  if (typeof start !== 'number') return { filter, ordering, ...window };
  if (start < 0) throw invalid('start', 'It cannot be negative.');
  if (offset) throw invalid('start', 'It cannot be combined with an offset.');
  if (ordering)
    throw invalid('start', 'It orders by ID, so it cannot be combined with an ordering.');
  return {
    filter: allOf([filter, parseWhere(model, { id__gte: start })]),
    ordering: [],
    ...window,
  };
}
