import type { Model } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import type { Filter } from './tree.ts';

/** The state of compiling one statement. */
export interface Scope {
  /** A table alias that the statement has not used. */
  alias(): SQL;
  /** Which rows of a type the statement may look at. */
  visible(model: Model): Filter;
  /** Of which of those it may read the credentials that take this permission. */
  disclosed(model: Model, action: 'view' | 'change'): Filter;
  /** The same statement, for a part that may look at every row. */
  readonly unrestricted: Scope;
}

export function createScope(
  visible: Scope['visible'],
  disclosed: Scope['disclosed'],
  everything: Filter,
): Scope {
  let used = 0;
  const alias = (): SQL => sql.raw(`_${(used += 1)}`);
  const unrestricted: Scope = {
    alias,
    visible: () => everything,
    disclosed: () => everything,
    get unrestricted() {
      return unrestricted;
    },
  };
  return { alias, visible, disclosed, unrestricted };
}
