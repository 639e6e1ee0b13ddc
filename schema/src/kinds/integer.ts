import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { InvalidValue, type Kind, quoted } from './kind.ts';

export interface IntegerOptions extends ValueOptions<number> {
  /** 0 unless given. */
  readonly min?: number;
  readonly max?: number;
}

const INT_MAX = 2 ** 31 - 1;

export function parseInteger(value: unknown): number {
  const isNumeral = typeof value === 'string' && /^\s*[+-]?\d+(\.0*)?\s*$/.test(value);
  const number = isNumeral ? Number(value) : value;
  if (typeof number === 'number' && Number.isSafeInteger(number)) return number;
  throw new InvalidValue(`Expected a whole number, got ${quoted(value)}.`);
}

export function within(number: number, min = -Infinity, max = Infinity): number {
  if (number < min) throw new InvalidValue(`${number} is below the minimum of ${min}.`);
  if (number > max) throw new InvalidValue(`${number} is above the maximum of ${max}.`);
  return number;
}

export function integerKind({ min = 0, max = INT_MAX }: IntegerOptions = {}): Kind<number> {
  const big = max > INT_MAX;
  return {
    name: 'integer',
    family: 'number',
    sqlType: big ? 'bigint' : 'integer',
    scalar: big ? 'BigInt' : 'Int',
    limits: { min, max },
    parseTerm: parseInteger,
    parse: (value) => within(parseInteger(value), min, max),
  };
}

/** The kind of `id`, and of the column behind a link. */
export const idKind: Kind<number> = {
  ...integerKind({ min: 1, max: Number.MAX_SAFE_INTEGER }),
  name: 'id',
  scalar: 'ID',
};

/** A whole number up to 32,767. */
export function smallInteger<const O extends IntegerOptions = object>(
  options?: O,
): Typed<number, O> {
  return valueField(integerKind({ max: 2 ** 15 - 1, ...options }), options);
}

/** A whole number up to 2³¹ − 1. */
export function integer<const O extends IntegerOptions = object>(options?: O): Typed<number, O> {
  return valueField(integerKind(options), options);
}

/** A whole number up to 2⁵³ − 1, the largest that JSON clients read exactly. */
export function bigInteger<const O extends IntegerOptions = object>(options?: O): Typed<number, O> {
  return valueField(integerKind({ max: Number.MAX_SAFE_INTEGER, ...options }), options);
}
