import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { within } from './integer.ts';
import { InvalidValue, type Kind, quoted } from './kind.ts';

export interface DecimalOptions extends ValueOptions<number> {
  /** All digits, and how many of them follow the point. */
  readonly digits: readonly [all: number, places: number];
  readonly min?: number;
  readonly max?: number;
}

export function parseNumber(value: unknown): number {
  const isNumeral =
    typeof value === 'string' && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value.trim());
  const number = isNumeral ? Number(value) : value;
  if (typeof number === 'number' && Number.isFinite(number)) return number;
  throw new InvalidValue(`Expected a number, got ${quoted(value)}.`);
}

function decimalKind({ digits: [digits, places], min, max }: DecimalOptions): Kind<number> {
  return {
    name: 'decimal',
    family: 'number',
    sqlType: `numeric(${digits}, ${places})`,
    scalar: 'Decimal',
    limits: { min, max, digits, places },
    parseTerm: parseNumber,
    parse(value) {
      const number = within(parseNumber(value), min, max);
      if (Math.abs(number) >= 10 ** (digits - places)) {
        throw new InvalidValue(`At most ${digits - places} digits fit before the decimal point.`);
      }
      if (Number(number.toFixed(places)) !== number) {
        throw new InvalidValue(`At most ${places} digits fit after the decimal point.`);
      }
      return number;
    },
  };
}

/** An exact number with a fixed count of decimal places. */
export function decimal<const O extends DecimalOptions>(options: O): Typed<number, O> {
  return valueField(decimalKind(options), options);
}

/** An inexact number, for computed values. `name` picks how the console shows it. */
export function float<const O extends ValueOptions<number> & { name?: 'percent' } = object>(
  options?: O,
): Typed<number, O> {
  const name = options?.name ?? 'float';
  return valueField(
    { name, family: 'number', sqlType: 'double precision', scalar: 'Float', parse: parseNumber },
    options,
  );
}
