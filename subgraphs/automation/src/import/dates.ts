import { InvalidValue, quoted } from '@plinth/schema';

export type DateOrder = 'dmy' | 'mdy';

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const NUMERIC = /^(\d\d?)([./-])\s?(\d\d?)\2\s?(\d{4}|\d\d)(?!\d)/;
const TIME =
  /[ T,]+(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)?\s*(am|pm)?\s*(z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$/i;

/** The order that a column's dates show, where one of them has a day past the 12th. */
export function dateOrderIn(cells: readonly unknown[]): DateOrder | undefined {
  const orders = new Set<DateOrder>();
  for (const cell of cells) {
    const [, first, , second] = (typeof cell === 'string' && NUMERIC.exec(cell.trim())) || [];
    if (Number(first) > 12) orders.add('dmy');
    if (Number(second) > 12) orders.add('mdy');
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

function numericDay(text: string, given?: DateOrder): string | undefined {
  const [whole, first, mark, second, year = ''] = NUMERIC.exec(text) ?? [];
  if (whole !== text) return undefined;
  if (year.length < 4) throw new InvalidValue(`Write the year of ${quoted(text)} in four digits.`);
  const evident =
    dateOrderIn([text]) ?? (mark === '.' || Number(first) === Number(second) ? 'dmy' : undefined);
  const order = given ?? evident;
  if (!order)
    throw new InvalidValue(
      `${quoted(text)} may have the day or the month first. Write it as YYYY-MM-DD, or give the date order.`,
    );
  return order === 'dmy' ? `${year}-${second}-${first}` : `${year}-${first}-${second}`;
}

function wordedDay(text: string): string | undefined {
  const words = text.toLowerCase().match(/\d+|[a-z]{3,}/g) ?? [];
  const months = words.map((word) => MONTHS.findIndex((name) => name.startsWith(word)) + 1);
  const numbers = words.filter((word) => /^\d/.test(word));
  const [year, day] = [
    numbers.find(({ length }) => length === 4),
    numbers.find(({ length }) => length < 3),
  ];
  const month = months.find(Boolean);
  return year && day && month && numbers.length === 2 ? `${year}-${month}-${day}` : undefined;
}

function isoDay(text: string, order?: DateOrder): string {
  const [, year, month, day] =
    /^(\d{4})[./-](\d\d?)[./-](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? [];
  return year ? `${year}-${month}-${day}` : (numericDay(text, order) ?? wordedDay(text) ?? text);
}

/** A date or a time in ISO 8601. What it cannot read it leaves for the field to refuse. */
export function isoDate(text: string, withTime: boolean, order?: DateOrder): string {
  const [time, hours, minutes, seconds = '', half, zone = ''] =
    (text.length < 80 && TIME.exec(text)) || [];
  if (!time) return isoDay(text, order);
  const day = isoDay(text.slice(0, -time.length), order);
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const clock = `${String(hour).padStart(2, '0')}:${minutes}${seconds}`;
  if (!withTime) return /[1-9]/.test(clock) ? text : day;
  return `${day}T${clock}${/\d/.test(zone) ? zone : 'Z'}`;
}
