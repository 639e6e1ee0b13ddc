import type { Model } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import type { Filter } from './tree.ts';

/** The state of compiling one statement. */
export interface Scope {
  /** A table alias that the statement has not used. */
  alias(): SQL;
  /** Which rows of a type the statement may look at. */
  visible(model: Model): Filter;
  /** The same statement, for a part that may look at every row. */
  readonly unrestricted: Scope;
}

export function createScope(visible: Scope['visible'], everything: Filter): Scope {
  let used = 0;
  const alias = (): SQL => sql.raw(`_${(used += 1)}`);
  const unrestricted: Scope = {
    alias,
    visible: () => everything,
    get unrestricted() {
      return unrestricted;
    },
  };
  return { alias, visible, unrestricted };
}
