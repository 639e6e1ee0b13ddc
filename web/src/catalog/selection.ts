import { findType, typeNamed } from './catalog.ts';
import type { Field, Named, Row } from './types.ts';

/** A link to more types than this is selected by type and ID, and named by a query of its own. */
const MAX_FRAGMENTS = 16;

/** A linked object. Without `object` it is either hidden or not named yet. */
export interface Reference {
  readonly type: string;
  readonly id: string;
  readonly object?: Named;
  readonly hidden?: boolean;
}

function namingOf(key: string, { whole, color }: { whole: boolean; color: boolean }): string {
  const type = findType(key);
  const part = whole && type?.belongs_to ? ` ${type.belongs_to} { __typename id display }` : '';
  return `id display${color && type?.colored ? ' color' : ''}${part}`;
}

/** Selects what names an object of any of these types, and what it is a part of. */
export function unionSelection(keys: readonly string[]): string {
  const fragments = keys.flatMap((key) => {
    const type = findType(key);
    return type
      ? `... on ${type.graphql_type} { ${namingOf(key, { whole: true, color: false })} }`
      : [];
  });
  return `__typename ${fragments.join(' ')}`;
}

function selectionOfField(field: Field): string {
  const { name, role, kind, columns, selection } = field;
  const targets = field.targets ?? [];
  if (role === 'custom') return 'custom_fields';
  if (field.parts) return [...field.parts.map(selectionOfField), field.asks ?? ''].join(' ');
  if (field.unitField) return `${name} ${selectionOfField(field.unitField)}`;
  if (kind !== 'object') return selection ? `${name} { ${selection} }` : name;
  if (columns) {
    const halves = `${columns[0]} { app_label model } ${columns[1]}`;
    return targets.length > MAX_FRAGMENTS
      ? halves
      : `${halves} ${name} { ${unionSelection(targets)} }`;
  }
  if (targets.length > 1) return `${name} { ${unionSelection(targets)} }`;
  const naming = namingOf(targets[0]!, { whole: role === 'computed', color: true });
  return `${role === 'link' ? `${name}_id ` : ''}${name} { ${naming} }`;
}

/** What a query selects in order to show or edit these fields. */
export function selectionOf(fields: readonly Field[]): string {
  return [...new Set(['id', 'display', ...fields.map(selectionOfField)])].join(' ');
}

export function keyOfContentType(value: unknown): string {
  if (typeof value === 'string') return value;
  const { app_label, model } = value as { app_label: string; model: string };
  return `${app_label}.${model}`;
}

export function rawValue(field: Field, row: Row): unknown {
  if (field.role !== 'custom') return row[field.name];
  return (row.custom_fields as Record<string, unknown> | undefined)?.[
    field.name.slice('cf_'.length)
  ];
}

/** What a field of the kind `object` links to. */
export function referencesOf(field: Field, row: Row): Reference[] {
  const [value, target = ''] = [rawValue(field, row), field.targets?.[0]];
  if (field.columns) {
    const [type, id] = field.columns.map((column) => row[column]);
    if (!type || !id) return [];
    const object = (value ?? undefined) as Named | undefined;
    return [{ type: keyOfContentType(type), id: String(id), object, hidden: value === null }];
  }
  const id = row[`${field.name}_id`];
  if (field.role === 'link' && id && !value)
    return [{ type: target, id: String(id), hidden: true }];
  return ([value ?? []].flat() as (Named | number)[]).map((object) =>
    typeof object === 'object'
      ? { type: typeNamed(object.__typename)?.key ?? target, id: object.id, object }
      : { type: target, id: String(object) },
  );
}

/** A value that is no link, as plain items: none, one, or those of a list. */
export function itemsOf(field: Field, row: Row): unknown[] {
  const value = rawValue(field, row);
  if (value === null || value === undefined || value === '') return [];
  if (field.kind === 'json')
    return Object.keys(value).length === 0 && typeof value === 'object' ? [] : [value];
  return [value].flat().map((item: unknown) => {
    if (field.kind === 'object_type') return keyOfContentType(item);
    if (field.kind === 'ranges') {
      const [first = 0, beyond = 0] = String(item).match(/\d+/g)!.map(Number);
      return beyond - 1 > first ? `${first}-${beyond - 1}` : String(first);
    }
    return field.selection ? (item as Record<string, unknown>)[field.selection] : item;
  });
}

export function isEmpty(field: Field, row: Row): boolean {
  return (field.kind === 'object' ? referencesOf(field, row) : itemsOf(field, row)).length === 0;
}
