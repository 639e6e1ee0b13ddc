import type { ObjectRef } from '@plinth/kit';
import {
  type AnyRow,
  type Field,
  findModel,
  genericColumns,
  type JsonObject,
  type Kind,
  type Model,
  modelOf,
} from '@plinth/schema';
import type { CustomField } from '../custom-fields/definitions.ts';
import type { Cell } from '../files/xlsx-writer.ts';
import { isWritable } from '../import/columns.ts';
import { nameFields } from '../import/references.ts';
import { scopeRole } from '../import/search.ts';
import { isProvidedInput } from '../import/stored-values.ts';
import { isImportable } from '../import/type-names.ts';
import { type Names, namingOf, qualifiersOf } from './names.ts';

type Target = readonly [Model, number];

/** One field of an export: a key of JSON and YAML, and one or more columns of a table. */
export interface ExportField {
  readonly name: string;
  readonly headings: readonly string[];
  readonly targets?: (row: AnyRow) => Target[];
  readonly value: (row: AnyRow, names: Names) => unknown;
  readonly cells: (row: AnyRow, names: Names) => Cell[];
}

const isListable = (item: unknown): boolean =>
  typeof item === 'number' || (typeof item === 'string' && /^[^\s,[{]([^,\n]*[^\s,])?$/.test(item));

/** A plain list has commas between its items. Any other structure is JSON. */
function cellOf(value: unknown): Cell {
  if (value === null || value === undefined) return '';
  if (typeof value !== 'object') return value as Cell;
  return Array.isArray(value) && value.every(isListable) ? value.join(',') : JSON.stringify(value);
}

const jsonCell = (value: unknown): Cell => (value === null ? '' : JSON.stringify(value));
const rangesCell = (value: unknown): Cell =>
  ((value ?? []) as number[][]).map((range) => range.join('-')).join(',');

function simple(
  name: string,
  value: ExportField['value'],
  kind?: Pick<Kind, 'name' | 'family'>,
): ExportField {
  const cell = kind?.name === 'ranges' ? rangesCell : kind?.family === 'json' ? jsonCell : cellOf;
  return { name, headings: [name], value, cells: (row, names) => [cell(value(row, names))] };
}

function objects(
  name: string,
  targets: (row: AnyRow) => Target[],
  many: boolean,
  typed = false,
): ExportField {
  const value = (row: AnyRow, names: Names): unknown => {
    const list = targets(row).map(([model, id]) => {
      const naming = namingOf(model, id, names(model, id));
      if (!typed) return naming;
      const attributes = typeof naming === 'string' ? { [nameFields(model)[0]!]: naming } : naming;
      return { object_type: model.key, ...attributes };
    });
    return many ? list : (list[0] ?? null);
  };
  return { ...simple(name, value), targets };
}

/** `rack`, and `rack.location` beside it. `rack.site` is left out, as the row's own site says it. */
function link(model: Model, name: string, target: Model): ExportField {
  const all = qualifiersOf(target).map(([key]) => key);
  const implied = all.filter((key) => scopeRole(model, key, target) === 'always');
  const shown = all.filter((key) => !implied.includes(key));
  const idOf = (row: AnyRow): number | null => row[`${name}_id`] as number | null;
  const value = (row: AnyRow, names: Names): unknown => {
    const id = idOf(row);
    const named = id === null ? undefined : names(target, id);
    const strays = [...model.fields.keys()].some(
      (key) =>
        key !== name &&
        scopeRole(model, key, target) === 'always' &&
        row[`${key}_id`] !== null &&
        row[`${key}_id`] !== named?.row[`${key}_id`],
    );
    return id && namingOf(target, id, strays ? undefined : named, implied);
  };
  return {
    name,
    headings: [name, ...shown.map((key) => `${name}.${key}`)],
    targets: (row) => (idOf(row) === null ? [] : [[target, idOf(row)!]]),
    value,
    cells(row, names) {
      const whole = value(row, names);
      const byId = whole === null || (typeof whole === 'object' && 'id' in whole);
      const named = byId ? undefined : names(target, idOf(row)!);
      if (!named || /^[[{]/.test(named.name)) return [cellOf(whole), ...shown.map(() => '')];
      return [named.name, ...shown.map((key) => cellOf(named.within[key]))];
    },
  };
}

const targetsIn = (model: Model | undefined, ids: unknown): Target[] =>
  model ? ([ids ?? []].flat() as number[]).map((id) => [model, id]) : [];

/** A port's `rear_ports` or `front_ports`, with the ports on the other side by name. */
function mappings(model: Model, name: string): ExportField {
  const far = name.slice(0, -1);
  const target = modelOf(model.key.replace(/front|rear/, far.replace('_port', '')));
  const listOf = (row: AnyRow): Record<string, number>[] => row[name] as Record<string, number>[];
  const value = (row: AnyRow, names: Names): unknown =>
    listOf(row).map((one) => ({
      ...one,
      [far]: names(target, one[far]!)?.name ?? { id: one[far] },
    }));
  return {
    ...simple(name, value),
    targets: (row) => listOf(row).map((one) => [target, one[far]!]),
  };
}

function declared(model: Model, name: string, field: Field): ExportField | undefined {
  if (field.role === 'value') return simple(name, (row) => row[name], field.kind);
  if (field.role === 'link') return link(model, name, modelOf(field.to));
  if (field.role === 'many')
    return objects(name, (row) => targetsIn(modelOf(field.to), row[name]), true);
  if (field.role === 'generic') {
    const [type, id] = genericColumns(name, field);
    return objects(name, (row) => targetsIn(findModel(String(row[type])), row[id]), false);
  }
  if (!isProvidedInput(name, field)) return undefined;
  if (name.endsWith('_ports')) return mappings(model, name);
  if (!('objects' in field.result))
    return simple(name, (row) => row[name] ?? null, field.input!.kind);
  const ends = (row: AnyRow): Target[] =>
    (row[name] as ObjectRef[]).map(({ type, id }) => [modelOf(type), id]);
  return objects(name, ends, true, true);
}

function custom({ name, type, related_object_type: related }: CustomField): ExportField {
  const held = (row: AnyRow): unknown => (row.custom_field_data as JsonObject)[name] ?? null;
  if (related)
    return objects(
      `cf_${name}`,
      (row) => targetsIn(findModel(related), held(row)),
      type === 'multiobject',
    );
  return simple(`cf_${name}`, held, type === 'json' ? { name: 'json', family: 'json' } : undefined);
}

/** The ID and what an import takes. Of a type that cannot be imported, all that it stores. */
export function exportFields(model: Model, customFields: readonly CustomField[]): ExportField[] {
  const replaced = [...model.fields].flatMap(([name, field]) =>
    field.role === 'generic' ? genericColumns(name, field)[1] : [],
  );
  const fields = [...model.fields].filter(([name, field]) => {
    if (field.hidden || field.confidential || replaced.includes(name)) return false;
    return name === 'id' || (isImportable(model) ? isWritable(field) : !name.startsWith('_'));
  });
  return [
    ...fields.flatMap(([name, field]) => declared(model, name, field) ?? []),
    ...customFields.map(custom),
  ];
}
