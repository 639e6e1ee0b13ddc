import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { InvalidValue, type Kind, quoted } from './kind.ts';

/** `YYYY-MM-DD` for a day that the calendar has. */
export function calendarDay(text: string): string | undefined {
  const [, year, month, day] = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text) ?? [];
  if (!year || !month || !day || year === '0000') return undefined;
  const padded = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const parsed = new Date(padded);
  return !Number.isNaN(parsed.getTime()) && parsed.toISOString().startsWith(padded)
    ? padded
    : undefined;
}

export const dateKind: Kind<string> = {
  name: 'date',
  family: 'date',
  sqlType: 'date',
  scalar: 'Date',
  parse(value) {
    const day = typeof value === 'string' ? calendarDay(value.trim()) : undefined;
    if (!day) throw new InvalidValue(`Expected a date as YYYY-MM-DD, got ${quoted(value)}.`);
    return day;
  },
};

/** A day, as `YYYY-MM-DD`. */
export function date<const O extends ValueOptions<string> = object>(options?: O): Typed<string, O> {
  return valueField(dateKind, options);
}
