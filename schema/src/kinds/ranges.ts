import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { parseInteger, within } from './integer.ts';
import { InvalidValue, type Kind, quoted } from './kind.ts';

export type Range = [first: number, last: number];

export interface RangesOptions extends ValueOptions<readonly Readonly<Range>[]> {
  readonly min: number;
  readonly max: number;
}

/** Inclusive ranges of whole numbers, as `[[1, 99], [200, 299]]`: sorted, and never overlapping. */
export function ranges<const O extends RangesOptions>(options: O): Typed<Range[], O> {
  const { min, max } = options;
  const parseRange = (pair: unknown): Range => {
    if (!Array.isArray(pair) || pair.length !== 2) {
      throw new InvalidValue(`Expected a range as [first, last], got ${quoted(pair)}.`);
    }
    const [first, last] = pair.map((end) => within(parseInteger(end), min, max)) as Range;
    if (first > last) throw new InvalidValue(`The range ${first}-${last} ends before it starts.`);
    return [first, last];
  };
  const kind: Kind<Range[]> = {
    name: 'ranges',
    family: 'json',
    sqlType: 'jsonb',
    scalar: 'JSON',
    limits: { min, max },
    parse(value) {
      if (!Array.isArray(value)) throw new InvalidValue(`Expected a list, got ${quoted(value)}.`);
      const sorted = value.map(parseRange).sort(([a], [b]) => a - b);
      const overlap = sorted.find(
        ([first], index) => first <= (sorted[index - 1]?.[1] ?? -Infinity),
      );
      if (overlap) throw new InvalidValue(`The range ${overlap.join('-')} overlaps another.`);
      return sorted;
    },
  };
  return valueField(kind, options);
}
