import type { ObjectRef } from '@plinth/kit';
import {
  type AnyRow,
  type GenericField,
  genericColumns,
  InvalidValue,
  type JsonObject,
  type Model,
  modelOf,
  objectTypeKind,
  type Targets,
} from '@plinth/schema';
import type { CustomField } from '../custom-fields/definitions.ts';
import { isMapping } from '../files/yaml.ts';
import { isBlank, itemsOf, structured, written } from './cells.ts';
import type { Column } from './columns.ts';
import type { Fields, Link } from './entry.ts';
import { type Part, type Reference, referenceTo } from './references.ts';

/** The values that a record has for one field. */
export type Cells = readonly (readonly [Column, unknown])[];

const partsOf = (cells: Cells): Part[] => cells.map(([{ path }, value]) => [path, value]);

/** A blank name empties the link, whatever the columns that would narrow it down say. */
function single(target: Model, cells: Cells): Reference[] {
  const bare = cells.find(([{ path }]) => path.length === 0);
  const others = cells.filter(
    ([{ path }, value]) => !target.relations.has(path[0] ?? '') && !isBlank(value),
  );
  if (bare && others.length === 0) return [];
  const reference = referenceTo(target, partsOf(cells));
  return reference ? [reference] : [];
}

function several(target: Model, cells: Cells): Reference[] {
  return cells.flatMap(([{ path }, list]) =>
    itemsOf(list).flatMap((item) => referenceTo(target, [[path, item]]) ?? []),
  );
}

/** An object of one of several types: `object_type`, and `object_id` or attributes. */
function typed(targets: Targets, given: readonly Part[], implied?: Model): Reference | undefined {
  const parts = given.flatMap(([path, value]): Part[] => {
    const whole = structured(value);
    if (path.length > 0 || !isMapping(whole)) return [[path, value]];
    return Object.entries(whole).map(([key, item]) => [key.split('.'), item]);
  });
  const filled = parts.filter(([, value]) => !isBlank(value));
  const type = filled.find(([[key]]) => key === 'object_type')?.[1];
  const id = filled.find(([[key]]) => key === 'object_id' || key === 'id')?.[1];
  const rest = id ? [[['id'], id] as Part] : filled.filter(([[key]]) => key !== 'object_type');
  if (rest.length === 0) return undefined;
  const target = type ? modelOf(objectTypeKind(targets).parse(written(type))) : implied;
  if (!target) throw new InvalidValue('Give its type too, such as object_type: dcim.interface.');
  return referenceTo(target, rest);
}

function anyType(name: string, field: GenericField<object>, cells: Cells, stored?: AnyRow): Link {
  const [typeColumn, idColumn] = genericColumns(name, field);
  const filled = cells.filter(([, value]) => !isBlank(value));
  const [first, ...others] = filled.flatMap(([{ types }]) => (types ? [types] : []));
  const implied = first?.find((type) => others.every((types) => types.includes(type)));
  if (first && !implied)
    throw new InvalidValue(
      `Give only one of ${filled.map(([{ heading }]) => heading).join(', ')}.`,
    );
  const held = stored?.[typeColumn] as string | null | undefined;
  const reference = typed(field.to, partsOf(cells), implied ?? (held ? modelOf(held) : undefined));
  if (!reference && filled.some(([{ path }]) => path[0] === 'object_type'))
    throw new InvalidValue(`Give ${name} or ${idColumn} too.`);
  const type = reference?.target.key ?? null;
  return {
    field: name,
    references: reference ? [reference] : [],
    current: held === type ? ([stored![idColumn] ?? []].flat() as number[]) : undefined,
    put: (input, [id = null]) => void Object.assign(input, { [typeColumn]: type, [idColumn]: id }),
  };
}

function objectList(name: string, targets: Targets, cells: Cells, stored?: AnyRow): Link {
  const whole = cells.find(([{ path }, value]) => path.length === 0 && !isBlank(value));
  const items = whole ? itemsOf(whole[1]).map((item): Part[] => [[[], item]]) : [partsOf(cells)];
  const references = items.flatMap((parts) => typed(targets, parts) ?? []);
  const held = stored?.[name] as ObjectRef[] | undefined;
  const alike = held?.every(({ type }) => type === references[0]?.target.key);
  return {
    field: name,
    references,
    current: alike ? held!.map(({ id }) => id) : undefined,
    put(input, ids) {
      input[name] = ids.map((id, at) => ({
        object_type: references[at]!.target.key,
        object_id: id,
      }));
    },
  };
}

export function customValuesIn(input: Fields): Fields {
  return (input.custom_fields ??= {}) as Fields;
}

export function customLink(custom: CustomField, cells: Cells, stored?: AnyRow): Link {
  const [target, many] = [modelOf(custom.related_object_type!), custom.type === 'multiobject'];
  const held = (stored?.custom_field_data as JsonObject | undefined)?.[custom.name];
  return {
    field: `cf_${custom.name}`,
    references: many ? several(target, cells) : single(target, cells),
    current: stored && ([held ?? []].flat() as number[]),
    put(input, ids) {
      customValuesIn(input)[custom.name] = many && ids.length > 0 ? ids : (ids[0] ?? null);
    },
  };
}

/** Nothing for a field that holds no objects. Throws `InvalidValue`. */
export function linkOf(
  model: Model,
  name: string,
  cells: Cells,
  stored?: AnyRow,
): Link | undefined {
  const field = model.fields.get(name);
  if (field?.role === 'generic') return anyType(name, field, cells, stored);
  if (field?.role === 'computed' && 'objects' in field.result) {
    const { objects } = field.result;
    return objectList(name, typeof objects === 'string' ? [objects] : objects, cells, stored);
  }
  if (field?.role === 'many') {
    const [references, current] = [several(modelOf(field.to), cells), stored?.[name] as number[]];
    return { field: name, references, current, put: (input, ids) => void (input[name] = ids) };
  }
  if (field?.role !== 'link') return undefined;
  return {
    field: name,
    references: single(modelOf(field.to), cells),
    current: stored && ([stored[`${name}_id`] ?? []].flat() as number[]),
    put: (input, [id = null]) => void (input[name] = id),
  };
}
