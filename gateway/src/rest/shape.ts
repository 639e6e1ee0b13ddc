import type { Shape } from '@plinth/kit';
import {
  type ComputedField,
  columnsBehind,
  type Kind,
  type Model,
  modelOf,
  modelsIn,
  objectTypesOf,
  type Targets,
} from '@plinth/schema';

type Data = Record<string, unknown>;

export type { Shape };

/** What to ask GraphQL for one key of an answer, and how to read it. */
interface Part {
  readonly selection: string;
  read(data: Data, origin: string): unknown;
}

/** How deep brief forms may hold each other. */
const MAX_NESTING = 4;

/** Where a shape stands. Members of a union prefix their keys, since their types may differ. */
interface Place {
  readonly depth: number;
  readonly prefix: string;
  readonly plain?: readonly string[];
}

const TOP: Place = { depth: 0, prefix: '' };

function ask(
  { prefix }: Place,
  name: string,
  selection = '',
  convert?: (value: never, origin: string) => unknown,
): Part {
  const key = prefix + name;
  return {
    selection: `${prefix ? `${key}: ` : ''}${name}${selection}`,
    read: convert
      ? (data, origin) => (data[key] === null ? null : convert(data[key] as never, origin))
      : (data) => data[key],
  };
}

function each<T>(many: boolean, convert: (value: T, origin: string) => unknown) {
  if (!many) return convert;
  return (values: T[], origin: string) => values.map((value) => convert(value, origin));
}

function valuePart(model: Model, name: string, kind: Kind, place: Place): Part {
  const { choices, scalar, item } = kind;
  const plain = model.rest?.plain?.includes(name) || place.plain?.includes(name);
  if (model.rest?.asText?.includes(name))
    return ask(place, name, '', (value: number) => (value % 1 ? String(value) : value.toFixed(1)));
  if (model.graphql.scalars?.[name]?.endsWith('Type')) {
    if (!plain) return ask(place, name, '{value label}');
    return ask(place, name, '{value}', ({ value }: Data) => value);
  }
  if (objectTypesOf(kind))
    return ask(
      place,
      name,
      '{key}',
      each(!!item, ({ key }: Data) => key),
    );
  if (kind.name === 'image') return ask(place, name, '{url}', ({ url }: Data) => url);
  if (kind.name === 'ranges') {
    return ask(
      place,
      name,
      '',
      each(true, (range: string) => {
        const [first = 0, end = 0] = range.slice(1, -1).split(',').map(Number);
        return [first, end - 1];
      }),
    );
  }
  if (choices && !plain) {
    return ask(place, name, '', (value: string) =>
      value === '' ? null : { value, label: choices.find(value)?.label ?? String(value) },
    );
  }
  if (scalar === 'Decimal' || scalar === 'ID') return ask(place, name, '', each(!!item, Number));
  if (scalar === 'DateTime' && !item)
    return ask(place, name, '', (time: string) => `${time.slice(0, -'+00:00'.length)}Z`);
  return ask(place, name);
}

function nestedShape(model: Model, name: string, target: Model, { depth }: Place): Shape {
  const own = model.rest?.nested?.[name];
  const place = { depth: depth + 1, prefix: '', plain: model.rest?.plainWithin?.[name] };
  const names = own ? ['id', 'url', 'display', ...own] : briefNamesAt(target, place);
  // NetBox gives the page's address with some links and not with others.
  return shapeOf(target, [...names, 'display_url'], place);
}

function objectsPart(place: Place, name: string, shape: Shape, many = false): Part {
  return ask(
    place,
    name,
    shape.selection,
    each(many, (data: Data, origin) => shape.present(data, origin)),
  );
}

/** A link to a hidden object shows its ID and nothing else. */
function orId(place: Place, object: Part, column: string): Part {
  const id = ask({ ...place, prefix: `${place.prefix}_` }, column, '', (value: string) => ({
    id: Number(value),
  }));
  return {
    selection: `${object.selection} ${id.selection}`,
    read: (data, origin) => object.read(data, origin) ?? id.read(data, origin),
  };
}

function relationPart(model: Model, name: string, place: Place): Part {
  const { target, many } = model.relations.get(name)!;
  const stored = model.fields.get(name)?.role === 'link';
  const { handle } = target;
  if (handle && model.rest?.byHandle?.includes(name))
    return ask(
      place,
      name,
      `{${handle}}`,
      each(many, (data: Data) => data[handle]),
    );
  if (model.rest?.plain?.includes(name)) {
    if (stored) return ask(place, `${name}_id`, '', Number);
    return ask(
      place,
      name,
      '{id}',
      each(many, ({ id }: Data) => Number(id)),
    );
  }
  const objects = objectsPart(place, name, nestedShape(model, name, target, place), many);
  return stored ? orId(place, objects, `${name}_id`) : objects;
}

function withAdded(model: Model, name: string, place: Place): Part {
  const own = relationPart(model, name, place);
  const added = Object.entries(model.rest?.addedWithin?.[name] ?? {}).map(([key, link]) => ({
    key,
    ...relationPart(model, link, place),
  }));
  if (added.length === 0) return own;
  return {
    selection: [own, ...added].map(({ selection }) => selection).join(' '),
    read(data, origin) {
      const object = own.read(data, origin);
      const more = added.map((part) => [part.key, part.read(data, origin)] as const);
      return object && { ...object, ...Object.fromEntries(more) };
    },
  };
}

function computedPart(
  model: Model,
  name: string,
  { result, restFrom = name }: ComputedField,
  place: Place,
): Part {
  if (!('objects' in result)) return valuePart(model, restFrom, result.kind, place);
  const { objects, many } = result;
  if (typeof objects === 'string')
    return objectsPart(place, name, nestedShape(model, name, modelOf(objects), place), many);
  const withType = model.rest?.withType?.includes(name);
  return objectsPart(place, name, unionAt(objects, place.depth + 1, withType), many);
}

function nullIfEmpty(list: Part): Part {
  return {
    selection: list.selection,
    read(data, origin) {
      const items = list.read(data, origin) as unknown[];
      return items.length > 0 ? items : null;
    },
  };
}

function addressPart(path: string, place: Place): Part {
  const key = `${place.prefix}id`;
  return { selection: '', read: (data, origin) => `${origin}${path}${data[key] as string}/` };
}

function partOf(model: Model, name: string, place: Place): Part | undefined {
  const field = model.fields.get(name);
  if (field?.hidden) return undefined;
  switch (field?.role) {
    case 'value':
      return valuePart(model, name, field.kind, place);
    case 'tally':
      return ask(place, name, '', Number);
    case 'computed':
      if (field.writeOnly) return undefined;
      if (field.restNullIfEmpty) return nullIfEmpty(computedPart(model, name, field, place));
      return computedPart(model, name, field, place);
    case 'generic': {
      const object = objectsPart(place, name, unionAt(field.to, place.depth + 1));
      return field.onDelete === 'keep'
        ? object
        : orId(place, object, columnsBehind(model, name)[1]!);
    }
  }
  if (model.relations.has(name)) return withAdded(model, name, place);
  const path = name === 'url' ? model.rest?.path : name === 'display_url' && model.consolePath;
  return path ? addressPart(path, place) : undefined;
}

/** REST's name for a field. */
export function restName(model: Model, name: string): string {
  return model.rest?.rename?.[name] ?? name;
}

/** The form that holds the fields with these names, as the declaration spells them. */
export function shapeOf(model: Model, names: readonly string[], place = TOP): Shape {
  const parts = [...new Set(names)].flatMap((name) => {
    const part = partOf(model, name, place);
    return part ? [{ key: restName(model, name), ...part }] : [];
  });
  const selections = new Set([ask(place, 'id'), ...parts].map(({ selection }) => selection));
  const blank = Object.fromEntries(parts.map(({ key }) => [key, null]));
  return {
    selection: `{${[...selections].join(' ')}}`,
    present(data, origin) {
      const answer: Data = { ...blank };
      for (const part of parts) answer[part.key] = part.read(data, origin);
      return answer;
    },
  };
}

export function briefNames(model: Model): string[] {
  return ['id', 'url', 'display', ...(model.brief ?? [])];
}

/** The fields of a type's whole answer. */
export function fullNames(model: Model): string[] {
  const shown = [...model.fields].filter(([, field]) => field.rest !== false && !field.hidden);
  const addresses = model.consolePath ? ['url', 'display_url'] : ['url'];
  const names = [
    'id',
    ...addresses,
    ...shown.map(([name]) => name),
    ...(model.rest?.include ?? []),
  ];
  return [...new Set(names)];
}

function briefNamesAt(model: Model, { depth }: Place): string[] {
  return depth < MAX_NESTING ? briefNames(model) : ['id', 'url', 'display'];
}

function briefAt(model: Model, place: Place): Shape {
  return shapeOf(model, briefNamesAt(model, place), place);
}

function unionAt(targets: Targets, depth: number, withType = false): Shape {
  const members = new Map(
    modelsIn(targets)
      .filter((model) => !model.internal)
      .map((model, index) => {
        // Any type's brief form may hold a link to any type again; the inner one stays short.
        const place = { depth: Array.isArray(targets) ? depth : depth + 1, prefix: `t${index}_` };
        return [model.graphql.type, { key: model.key, ...briefAt(model, place) }];
      }),
  );
  const fragments = [...members].map(([type, { selection }]) => `...on ${type}${selection}`);
  return {
    selection: `{__typename ${fragments.join(' ')}}`,
    present(data, origin) {
      const member = members.get(data.__typename as string)!;
      const object = member.present(data, origin);
      return withType ? { object_type: member.key, object_id: object.id, object } : object;
    },
  };
}

function remembered<K extends object | string>(make: (key: K) => Shape): (key: K) => Shape {
  const shapes = new Map<K, Shape>();
  return (key) => shapes.get(key) ?? shapes.set(key, make(key)).get(key)!;
}

export const fullShape: (model: Model) => Shape = remembered((model) =>
  shapeOf(model, fullNames(model)),
);

export const briefShape: (model: Model) => Shape = remembered((model) => briefAt(model, TOP));

/** The brief form of an object of any of these types, for a field whose type is a union. */
export const unionShape: (targets: Targets) => Shape = remembered((targets) => unionAt(targets, 1));
