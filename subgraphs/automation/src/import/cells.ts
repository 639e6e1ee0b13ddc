import { type ChoiceSet, InvalidValue, type Kind, quoted } from '@plinth/schema';
import { isMapping, plain, Spelt } from '../files/yaml.ts';
import { type DateOrder, isoDate } from './dates.ts';
import { type NumberStyle, plainNumber } from './numbers.ts';

/** How the values of one column are written. */
export interface Style extends NumberStyle {
  readonly dates?: DateOrder;
  /** Every value is a table's cell, so JSON arrives as text. */
  readonly tabular?: boolean;
}

/** As much of a kind as reading a value takes. */
export type Sort = Pick<Kind, 'name' | 'family' | 'choices'> & { readonly item?: Sort };

const MAX_EXPANDED = 65_536;

export const isBlank = (value: unknown): boolean =>
  value === null || value === undefined || (typeof value === 'string' && value.trim() === '');

/** A single value as it was written. */
export function written(value: unknown): string {
  if (value instanceof Spelt) return value.text;
  if (typeof value === 'object')
    throw new InvalidValue(`Expected one value, got ${quoted(plain(value))}.`);
  return String(value as string).trim();
}

/** What a cell holds if it is a JSON object or list, and else the cell. */
export function structured(value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

/** A list, or text with commas between the items. */
export function itemsOf(given: unknown): unknown[] {
  const value = structured(given);
  if (Array.isArray(value)) return value;
  if (typeof value !== 'string') return isBlank(value) ? [] : [value];
  return value
    .split(/[,\n]/)
    .map((item) => item.trim())
    .filter(Boolean);
}

const RANGE = /^(\d+)\s*[-–]\s*(\d+)$/;

function rangeOf(item: unknown): unknown {
  if (Array.isArray(item)) return plain(item);
  const [, first, last] = RANGE.exec(written(item)) ?? [];
  return [first ?? written(item), last ?? written(item)];
}

/** `80,8000-8003` */
function expanded(items: readonly unknown[]): unknown[] {
  let room = MAX_EXPANDED;
  return items.flatMap((item) => {
    const [, first, last] = (typeof item === 'string' && RANGE.exec(item)) || [];
    if (!first) return item;
    const length = Number(last) - Number(first) + 1;
    if (length < 1 || (room -= length) < 0)
      throw new InvalidValue(`${quoted(item)} is not a usable range.`);
    return Array.from({ length }, (_, step) => Number(first) + step);
  });
}

function choiceOf(choices: ChoiceSet, given: unknown): unknown {
  const text = written(isMapping(given) && 'value' in given ? given.value : given);
  if (choices.find(text)) return choices.find(text)!.value;
  const by = (key: 'value' | 'label'): ChoiceSet['options'] =>
    choices.options.filter((option) => String(option[key]).toLowerCase() === text.toLowerCase());
  const found = by('value').length > 0 ? by('value') : by('label');
  if (found.length < 2) return found[0]?.value ?? text;
  const values = found.map(({ value }) => value).join(', ');
  throw new InvalidValue(`${quoted(text)} is the label of several choices. Give one of ${values}.`);
}

function jsonOf(value: unknown, { tabular }: Style): unknown {
  if (!tabular || typeof value !== 'string') return plain(value);
  try {
    return JSON.parse(value);
  } catch {
    if (/^\s*[[{"]/.test(value)) throw new InvalidValue('It is not valid JSON.');
    return value.trim();
  }
}

function numberOf(sort: Sort, value: unknown, style: Style): unknown {
  // YAML reads 010 and 0x10 as numbers by rules of its own, which a quoted number does not follow.
  if (value instanceof Spelt && typeof value.value === 'number') return value.value;
  if (typeof value === 'number') return value;
  const numeral = plainNumber(written(value), sort.name !== 'decimal', style);
  return /^-?\d{1,15}(\.\d+)?$/.test(numeral) ? Number(numeral) : numeral;
}

const FLAGS: Readonly<Record<string, boolean>> = Object.fromEntries([
  ...'true t yes y on 1 x ✓ ✔ wahr vrai verdadero'.split(' ').map((word) => [word, true] as const),
  ...'false f no n off 0 falsch faux falso'.split(' ').map((word) => [word, false] as const),
]);

/** Turns a value that is not blank into the form that the API takes. Throws `InvalidValue`. */
export function readValue(sort: Sort, value: unknown, style: Style): unknown {
  const { name, family, choices, item } = sort;
  if (item) {
    const items = item.family === 'number' ? expanded(itemsOf(value)) : itemsOf(value);
    return items.map((one) => (one === null ? null : readValue(item, one, {})));
  }
  if (name === 'ranges') return itemsOf(value).map(rangeOf);
  if (choices) return choiceOf(choices, value);
  if (family === 'json') return jsonOf(value, style);
  if (family === 'number') return numberOf(sort, value, style);
  const text = written(value);
  if (family === 'boolean')
    return Object.hasOwn(FLAGS, text.toLowerCase()) ? FLAGS[text.toLowerCase()] : text;
  if (family === 'date' || family === 'datetime')
    return isoDate(text, family === 'datetime', style.dates);
  if (name === 'color') return text.replace(/^#/, '').toLowerCase();
  // The field trims what it should; a password keeps its spaces.
  return typeof value === 'string' && (family === 'text' || name === 'credential') ? value : text;
}
