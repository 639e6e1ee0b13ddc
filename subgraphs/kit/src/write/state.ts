import { isDeepStrictEqual } from 'node:util';
import { type AnyRow, columnsBehind, type Model } from '@plinth/schema';
import { storedManyLinks } from './many-links.ts';

/** Columns that follow from the others, and so are no change by themselves. */
const BOOKKEEPING = new Set(['id', 'last_updated', '_depth', '_lineage', '_position']);

const known = new WeakMap<Model, readonly string[]>();

/**
 * The keys of a row that make up the object: its columns and many-to-many IDs, and provided inputs
 * (a cable's terminations) where a hook has put their values on the row.
 */
export function stateKeys(model: Model): readonly string[] {
  let keys = known.get(model);
  if (!keys) {
    const inputs = [...model.fields].filter(
      ([, field]) => field.role === 'computed' && field.input && !field.writeOnly,
    );
    keys = [
      ...[...model.columns.values()].flatMap(({ name, cached }) =>
        cached || BOOKKEEPING.has(name) ? [] : name,
      ),
      ...storedManyLinks(model).map(({ name }) => name),
      ...inputs.map(([name]) => name),
    ];
    known.set(model, keys);
  }
  return keys;
}

export function sameValue(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b) && a.length + b.length === 0) return true;
  return a === b || (typeof a === 'object' && isDeepStrictEqual(a, b));
}

/** Whether two rows differ in any of the fields or columns; in their whole state unless given. */
export function differs(model: Model, a: AnyRow, b: AnyRow, fields?: readonly string[]): boolean {
  const keys = fields?.flatMap((name) => [name, ...columnsBehind(model, name)]) ?? stateKeys(model);
  return keys.some((key) => !sameValue(a[key], b[key]));
}
