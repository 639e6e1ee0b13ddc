import type { Targets } from '../registry/catalog.ts';
import type { FieldOptions } from './fields.ts';

export interface LinkOptions extends FieldOptions {
  readonly required?: boolean;
  /**
   * What deleting the target does to this object; `protect` unless given. `restrict` protects too,
   * unless the same deletion removes this object as well.
   */
  readonly onDelete?: 'protect' | 'restrict' | 'cascade' | 'clear';
  /** The name of the way back, on the target. */
  readonly reverse?: string;
  /** One to one: the way back leads to a single object. */
  readonly unique?: boolean;
  /** Narrows a form's picker: the target's filter name, and the field here that gives its value. */
  readonly narrowBy?: Readonly<Record<string, string>>;
}

/** A link to one object. Its column, and its key in a row, is `<name>_id`. */
export interface LinkField<Id = number | null> extends LinkOptions {
  readonly role: 'link';
  readonly to: string;
  readonly onDelete: NonNullable<LinkOptions['onDelete']>;
  /** Carries the type only. */
  readonly type?: Id;
}

export function link<const O extends LinkOptions = object>(
  to: string,
  options?: O,
): LinkField<O extends { required: true } ? number : number | null> {
  return { onDelete: 'protect', ...options, role: 'link', to };
}

/** The table that holds the pairs of a many-to-many link. */
export interface JoinTable {
  readonly table: string;
  readonly source: string;
  readonly target: string;
  /** Set where several types share the table: the column with the source's type. */
  readonly sourceType?: string;
}

export interface ManyOptions extends FieldOptions {
  /** At least one. */
  readonly required?: boolean;
  readonly reverse?: string;
  /** Another declaration's table, or a declared type's. Without it the link gets its own. */
  readonly through?: JoinTable;
  readonly narrowBy?: Readonly<Record<string, string>>;
}

/** Links to any number of objects. While writing, a row holds their IDs under the field's name. */
export interface ManyField extends ManyOptions {
  readonly role: 'many';
  readonly to: string;
}

export function many(to: string, options: ManyOptions = {}): ManyField {
  return { ...options, role: 'many', to };
}

export interface GenericOptions extends FieldOptions {
  readonly required?: boolean;
  /** What deleting the target does to this object; `cascade` unless given. */
  readonly onDelete?: 'cascade' | 'clear' | 'protect' | 'keep';
  /** Targets that cannot be deleted while it links to them, whatever `onDelete` says. */
  readonly protects?: readonly string[];
  /** The name of the way back: one for all targets, or one for each target that has it. */
  readonly reverse?: string | Readonly<Record<string, string>>;
  /** The columns, where they are not `<name>_type` and `<name>_id`. */
  readonly columns?: readonly [type: string, id: string];
  /** The name of its GraphQL union. */
  readonly union?: string;
}

/**
 * A link to one object of several types. Paths follow it as `<name>_<type>`, such as `scope_site`,
 * or by the type alone (`interface`) where the targets are listed and that name is free.
 */
export interface GenericField<Options = GenericOptions> extends GenericOptions {
  readonly role: 'generic';
  readonly to: Targets;
  readonly onDelete: NonNullable<GenericOptions['onDelete']>;
  /** Carries the type only. */
  readonly type?: Options;
}

export function linkToAny<const O extends GenericOptions = object>(
  to: Targets,
  options?: O,
): GenericField<O> {
  return { onDelete: 'cascade', ...options, role: 'generic', to };
}

export interface PathOptions extends FieldOptions {
  /** Overrides what the steps imply, for a path that reaches at most one object. */
  readonly many?: boolean;
  readonly reverse?: string;
}

/** A name for what other links lead to. Nothing is stored, so it cannot go stale. */
export interface PathField extends PathOptions {
  readonly role: 'path';
  readonly paths: readonly string[];
}

/** `via('device__site')`; with several paths, what any of them reaches. Not in REST unless asked. */
export function via(paths: string | readonly string[], options: PathOptions = {}): PathField {
  return { rest: false, ...options, role: 'path', paths: [paths].flat() };
}
