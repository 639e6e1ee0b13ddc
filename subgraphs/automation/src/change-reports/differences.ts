import {
  type Change,
  type Context,
  displaysOf,
  groupBy,
  maskedChange,
  rowsById,
  sameValue,
  stateKeys,
} from '@plinth/kit';
import {
  type AnyRow,
  findModel,
  genericColumns,
  type JsonObject,
  type Model,
  modelOf,
} from '@plinth/schema';
import type { FieldDifference, ObjectDifference } from './types.ts';

export const CUSTOM_VALUES = 'custom_field_data';

/** The keys of a row that people set or see: no timestamp, and no link to a cache such as a path. */
export function recordedKeys(model: Model): string[] {
  return stateKeys(model).filter((key) => {
    const field = model.fields.get(model.columns.get(key)?.field ?? key)!;
    const cache = field.role === 'link' && modelOf(field.to).internal;
    return !cache && !field.hidden && field.role !== 'computed' && key !== 'created';
  });
}

class Link {
  constructor(
    readonly model: Model,
    readonly id: number,
  ) {}
}

function valuesOf(model: Model, keys: readonly string[], row?: AnyRow): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const key of row ? keys : []) {
    const name = model.columns.get(key)?.field ?? key;
    const [field, value] = [model.fields.get(name)!, row![key]];
    if (value === null || value === undefined) continue;
    if (key === CUSTOM_VALUES)
      for (const [custom, held] of Object.entries(value as JsonObject))
        values.set(`cf_${custom}`, held);
    else if (field.role === 'link') values.set(name, new Link(modelOf(field.to), value as number));
    else if (field.role === 'many')
      values.set(
        name,
        (value as number[]).map((id) => new Link(modelOf(field.to), id)),
      );
    else values.set(name, value);
  }
  for (const [name, field] of model.fields) {
    if (field.role !== 'generic') continue;
    const [type, id] = genericColumns(name, field);
    const target = findModel(String(values.get(type)));
    if (target && values.has(id)) values.set(name, new Link(target, values.get(id) as number));
    values.delete(id);
  }
  return values;
}

const isBlank = (value: unknown): boolean =>
  value === null || value === '' || value === false || sameValue(value, []);

/** Of an object that comes or goes, only the fields that hold something. */
function fieldsOf({ model, before, after }: Change, keys: readonly string[]): FieldDifference[] {
  const [earlier, later] = maskedChange(model, before, after);
  const [old, now] = [valuesOf(model, keys, earlier), valuesOf(model, keys, later)];
  return [...new Set([...now.keys(), ...old.keys()])].flatMap((name) => {
    const pair = [old.get(name) ?? null, now.get(name) ?? null];
    if (sameValue(pair[0], pair[1]) || (!(before && after) && pair.every(isBlank))) return [];
    return { name, before: pair[0], after: pair[1] };
  });
}

async function linkNames(context: Context, links: readonly Link[]): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  for (const [model, group] of groupBy(links, (link) => link.model)) {
    const rows = [
      ...(
        await rowsById(
          context,
          model,
          group.map(({ id }) => id),
        )
      ).values(),
    ];
    const displays = await displaysOf(context, model, rows);
    rows.forEach(({ id }, at) => names.set(`${model.key} ${id}`, displays[at]!));
  }
  return names;
}

/** Spells changes out field by field. Each needs a `display` that the caller may know. */
export async function differencesOf(
  context: Context,
  changes: readonly Change[],
): Promise<ObjectDifference[]> {
  const models = new Set(changes.map(({ model }) => model));
  const keys = new Map([...models].map((model) => [model, recordedKeys(model)]));
  const fields = changes.map((change) => fieldsOf(change, keys.get(change.model)!));
  const values = fields.flat().flatMap(({ before, after }) => [before, after].flat());
  const names = await linkNames(
    context,
    values.filter((value) => value instanceof Link),
  );
  for (const { model, id, display } of changes) names.set(`${model.key} ${id}`, display!);
  const spelt = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(spelt);
    if (!(value instanceof Link)) return value;
    return names.get(`${value.model.key} ${value.id}`) ?? `#${value.id}`;
  };
  return changes.map(({ action, model, id, display }, at) => ({
    action,
    object_type: model.key,
    object_id: id,
    display: display!,
    fields: fields[at]!.map(({ name, before, after }) => ({
      name,
      before: spelt(before),
      after: spelt(after),
    })),
  }));
}
