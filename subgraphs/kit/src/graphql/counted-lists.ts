import { isDeepStrictEqual } from 'node:util';
import type { AnyRow, Model } from '@plinth/schema';
import { withLinksSettled } from '../filter/settle-links.ts';
import { ALWAYS } from '../filter/tree.ts';
import { countRows, findRows, type RowQuery } from '../read/rows.ts';
import { cached, type Context } from '../runtime/context.ts';
import { type ListArguments, parseListArguments } from './list-arguments.ts';
import { rowCeiling } from './object-limit.ts';

interface Listing {
  readonly model: Model;
  readonly args: ListArguments;
  readonly query: Promise<RowQuery>;
  readonly rows: Promise<AnyRow[]>;
}

const listingsOf = (context: Context): Listing[] => cached(context, listingsOf, () => []);

async function queryOf(context: Context, model: Model, args: ListArguments): Promise<RowQuery> {
  const asked = await parseListArguments(context, model, args);
  return { ...asked, filter: await withLinksSettled(context, model, asked.filter ?? ALWAYS) };
}

/** The rows of a root list. */
export function listOf(
  context: Context,
  model: Model,
  args: ListArguments,
  select: readonly string[],
): Promise<AnyRow[]> {
  const query = queryOf(context, model, args).then((asked) => ({
    ...asked,
    limit: Math.min(asked.limit ?? Infinity, rowCeiling(context)),
    select,
  }));
  const rows = query.then((asked) => findRows(context, model, asked));
  if (typeof args.pagination?.start !== 'number')
    listingsOf(context).push({ model, args, query, rows });
  return rows;
}

const conditionsIn = ({ filters, params }: ListArguments): unknown[] => [filters, params];

/**
 * A root count. A page that is not full already tells how many there are, so where the request has
 * the same list, a costly filter need not run twice.
 */
export async function countOf(
  context: Context,
  model: Model,
  args: ListArguments,
): Promise<number> {
  // Lets a list that stands after its count begin too.
  await Promise.resolve();
  const listing = listingsOf(context).find(
    (one) => one.model === model && isDeepStrictEqual(conditionsIn(one.args), conditionsIn(args)),
  );
  const query = await listing?.query.catch(() => undefined);
  const { filter, limit = 0, offset = 0 } = query ?? (await queryOf(context, model, args));
  const page = query && filter !== ALWAYS && (await listing?.rows.catch(() => undefined));
  if (page && page.length < limit && (page.length > 0 || offset === 0)) return offset + page.length;
  return countRows(context, model, { filter });
}
