import { sameValue } from '@plinth/kit';
import {
  type AnyRow,
  InvalidValue,
  type JsonObject,
  type Model,
  type ValueField,
} from '@plinth/schema';
import type { CustomField } from '../custom-fields/definitions.ts';
import { isMapping } from '../files/yaml.ts';
import { isBlank, readValue, type Sort, structured, type Style, written } from './cells.ts';
import type { Fields } from './entry.ts';
import { customValuesIn } from './link-fields.ts';

const TEXT: Sort = { name: 'text', family: 'text' };

const CUSTOM_SORTS: Readonly<Record<string, Sort>> = {
  integer: { name: 'integer', family: 'number' },
  decimal: { name: 'decimal', family: 'number' },
  boolean: { name: 'boolean', family: 'boolean' },
  date: { name: 'date', family: 'date' },
  datetime: { name: 'datetime', family: 'datetime' },
  json: { name: 'json', family: 'json' },
  multiselect: { name: 'list', family: 'list', item: TEXT },
};

function comparable(value: unknown): unknown {
  if (typeof value === 'string') return value.replace(/\r\r?\n?/g, '\n').trim() || null;
  return Array.isArray(value) && value.length === 0 ? null : (value ?? null);
}

/** Whether a file's value is the stored one, but for what a file cannot keep, such as line ends. */
const isSame = (given: unknown, stored: unknown): boolean =>
  sameValue(comparable(given), comparable(stored));

/** A blank empties a field. One that cannot be empty, such as a status, is left as it is. */
function blankFor({ nullable, required, kind }: ValueField): unknown {
  if (nullable || required) return null;
  return kind.family === 'boolean' ? undefined : kind.blank;
}

/** In a port mapping, the other port goes by its name. The API takes a bare value for its ID. */
function portByName(value: unknown): unknown {
  const port = structured(value);
  if (isMapping(port)) return 'name' in port ? { name: written(port.name) } : port;
  return { name: written(port) };
}

function mappingsByName(list: unknown): unknown {
  if (!Array.isArray(list)) return list;
  const named = ([key, value]: [string, unknown]): [string, unknown] => [
    key,
    key.endsWith('_port') ? portByName(value) : value,
  ];
  return list.map((one: unknown) =>
    isMapping(one) ? Object.fromEntries(Object.entries(one).map(named)) : one,
  );
}

export interface Slot {
  readonly input: Fields;
  readonly stored?: AnyRow;
  readonly style: Style;
}

/** Puts a field's value in the input, unless the stored object has it already. */
export function putValue(
  model: Model,
  name: string,
  given: unknown,
  { input, stored, style }: Slot,
): void {
  const field = model.fields.get(name);
  if (!field) return void (input[name] = isBlank(given) ? undefined : written(given));
  if (field.role === 'computed') {
    if (isBlank(given)) return;
    const loose = name.endsWith('_port')
      ? portByName(given)
      : name.endsWith('_ports')
        ? mappingsByName(structured(given))
        : given;
    const value = readValue(field.input!.kind, loose, style);
    if (!stored || !isSame(value, stored[name])) input[name] = value;
  }
  if (field.role !== 'value') return;
  const value = isBlank(given) ? blankFor(field) : readValue(field.kind, given, style);
  if (value !== undefined && !(stored && isSame(value, stored[name]))) input[name] = value;
}

function customChoice(value: unknown, choices: readonly (readonly string[])[]): unknown {
  if (Array.isArray(value)) return value.map((item) => customChoice(item, choices));
  const text = written(value);
  if (choices.some(([key]) => key === text)) return text;
  const found = choices.filter((pair) =>
    pair.some((one) => one.toLowerCase() === text.toLowerCase()),
  );
  if (found.length > 1) throw new InvalidValue(`"${text}" is the label of several choices.`);
  return found[0]?.[0] ?? text;
}

export function putCustomValue(
  custom: CustomField,
  choices: readonly (readonly string[])[] | undefined,
  given: unknown,
  { input, stored, style }: Slot,
): void {
  const read = isBlank(given) ? null : readValue(CUSTOM_SORTS[custom.type] ?? TEXT, given, style);
  const value = choices && read !== null ? customChoice(read, choices) : read;
  const held = (stored?.custom_field_data as JsonObject | undefined)?.[custom.name];
  // A new object keeps the field's default.
  const isKept = stored
    ? isSame(value, held)
    : value === null && custom.default !== null && style.tabular;
  if (!isKept) customValuesIn(input)[custom.name] = value;
}
