export interface VariableOptions {
  readonly label?: string;
  readonly description?: string;
  readonly default?: unknown;
  /** True unless given. An optional variable without a value is null. */
  readonly required?: boolean;
  /** Another input control than the kind's own. */
  readonly widget?: 'text' | 'textarea' | 'password' | 'radio' | 'select' | 'checkbox' | 'color';
}

export interface StringOptions extends VariableOptions {
  readonly min_length?: number;
  readonly max_length?: number;
  readonly regex?: string | RegExp;
}

export interface IntegerOptions extends VariableOptions {
  readonly min_value?: number;
  readonly max_value?: number;
}

export interface DecimalOptions extends IntegerOptions {
  readonly max_digits?: number;
  readonly decimal_places?: number;
}

export interface ChoiceOptions extends VariableOptions {
  readonly choices: readonly (readonly [value: string | number, label: string])[];
}

type OptionPart = 'value' | 'label' | 'description' | 'depth' | 'disabled' | 'parent' | 'count';

export interface ObjectOptions extends VariableOptions {
  /** Such as `dcim.site`. */
  readonly model: string;
  /** REST filters for the offered objects. `$name` stands for another variable's value. */
  readonly query_params?: Readonly<Record<string, unknown>>;
  /** The attributes that an option shows. */
  readonly context?: Readonly<Partial<Record<OptionPart, string>>>;
  readonly null_option?: string;
  readonly selector?: boolean;
  readonly quick_add?: boolean;
}

export interface NetworkOptions extends VariableOptions {
  readonly min_prefix_length?: number;
  readonly max_prefix_length?: number;
}

/** An object as the REST API gives it. */
export interface PlinthObject {
  readonly id: number;
  readonly display: string;
  readonly display_url?: string;
  readonly [field: string]: unknown;
}

export interface UploadedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Variable<Value = unknown> extends VariableOptions {
  readonly kind: string;
  /** Carries the type only. */
  readonly value?: Value;
}

export type Variables = Readonly<Record<string, Variable>>;

export type Values<V> = { [Name in keyof V]: V[Name] extends Variable<infer T> ? T : never };

type OrNull<Options, Value> = Options extends { required: false } ? Value | null : Value;
type Plain<Value, Base> = <const O extends Base>(options?: O) => Variable<OrNull<O, Value>>;
type Chosen<O extends ChoiceOptions> = O['choices'][number][0];

const of =
  (kind: string) =>
  (options?: object): Variable<never> => ({ ...options, kind });

export const StringVar: Plain<string, StringOptions> = of('StringVar');
export const TextVar: Plain<string, VariableOptions> = of('TextVar');
export const IntegerVar: Plain<number, IntegerOptions> = of('IntegerVar');
/** Its value is text, such as "1.10", which loses no digit. */
export const DecimalVar: Plain<string, DecimalOptions> = of('DecimalVar');
export const BooleanVar: (options?: VariableOptions) => Variable<boolean> = of('BooleanVar');
export const ChoiceVar: <const O extends ChoiceOptions>(
  options: O,
) => Variable<OrNull<O, Chosen<O>>> = of('ChoiceVar');
export const MultiChoiceVar: <const O extends ChoiceOptions>(options: O) => Variable<Chosen<O>[]> =
  of('MultiChoiceVar');
export const ObjectVar: <const O extends ObjectOptions>(
  options: O,
) => Variable<OrNull<O, PlinthObject>> = of('ObjectVar');
export const MultiObjectVar: (options: ObjectOptions) => Variable<PlinthObject[]> =
  of('MultiObjectVar');
export const FileVar: Plain<UploadedFile, VariableOptions> = of('FileVar');
export const IPAddressVar: Plain<string, VariableOptions> = of('IPAddressVar');
export const IPAddressWithMaskVar: Plain<string, VariableOptions> = of('IPAddressWithMaskVar');
export const IPNetworkVar: Plain<string, NetworkOptions> = of('IPNetworkVar');
/** Its value is YYYY-MM-DD. */
export const DateVar: Plain<string, VariableOptions> = of('DateVar');
export const DateTimeVar: Plain<Date, VariableOptions> = of('DateTimeVar');
