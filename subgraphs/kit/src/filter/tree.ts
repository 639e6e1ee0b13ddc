import type { Kind, Relation } from '@plinth/schema';
import type { SQL } from 'drizzle-orm';
import type { Scope } from './scope.ts';

/** Something of a row that can be compared or sorted by. */
export interface Operand {
  readonly kind: Kind;
  /** Set where it is a bare column. */
  readonly column?: string;
  sql(row: SQL, scope: Scope): SQL;
}

/** What GraphQL filters, REST parameters and permission constraints all parse into. */
export type Filter =
  | { readonly op: 'and' | 'or'; readonly of: readonly Filter[] }
  | { readonly op: 'not'; readonly of: Filter }
  | { readonly op: 'compare'; readonly operand: Operand; test(value: SQL): SQL }
  | { readonly op: 'related'; readonly relation: Relation; readonly where: Filter }
  | { readonly op: 'sql'; build(row: SQL, scope: Scope): SQL };

export const ALWAYS: Filter = { op: 'and', of: [] };
export const NEVER: Filter = { op: 'or', of: [] };

function combine(
  op: 'and' | 'or',
  filters: readonly Filter[],
  neutral: Filter,
  decisive: Filter,
): Filter {
  if (filters.includes(decisive)) return decisive;
  const of = filters.filter((filter) => filter !== neutral);
  return of.length > 1 ? { op, of } : (of[0] ?? neutral);
}

export function allOf(filters: readonly Filter[]): Filter {
  return combine('and', filters, ALWAYS, NEVER);
}

export function anyOf(filters: readonly Filter[]): Filter {
  return combine('or', filters, NEVER, ALWAYS);
}

/** The exact complement: rows for which the filter is unknown (null) count as not matching it. */
export function not(filter: Filter): Filter {
  if (filter === ALWAYS) return NEVER;
  if (filter === NEVER) return ALWAYS;
  return filter.op === 'not' ? filter.of : { op: 'not', of: filter };
}

/** Some related object meets the condition. */
export function related(relation: Relation, where: Filter = ALWAYS): Filter {
  return where === NEVER ? NEVER : { op: 'related', relation, where };
}
