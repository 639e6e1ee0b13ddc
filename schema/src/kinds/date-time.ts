import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { calendarDay } from './date.ts';
import { InvalidValue, type Kind, quoted } from './kind.ts';

// The offset's "+" may be a space: that is what an unescaped query string delivers.
const MOMENT =
  /^(\d{4}-\d\d?-\d\d?)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?(Z|[ +-]\d\d(?::?\d\d)?)?)?$/i;

function offsetOf(zone = 'Z'): string {
  if (zone.toUpperCase() === 'Z') return 'Z';
  const digits = zone.slice(1).replace(':', '').padEnd(4, '0');
  return `${zone.startsWith('-') ? '-' : '+'}${digits.slice(0, 2)}:${digits.slice(2)}`;
}

/** ISO 8601 in UTC, with six fractional digits or none. A time without an offset is in UTC. */
export function parseMoment(value: unknown): string {
  const text = value instanceof Date ? value.toISOString() : value;
  const match = typeof text === 'string' ? MOMENT.exec(text.trim()) : null;
  const [, day = '', time = '00:00', seconds = '00', fraction = '', zone] = match ?? [];
  const moment = new Date(`${calendarDay(day)}T${time}:${seconds}${offsetOf(zone)}`);
  const year = moment.getUTCFullYear();
  if (!calendarDay(day) || !(year >= 1 && year <= 9999)) {
    throw new InvalidValue(`Expected a time such as 2030-01-31T12:00:00Z, got ${quoted(value)}.`);
  }
  const micros = fraction.padEnd(6, '0').slice(0, 6);
  return `${moment.toISOString().slice(0, 19)}${Number(micros) ? `.${micros}` : ''}Z`;
}

export const dateTimeKind: Kind<string> = {
  name: 'datetime',
  family: 'datetime',
  sqlType: 'timestamp with time zone',
  scalar: 'DateTime',
  parse: parseMoment,
};

/** A moment, to the microsecond. */
export function dateTime<const O extends ValueOptions<string> = object>(
  options?: O,
): Typed<string, O> {
  return valueField(dateTimeKind, options);
}
