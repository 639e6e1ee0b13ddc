import {
  type Context,
  namesFor,
  type ObjectRef,
  providerOf,
  relatedRows,
  rowsById,
  valueOf,
} from '@plinth/kit';
import {
  type AnyRow,
  columnsBehind,
  findModel,
  findRelation,
  type Kind,
  linkColumn,
  type Model,
  type Relation,
} from '@plinth/schema';
import { customFieldsOf, valuesOf } from '../../custom-fields/definitions.ts';
import { MARK, marked } from '../protocol.ts';

/** Stands for an object inside a value. */
export class Reference implements ObjectRef {
  constructor(
    readonly type: string,
    readonly id: number,
  ) {}
}

const ALIASES: ReadonlyMap<string, string> = new Map([
  ['pk', 'id'],
  ['get_config_context()', 'config_context'],
]);

function reference(type: unknown, id: unknown): Reference | null {
  const model = findModel(String(type));
  return model && !model.internal && typeof id === 'number' ? new Reference(model.key, id) : null;
}

/** Python prints a time as `2030-01-31 12:00:00+00:00`. */
const moment = (text: string): string =>
  marked(text.replace('T', ' ').replace('Z', '+00:00'), 'moment');

function presented(kind: Kind | undefined, value: unknown): unknown {
  if (typeof value !== 'string') return value ?? null;
  if (kind?.family === 'network') return marked(value, 'network');
  return kind?.family === 'date' || kind?.family === 'datetime' ? moment(value) : value;
}

/** A to-many or to-one link that templates may follow. Django's default names end in `_set`. */
export function relationOf(model: Model, name: string): Relation | undefined {
  const relation = findRelation(model, name) ?? findRelation(model, name.replace(/_set$/, 's'));
  return relation && !relation.target.internal && !model.fields.get(relation.name)?.hidden
    ? relation
    : undefined;
}

async function customValues(
  context: Context,
  model: Model,
  rows: readonly AnyRow[],
): Promise<unknown[]> {
  const fields = await customFieldsOf(context, model);
  return rows.map((row) => {
    const entries = fields.map(({ name, type, related_object_type: target }): [string, unknown] => {
      const value = Object.hasOwn(valuesOf(row), name) ? valuesOf(row)[name] : null;
      if (!target)
        return [name, type.startsWith('date') && typeof value === 'string' ? moment(value) : value];
      return [
        name,
        Array.isArray(value) ? value.map((id) => reference(target, id)) : reference(target, value),
      ];
    });
    return Object.fromEntries(entries);
  });
}

/** The columns to select, and how to get one value for each row from them. */
type Reader = readonly [
  select: readonly string[],
  read: (rows: AnyRow[]) => Promise<readonly unknown[]> | unknown[],
];

function linkReader(context: Context, relation: Relation): Reader {
  const { many, target } = relation;
  if (many) return [[], (rows) => rows.map(() => MARK.relation)];
  const column = linkColumn(relation);
  if (column) return [[column], (rows) => rows.map((row) => reference(target.key, row[column]))];
  return [
    [],
    async (rows) => {
      const found = await relatedRows(
        context,
        relation,
        rows.map(({ id }) => id),
        { select: [], ordering: [], limit: 1 },
      );
      return rows.map(({ id }) => reference(target.key, found.get(id)?.[0]?.id));
    },
  ];
}

function fieldReader(context: Context, model: Model, name: string): Reader | undefined {
  const field = model.fields.get(name) ?? model.columns.get(name);
  if (!field || field.hidden || field.confidential || ('writeOnly' in field && field.writeOnly))
    return undefined;
  if (field.role === 'generic') {
    const [type = '', id = ''] = columnsBehind(model, name);
    return [[type, id], (rows) => rows.map((row) => reference(row[type], row[id]))];
  }
  const result = field.role === 'computed' ? field.result : field;
  const present = (value: unknown): unknown => {
    if (!('objects' in result)) return presented('kind' in result ? result.kind : undefined, value);
    const one = (item: ObjectRef | null): Reference | null => reference(item?.type, item?.id);
    return Array.isArray(value) ? value.map(one) : one(value as ObjectRef | null);
  };
  const provider = providerOf(context.runtime, model, name);
  if (provider)
    return [
      provider.uses.flatMap((used) => namesFor(model, used)),
      async (rows) => (await provider.load(rows, context, model)).map(present),
    ];
  if (field.role === 'computed' && !field.sql && !field.derivation) return undefined;
  return [
    namesFor(model, name),
    async (rows) =>
      (await Promise.all(rows.map((row) => valueOf(context, model, name, row)))).map(present),
  ];
}

function readerOf(context: Context, model: Model, name: string): Reader | undefined {
  if (name === 'cf' && model.features.has('custom_fields'))
    return [['custom_field_data'], (rows) => customValues(context, model, rows)];
  if (name === 'get_absolute_url()' && model.consolePath)
    return [[], (rows) => rows.map(({ id }) => `${model.consolePath}${id}/`)];
  const [, chosen = '', part] = /^get_(\w+)_(display|color)\(\)$/.exec(name) ?? [];
  const choices = model.columns.get(chosen)?.kind.choices;
  if (choices) {
    const shown = (value: unknown): unknown => {
      const choice = choices.find(value as string);
      return part === 'color' ? (choice?.color ?? null) : (choice?.label ?? value);
    };
    return [[chosen], (rows) => rows.map((row) => shown(row[chosen]))];
  }
  const relation = relationOf(model, name);
  return relation ? linkReader(context, relation) : fieldReader(context, model, name);
}

/**
 * An attribute of many objects, by ID, under the name that NetBox's models give it; a method's name
 * ends in `()`. Objects that the caller may not view are left out, as are all for an unknown name.
 */
export async function attributeOf(
  context: Context,
  model: Model,
  ids: readonly number[],
  asked: string,
): Promise<Map<number, unknown>> {
  const name = ALIASES.get(asked) ?? asked;
  if (name === 'id') return new Map(ids.map((id) => [id, id]));
  const reader = readerOf(context, model, name);
  if (!reader) return new Map();
  const rows = [...(await rowsById(context, model, ids, { select: reader[0] })).values()];
  const values = rows.length > 0 ? await reader[1](rows) : [];
  return new Map(rows.map(({ id }, place) => [id, values[place]]));
}
