import type { Kind } from '../kinds/kind.ts';
import type { Credentials } from './credentials.ts';

export interface FieldOptions {
  /** One sentence for the reference and for forms. Common names have one in the glossary. */
  readonly description?: string;
  /** The name that people see, where it does not follow from the field's. */
  readonly label?: string;
  /** What a number is measured in: a symbol such as `kbit/s`, or the field that holds the unit. */
  readonly unit?: string;
  /** Only Plinth's own code sets it. */
  readonly readOnly?: boolean;
  /** Never leaves the server: in no API, filter, search row or change record. */
  readonly hidden?: boolean;
  /** A credential. It goes to the caller who asks for it, and into no record, export, event or error. */
  readonly confidential?: boolean;
  /** Whether REST answers hold it. */
  readonly rest?: boolean;
  /** Makes it searched; the lower weight wins. */
  readonly searchWeight?: number;
}

export interface ValueOptions<T> extends FieldOptions {
  readonly required?: boolean;
  /** Kinds with a blank value (text, boolean) are never null unless this says so. */
  readonly nullable?: boolean;
  readonly default?: T;
  readonly unique?: boolean;
  readonly index?: boolean;
  /** A hook works it out from other rows, so it is no part of a change or of its record. */
  readonly cached?: boolean;
  /** Its parts that only those who may change the object read. All else gets a mask for them. */
  readonly credentials?: Credentials;
}

/** A field with a column of its own. `T` is its type in a row. */
export interface ValueField<T = unknown> extends ValueOptions<unknown> {
  readonly role: 'value';
  readonly kind: Kind;
  readonly nullable: boolean;
  /** Carries the type only. */
  readonly type?: T;
}

type Filled = { required: true } | { default: unknown } | { nullable: false };

/** A value field whose type in a row is `T`, or `T | null` where its options allow null. */
export type Typed<T, Options, Empty extends 'blank' | 'null' = 'null'> = ValueField<
  Options extends { nullable: true }
    ? T | null
    : Options extends Filled
      ? T
      : Empty extends 'blank'
        ? T
        : T | null
>;

export function valueField<T>(kind: Kind, options: ValueOptions<unknown> = {}): ValueField<T> {
  const initial =
    options.default ?? (options.nullable || options.required ? undefined : kind.blank);
  const nullable = options.nullable ?? (!options.required && initial === undefined);
  return { ...options, role: 'value', kind, nullable, default: initial };
}
