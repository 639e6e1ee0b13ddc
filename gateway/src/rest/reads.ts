import { canOrderBy } from '@plinth/kit';
import type { Model } from '@plinth/schema';
import { askedShape, listed } from './asked-shape.ts';
import { Answer, type Call } from './endpoint.ts';
import { etagHeader, withVersion } from './etag.ts';
import { cursorPageOf, type Page, pageOf, windowOf } from './paging.ts';

type Data = Record<string, unknown>;

/** Parameters that shape an answer, and so are no filters. */
const NOT_FILTERS = new Set(
  'brief exclude export fields format include limit offset omit ordering start'.split(' '),
);

/** Ansible's modules look objects up by these, although NetBox has no such filters. */
const IGNORED_FILTERS: Readonly<Record<string, readonly string[]>> = {
  'ipam.ipaddress': ['assigned_object'],
  'users.user': ['password'],
};

/** A query string's filters, as GraphQL's `params`. */
export function paramsOf(model: Model, query: URLSearchParams): Record<string, string[]> {
  const names = [...new Set(query.keys())].filter(
    (name) => !NOT_FILTERS.has(name) && !IGNORED_FILTERS[model.key]?.includes(name),
  );
  return Object.fromEntries(names.map((name) => [name, query.getAll(name)]));
}

/** As in NetBox, a field that cannot be ordered by is passed over. */
export function orderingOf(model: Model, query: URLSearchParams): string[] {
  return listed(query, 'ordering').filter((entry) => canOrderBy(model, entry));
}

export async function list(model: Model, call: Call): Promise<Page<Data>> {
  const { field } = model.graphql;
  const { query, context } = call;
  const shape = askedShape(model, query);
  const window = windowOf(call);
  const { limit, start } = window;
  const counted = start === undefined ? `count: ${field}_count(params: $params)` : '';
  const { rows, count } = await call.graphql<{ rows: Data[]; count: number }>(
    `query ($params: JSON, $ordering: [String!], $page: OffsetPaginationInput) {
      rows: ${field}_list(params: $params, ordering: $ordering, pagination: $page) ${shape.selection}
      ${counted}
    }`,
    {
      params: paramsOf(model, query),
      ordering: orderingOf(model, query),
      // One more than fits tells a cursor whether another page follows.
      page: counted || limit === undefined ? window : { start, limit: limit + 1 },
    },
  );
  const results = rows.slice(0, limit).map((row) => shape.present(row, context.request.origin));
  if (counted) return pageOf(call, window, count, results);
  const more = rows.length > results.length;
  return cursorPageOf(call, window, more ? Number(rows.at(-2)!.id) + 1 : undefined, results);
}

export async function detail(model: Model, call: Call): Promise<Answer> {
  const shape = askedShape(model, call.query);
  const { row } = await call.graphql<{ row: Data }>(
    `query ($id: ID!) { row: ${model.graphql.field}(id: $id) ${withVersion(model, shape)} }`,
    { id: call.id },
  );
  return new Answer(200, shape.present(row, call.context.request.origin), etagHeader(row));
}
