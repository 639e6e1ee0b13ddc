/** Brackets are a pattern only if they hold a range or a comma, so `Lab [old]` stays a name. */
const GROUP = /\[((?:\w+(?:-\w+)?,)+\w+(?:-\w+)?|\d+-\d+|[a-z]-[a-z]|[\da-f]{1,4}-[\da-f]{1,4})\]/i;

export const hasPattern = (text: string): boolean => GROUP.test(text);

function tooMany(limit: number): Error {
  return new Error(`A pattern can stand for at most ${limit} names.`);
}

function itemsOf(part: string, radix: number, limit: number): string[] {
  const [from = '', to] = part.split('-');
  if (to === undefined) return [from];
  const digits = radix === 16 ? /^[\da-f]+$/i : /^\d+$/;
  const numeric = digits.test(from) && digits.test(to);
  if (!numeric && !/^([a-z]{2}|[A-Z]{2})$/.test(from + to))
    throw new Error(`"${part}" is not a range such as 1-48 or a-d.`);
  const [first, last] = [from, to].map((end) =>
    numeric ? parseInt(end, radix) : end.charCodeAt(0),
  ) as [number, number];
  if (first > last) throw new Error(`The range ${part} ends before it starts.`);
  if (last - first >= limit) throw tooMany(limit);
  return Array.from({ length: last - first + 1 }, (_, step) =>
    numeric
      ? (first + step).toString(radix).padStart(from.length, '0')
      : String.fromCharCode(first + step),
  );
}

/** `[ge,xe]-0/[1-2]` gives four names. Ranges keep leading zeros; those of IPv6 take `radix` 16. */
export function expandPattern(text: string, limit: number, radix = 10): string[] {
  const match = GROUP.exec(text);
  if (!match) return [text];
  const items = match[1]!.split(',').flatMap((part) => itemsOf(part, radix, limit));
  const tails = expandPattern(text.slice(match.index + match[0].length), limit, radix);
  if (items.length * tails.length > limit) throw tooMany(limit);
  return items.flatMap((item) => tails.map((tail) => text.slice(0, match.index) + item + tail));
}
