import type { SQL } from 'drizzle-orm';
import { booleanKind } from '../kinds/boolean.ts';
import type { ValueField } from './fields.ts';
import type { Kind } from '../kinds/kind.ts';

/**
 * A condition, written as a permission's constraints are: `{ site__slug__in: ['ams1'] }`. Keys are
 * ANDed, and keys that share a to-many link speak of the same related object. A list is ORed.
 * A link may hold a condition on its target: `{ interfaces: { enabled: true } }`.
 */
export type Where = WhereAll | readonly Where[];

export interface WhereAll {
  readonly $and?: readonly Where[];
  readonly $or?: readonly Where[];
  readonly $not?: Where;
  /** Raw SQL over the table's alias. No permission applies inside it. */
  readonly $sql?: (row: SQL) => SQL;
  readonly [path: string]: unknown;
}

interface Described {
  readonly description?: string;
}

export interface PathFilterOptions extends Described {
  /** A fixed lookup, such as `lte`; the filter then takes no suffix but `__n`. */
  readonly lookup?: string;
  /** Without a suffix it compares in any case. */
  readonly ignoreCase?: boolean;
  /** Repeated values must all match, as with tags. */
  readonly all?: boolean;
  /** A value that names no object which the caller may view is refused. */
  readonly mustExist?: boolean;
}

/** A REST-style filter that compares what its paths lead to, with every lookup of that kind. */
export interface PathFilter extends PathFilterOptions {
  readonly style: 'path';
  readonly paths: readonly string[];
}

/** A REST-style filter with a meaning of its own. It takes no suffix but `__n`. */
export interface CustomFilter extends Described {
  readonly style: 'custom';
  readonly kind: Kind;
  /** One value that can match nothing makes the whole filter match nothing. */
  readonly everyValueCounts?: boolean;
  /** `where` also takes a list of values, and makes one condition of them. */
  readonly together?: boolean;
  /** The condition for one value; repeated values are ORed. */
  where(value: unknown, caller: { readonly userId: number | null }): Where;
}

export type ParamFilter = PathFilter | CustomFilter;

/**
 * `by('device__site__slug')`. A path that ends on a link compares its ID; with several paths, any
 * may match. In a tree, `region__lineage__slug` matches a region and all below it.
 */
export function by(paths: string | readonly string[], options: PathFilterOptions = {}): PathFilter {
  return { ...options, style: 'path', paths: [paths].flat() };
}

/** The usual two filters of a link: `<name>_id`, and `<name>` for a field of its target. */
export function byLink(name: string, path: string, field = 'slug'): Record<string, PathFilter> {
  return { [`${name}_id`]: by(path), [name]: by(`${path}__${field}`) };
}

/** True selects the objects whose link leads somewhere, false the others. */
export function having(link: string): CustomFilter {
  return flag({ [`${link}__isnull`]: false }, `Whether it has any \`${link}\`.`);
}

/** True selects the objects that meet the condition, false the others. */
export function flag(where: Where, description: string): CustomFilter {
  return {
    style: 'custom',
    kind: booleanKind,
    description,
    where: (value) => (value ? where : { $not: where }),
  };
}

export function custom<T>(
  value: ValueField<T>,
  where: (value: NonNullable<T>, caller: { readonly userId: number | null }) => Where,
  description: string,
): CustomFilter {
  return { style: 'custom', kind: value.kind, where, description };
}

/** For a filter that scripts repeat hundreds of times, where a subquery for each would be slow. */
export function customList<T>(
  value: ValueField<T>,
  where: (values: NonNullable<T>[]) => Where,
  description: string,
): CustomFilter {
  const ofAny = (given: unknown): Where => where([given].flat() as NonNullable<T>[]);
  return { ...custom(value, ofAny, description), together: true };
}

/** Tunes one field of a type's GraphQL filter input, or adds one, to match NetBox's schema. */
export interface GraphqlFilter {
  /** The field or link that it compares, where that has another name. */
  readonly field?: string;
  /** The REST-style filter that it applies instead. */
  readonly param?: string;
  /** Its GraphQL type, where that is not the kind's usual one: `IntFilterLookup`, `[String]`. */
  readonly input?: string;
  /** NetBox's schema offers it for something that the type never has, so nothing matches. */
  readonly vacant?: boolean;
}
