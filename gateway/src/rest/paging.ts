import { invalid, maxPageSize, setting } from '@plinth/kit';
import { z } from 'zod';
import type { Call } from './endpoint.ts';

const paginateCount = setting(
  'PAGINATE_COUNT',
  z.coerce.number().int().min(1).default(50),
  'How many objects a page of a REST list holds when no `limit` is given.',
);

/** The largest number that GraphQL's Int holds. */
const LARGEST = 2 ** 31 - 1;

export interface Window {
  /** Unset for no limit. */
  readonly limit?: number;
  readonly offset: number;
  /** The lowest ID, when paging by cursor. */
  readonly start?: number;
}

export interface Page<T> {
  readonly count: number | null;
  readonly next: string | null;
  readonly previous: string | null;
  readonly results: readonly T[];
}

function natural(text: string | null): number | undefined {
  return text !== null && /^\d+$/.test(text) ? Math.min(Number(text), LARGEST - 1) : undefined;
}

/** The part of a list that `limit`, `offset` and `start` ask for. */
export function windowOf({ query, context: { runtime } }: Call): Window {
  const cap = runtime.settings.get(maxPageSize) || Infinity;
  const asked = natural(query.get('limit')) ?? runtime.settings.get(paginateCount);
  const size = Math.min(asked || Infinity, cap);
  const limit = size === Infinity ? undefined : size;
  if (!query.has('start')) return { limit, offset: natural(query.get('offset')) ?? 0 };
  const start = natural(query.get('start'));
  if (start === undefined) throw invalid('start', 'Expected an ID, or 0 for the first page.');
  if (query.has('offset')) throw invalid('start', 'It cannot be combined with an offset.');
  if (query.has('ordering'))
    throw invalid('start', 'It orders by ID, so it cannot be combined with an ordering.');
  return { limit, offset: 0, start };
}

function linkTo(call: Call, changes: Record<string, number | undefined>): string {
  const query = new URLSearchParams(call.query);
  for (const [name, value] of Object.entries(changes)) {
    if (value) query.set(name, String(value));
    else query.delete(name);
  }
  query.sort();
  return `${call.context.request.origin}${call.path}?${query.toString()}`;
}

export function pageOf<T>(
  call: Call,
  { limit, offset }: Window,
  count: number,
  results: readonly T[],
): Page<T> {
  if (limit === undefined) return { count, next: null, previous: null, results };
  return {
    count,
    next: offset + limit < count ? linkTo(call, { limit, offset: offset + limit }) : null,
    previous: offset > 0 ? linkTo(call, { limit, offset: Math.max(offset - limit, 0) }) : null,
    results,
  };
}

/** A page by cursor. `start` is that of the next page, if there is one. */
export function cursorPageOf<T>(
  call: Call,
  { limit }: Window,
  start: number | undefined,
  results: readonly T[],
): Page<T> {
  return {
    count: null,
    next: start ? linkTo(call, { limit, start }) : null,
    previous: null,
    results,
  };
}
