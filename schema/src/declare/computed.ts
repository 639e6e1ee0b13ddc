import type { SQL } from 'drizzle-orm';
import type { Targets } from '../registry/catalog.ts';
import type { FieldOptions, ValueField } from './fields.ts';
import type { Where } from './filters.ts';

/**
 * Reads along to-one links, as the caller may see them: `read('device__name')` gives that value,
 * `read('device')` the device's `display`. Null where a link is empty; `#12` where it is hidden.
 */
export type ReadPath = (path: string) => Promise<string | null>;

/** A value that follows from the row. `uses` names the columns that `value` reads. */
export interface Derivation<Row, T> {
  readonly uses: readonly string[];
  value(row: Row, read: ReadPath): T | Promise<T>;
}

/** Objects as the result of a computed field. */
export interface Objects {
  /** One type's key, or several types, which then need a `union` name. */
  readonly objects: string | Exclude<Targets, 'any'>;
  readonly many?: boolean;
  readonly nullable?: boolean;
  readonly union?: string;
}

export interface ComputedOptions extends FieldOptions {
  /** Callers may give it when writing; the type's hooks read it from the input. */
  readonly input?: ValueField;
  /** It is an input only. */
  readonly writeOnly?: boolean;
  /** Too costly to be a default column of a list. */
  readonly costly?: boolean;
  /** The field whose value REST answers with in its place. */
  readonly restFrom?: string;
  /** REST answers with null for an empty list. */
  readonly restNullIfEmpty?: boolean;
}

/** A field without a column. With neither `sql` nor `derivation`, its subgraph provides it. */
export interface ComputedField extends ComputedOptions {
  readonly role: 'computed';
  readonly result: ValueField | Objects;
  readonly sql?: (row: SQL) => SQL;
  readonly derivation?: Derivation<never, unknown>;
}

/** Computed in JavaScript from the row. A provider may replace it. */
export function derived<Row, T>(
  result: ValueField<T>,
  { uses, value, ...options }: Derivation<Row, NoInfer<T>> & ComputedOptions,
): ComputedField {
  return { ...options, role: 'computed', result, derivation: { uses, value } };
}

/** A link whose target follows from the row: `value` gives its ID. A provider may replace it. */
export function derivedLink<Row>(
  to: string,
  { uses, value, ...options }: Derivation<Row, number | null> & ComputedOptions,
): ComputedField {
  const reference = async (row: Row, read: ReadPath): Promise<object | null> => {
    const id = await value(row, read);
    return id === null ? null : { type: to, id };
  };
  const derivation = { uses, value: reference };
  return { ...options, role: 'computed', result: { objects: to }, derivation };
}

/**
 * Computed by PostgreSQL, so it can be filtered and ordered by. `row` is the table's alias. It must
 * not reveal other rows, since no permission applies inside it.
 */
export function expression(
  result: ValueField,
  sql: (row: SQL) => SQL,
  options: ComputedOptions = {},
): ComputedField {
  return { ...options, role: 'computed', result, sql };
}

/** Computed by the owning subgraph, which registers a provider for it. */
export function provided(
  result: ValueField | Objects,
  options: ComputedOptions = {},
): ComputedField {
  return { ...options, role: 'computed', result };
}

/** An option of a write that is not stored, such as `adopt_components`. */
export function writeOnly(input: ValueField, options: FieldOptions = {}): ComputedField {
  return { rest: false, ...options, role: 'computed', result: input, input, writeOnly: true };
}

export interface TallyOptions extends FieldOptions {
  readonly where?: Where;
}

/** A count or sum over the related objects that the caller may view. */
export interface TallyField extends TallyOptions {
  readonly role: 'tally';
  readonly path: string;
  /** The target's field to add up; without it, objects are counted. */
  readonly sumOf?: string;
}

/** `count('devices')`; in a tree, `count('subtree__sites')` includes the descendants'. */
export function count(path: string, options: TallyOptions = {}): TallyField {
  return { ...options, role: 'tally', path };
}

export function sum(path: string, field: string, options: TallyOptions = {}): TallyField {
  return { ...options, role: 'tally', path, sumOf: field };
}
