import { ApiError, type Problem } from '../api/session.ts';
import { rememberNames } from '../catalog/names.ts';
import { itemsOf, referencesOf } from '../catalog/selection.ts';
import type { Field, Row } from '../catalog/types.ts';
import { localTime } from '../values/badges.tsx';
import { inUnit } from '../values/quantities.ts';

/** A value while it is edited. It is text, so that a URL can hold it too. */
export type Draft = string | readonly string[];
export type Drafts = Readonly<Record<string, Draft>>;

const NUMBERS = ['integer', 'id', 'decimal', 'float'];
const MAX_LISTED_NUMBERS = 65_536;

export const isPicked = ({ kind, choices }: Field): boolean =>
  kind === 'object' || kind === 'object_type' || !!choices;

/** A computed list of objects of several types is written with each one's type: `dcim.interface:7`. */
const isTyped = (field: Field): boolean => field.role === 'computed' && field.kind === 'object';

function textOf(field: Field, item: unknown): string {
  if (field.kind === 'json') return JSON.stringify(item, null, 2);
  if (field.kind === 'datetime') return localTime(String(item)).replace(' ', 'T');
  return String(field.kind === 'decimal' ? Number(item) : item);
}

function draftOf(field: Field, texts: string[]): Draft {
  return field.many && isPicked(field) ? texts : texts.join(', ');
}

export function draftsOfRow(fields: readonly Field[], row: Row): Drafts {
  const entries = fields.flatMap((field): [string, Draft][] => {
    if (field.kind !== 'object')
      return [
        [
          field.name,
          draftOf(
            field,
            itemsOf(field, row).map((item) => textOf(field, item)),
          ),
        ],
      ];
    const references = referencesOf(field, row);
    for (const { type, object } of references) if (object) rememberNames(type, [object]);
    const [first] = references;
    if (field.columns)
      return [
        [field.columns[0], first?.type ?? ''],
        [field.columns[1], first?.id ?? ''],
      ];
    return [
      [
        field.name,
        draftOf(
          field,
          references.map(({ type, id }) => (isTyped(field) ? `${type}:${id}` : id)),
        ),
      ],
    ];
  });
  return Object.fromEntries(entries);
}

/** What an address presets. NetBox's links say `site_id` too, and tick a box with `True` or `on`. */
export function presetDrafts(fields: readonly Field[], given: Drafts): Drafts {
  const entries = Object.entries(given).map(([key, value]): [string, Draft] => {
    const field = fields.find(
      ({ name, role }) => name === key || (role === 'link' && `${name}_id` === key),
    );
    const isFlag = field?.kind === 'boolean' && value !== '';
    return [field?.name ?? key, isFlag ? String(/^(true|on|1)$/i.test(String(value))) : value];
  });
  return Object.fromEntries(entries);
}

export function defaultDrafts(fields: readonly Field[]): Drafts {
  const entries = fields.flatMap((field): [string, Draft][] => {
    const initial = field.default;
    if (initial === null || initial === undefined) return [];
    if (typeof initial === 'object' && Object.keys(initial).length === 0) return [];
    const items = field.kind === 'json' ? [initial] : [initial].flat();
    const texts = items.map((item) =>
      field.kind === 'ranges' ? (item as number[]).join('-') : textOf(field, item),
    );
    return [[field.name, draftOf(field, texts)]];
  });
  return Object.fromEntries(entries);
}

function numberOf(text: string, whole: boolean): number {
  const number = Number(text);
  if (whole ? Number.isInteger(number) : Number.isFinite(number)) return number;
  throw new Error(`"${text}" is not a ${whole ? 'whole ' : ''}number.`);
}

function rangeOf(text: string): [number, number] {
  const [, first, last = first] = /^(\d+)(?:\s*-\s*(\d+))?$/.exec(text) ?? [];
  if (!first || Number(last) < Number(first))
    throw new Error(`"${text}" is not a number or a range such as 10-19.`);
  return [Number(first), Number(last)];
}

function valueOf(field: Field, text: string): unknown {
  if (field.choices)
    return field.choices.find(({ value }) => String(value) === text)?.value ?? text;
  if (NUMBERS.includes(field.kind))
    return numberOf(inUnit(text, field.unit ?? ''), field.kind === 'integer');
  if (field.kind === 'boolean') return text === 'true';
  if (field.kind === 'datetime') return new Date(text).toISOString();
  if (field.kind === 'ranges') return rangeOf(text);
  if (isTyped(field))
    return { object_type: text.split(':')[0], object_id: Number(text.split(':')[1]) };
  if (field.kind === 'object') return Number(text);
  if (field.kind !== 'json') return text;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`This is not valid JSON: ${(error as Error).message}`);
  }
}

function listedNumbers(text: string): number[] {
  const [first, last] = rangeOf(text);
  if (last - first >= MAX_LISTED_NUMBERS) throw new Error(`The range ${text} is too long.`);
  return Array.from({ length: last - first + 1 }, (_, step) => first + step);
}

function parseDraft(field: Field, draft: Draft): unknown {
  if (!field.many && field.kind !== 'ranges') {
    if (draft !== '') return valueOf(field, String(draft));
    if (field.nullable || field.required) return null;
    return field.kind === 'json'
      ? (field.default ?? {})
      : field.kind === 'boolean'
        ? false
        : NUMBERS.includes(field.kind)
          ? null
          : '';
  }
  const texts =
    typeof draft === 'string'
      ? draft
          .split(',')
          .map((part) => part.trim())
          .filter(Boolean)
      : draft;
  if (texts.length === 0 && field.nullable && field.role !== 'many' && !isTyped(field)) return null;
  return field.kind === 'integer'
    ? texts.flatMap(listedNumbers)
    : texts.map((text) => valueOf(field, text));
}

export function refusal(problems: Problem[]): ApiError {
  const message = problems.map((problem) => problem.message).join(' ');
  return new ApiError({ message, extensions: { code: 'BAD_USER_INPUT', problems } });
}

/** The input of a mutation. It throws what cannot be parsed, in the form of the server's refusals. */
export function inputOf(fields: readonly Field[], drafts: Drafts): Record<string, unknown> {
  const [input, custom]: Record<string, unknown>[] = [{}, {}] as const;
  const problems: Problem[] = [];
  for (const field of fields) {
    try {
      if (field.columns) {
        const [type, id] = field.columns;
        Object.assign(input!, {
          [type]: drafts[id] ? drafts[type] : null,
          [id]: Number(drafts[id]) || null,
        });
      } else if (field.role === 'custom')
        custom![field.name.slice('cf_'.length)] = parseDraft(field, drafts[field.name] ?? '');
      else input![field.name] = parseDraft(field, drafts[field.name] ?? '');
    } catch (error) {
      problems.push({ field: field.name, message: (error as Error).message });
    }
  }
  if (problems.length > 0) throw refusal(problems);
  return Object.keys(custom!).length > 0 ? { ...input, custom_fields: custom } : input!;
}

/** The keys of a field's drafts: its name, or the two halves of a link to one of several types. */
export const draftKeys = (field: Field): readonly string[] => field.columns ?? [field.name];

export function differs(field: Field, a: Drafts, b: Drafts): boolean {
  return draftKeys(field).some((key) => String(a[key] ?? '') !== String(b[key] ?? ''));
}

export function isAbout(field: Field, { field: blamed }: Problem): boolean {
  const name = blamed?.replace(/^custom_fields?(_data)?\./, 'cf_');
  return [field.name, `${field.name}_id`, ...draftKeys(field)].includes(name ?? '');
}

export function errorOf(field: Field, error: ApiError | undefined): string | undefined {
  const messages = new Set(
    error?.problems.filter((problem) => isAbout(field, problem)).map(({ message }) => message),
  );
  return [...messages].slice(0, 2).join(' ') || undefined;
}

/** What no control shows beside itself. */
export function generalError(
  error: ApiError | undefined,
  fields: readonly Field[],
): Error | undefined {
  if (!error || error.problems.length === 0) return error;
  const homeless = error.problems.filter(
    (problem) => !fields.some((field) => isAbout(field, problem)),
  );
  const messages = new Set(
    homeless.map(({ field, message }) => (field ? `${field}: ${message}` : message)),
  );
  return new Error(
    [...messages].slice(0, 3).join(' ') || 'Nothing was saved. Correct the marked fields.',
  );
}

/** The letters that Unicode does not take apart into a plain one and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ø: 'o',
  æ: 'ae',
  œ: 'oe',
  ß: 'ss',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  đ: 'd',
};

export function slugOf(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[øæœßðþłđ]/g, (letter) => PLAIN_LETTERS[letter]!)
    .replace(/[^\w\s./-]/g, '')
    .trim()
    .replace(/[\s./-]+/g, '-')
    .slice(0, 100);
}
