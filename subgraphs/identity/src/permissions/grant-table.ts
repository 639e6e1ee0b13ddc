import type { Caller, Grant } from '@plinth/kit';
import type { Where } from '@plinth/schema';

/** Anything that allows actions on types: a stored permission, a role or a setting. */
export interface Allowance {
  readonly name: string;
  /** Set for a stored permission. */
  readonly id?: number;
  readonly object_types: readonly string[];
  readonly actions: readonly string[];
  readonly constraints: unknown;
}

/** The sets of constraints of which one must hold. Null, `{}` and `[]` all mean no limit. */
export function grantFrom(constraints: unknown): Grant {
  const sets = [constraints].flat();
  const empty = (set: unknown): boolean =>
    set === null || set === undefined || (typeof set === 'object' && Object.keys(set).length === 0);
  return sets.length === 0 || sets.some(empty) ? true : (sets as Where[]);
}

type Table = Record<string, Record<string, Grant>>;

/** Adds allowances to a table of grants, which stays as it is. */
export function grantTable(
  allowances: readonly Allowance[],
  base: Caller['grants'] = {},
): Caller['grants'] {
  if (allowances.length === 0) return base;
  const table: Table = { ...base };
  for (const { object_types, actions, constraints } of allowances) {
    const added = grantFrom(constraints);
    for (const type of object_types) {
      const held = new Map(Object.entries(table[type] ?? {}));
      for (const action of actions) {
        const before = held.get(action) ?? [];
        held.set(action, before === true || added === true ? true : [...before, ...added]);
      }
      table[type] = Object.fromEntries(held);
    }
  }
  return table;
}
