import {
  findModel,
  type GenericField,
  genericColumns,
  idKind,
  InvalidValue,
  isObject,
  type LinkField,
  type ManyField,
  type Model,
  modelOf,
  quoted,
} from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { idList, tableOf } from '../runtime/sql.ts';
import { type Batch, groupBy, type Item } from './batch.ts';
import { describeBy, type Description, findMatches } from './match.ts';
import { checking, REQUIRED } from './parse.ts';
import { differs, sameValue } from './state.ts';

/** An object that an item names, and where its ID goes once it is known. */
interface Reference {
  readonly item: Item;
  readonly field: string;
  readonly target: Model;
  readonly given: unknown;
  readonly settle: (id: number) => void;
}

function linkReferences(item: Item, name: string, field: LinkField): Reference[] {
  const column = `${name}_id`;
  const [byName, byColumn] = [item.input[name], item.input[column]];
  if (byName !== undefined && byColumn !== undefined)
    throw new InvalidValue(`Give ${name} or ${column}, not both.`);
  const given = byName === undefined ? byColumn : byName;
  const settle = (id: number | null): void => void (item.values[column] = id);
  if (given === undefined) return [];
  if (given !== null && given !== '')
    return [{ item, field: name, target: modelOf(field.to), given, settle }];
  if (field.required) throw new InvalidValue(REQUIRED);
  settle(null);
  return [];
}

function manyReferences(item: Item, name: string, field: ManyField): Reference[] {
  const list = item.input[name];
  if (list === undefined) return [];
  if (!Array.isArray(list)) throw new InvalidValue(`Expected a list, got ${quoted(list)}.`);
  if (field.required && list.length === 0) throw new InvalidValue(REQUIRED);
  const ids: number[] = (item.values[name] = []);
  const target = modelOf(field.to);
  const settle = (id: number): void => void ids.push(id);
  return list.map((given: unknown) => ({ item, field: name, target, given, settle }));
}

/** Beside its type, a link to any type may be given under its own name, as a plain link is. */
function genericReferences(item: Item, name: string, field: GenericField<object>): Reference[] {
  const [type, id] = genericColumns(name, field);
  const given = item.input[name];
  if (given === undefined || item.refused.has(type)) return [];
  if (given === null) {
    Object.assign(item.values, { [type]: null, [id]: null });
    return [];
  }
  const target = findModel(String(item.values[type]));
  if (!target) throw new InvalidValue(`Give ${type} too.`);
  return [{ item, field: name, target, given, settle: (found) => void (item.values[id] = found) }];
}

function referencesOf(batch: Batch): Reference[] {
  const { model } = batch;
  const tags = model.features.has('tags') ? model.fields.get('tags') : undefined;
  const tagging = tags ? ['add_tags', 'remove_tags'].map((name) => [name, tags] as const) : [];
  const references: Reference[][] = [];
  for (const [name, field] of [...model.fields, ...tagging]) {
    if (field.role !== 'link' && field.role !== 'many' && field.role !== 'generic') continue;
    const column = `${name}_id`;
    for (const item of batch.items) {
      if (!(name in item.input || column in item.input) || item.refused.has(name)) continue;
      checking(batch, item, name, () => {
        if (field.role === 'link') references.push(linkReferences(item, name, field));
        else if (field.role === 'many') references.push(manyReferences(item, name, field));
        else references.push(genericReferences(item, name, field));
      });
    }
  }
  return references.flat();
}

function idOf({ given, target }: Reference): number {
  if (typeof given === 'number' || (typeof given === 'string' && /^\d+$/.test(given)))
    return idKind.parse(given);
  const example = `{"${target.handle ?? 'id'}": …}`;
  throw new InvalidValue(
    `Give the ${target.name} by its ID or by attributes such as ${example}, not as ${quoted(given)}.`,
  );
}

/** Turns every reference into an ID. Attributes find only what the caller may view. */
export async function resolveReferences(batch: Batch): Promise<void> {
  const descriptions = new Map<string, Description>();
  const waiting: [Reference, Description][] = [];
  for (const reference of referencesOf(batch)) {
    const { item, field, target, given, settle } = reference;
    checking(batch, item, field, () => {
      if (!isObject(given)) return settle(idOf(reference));
      if (Object.keys(given).join() === 'id')
        return settle(idOf({ ...reference, given: given.id }));
      const key = target.key + JSON.stringify(given);
      if (!descriptions.has(key)) descriptions.set(key, describeBy(target, given));
      waiting.push([reference, descriptions.get(key)!]);
    });
  }
  const matches = await findMatches(batch.context, descriptions.values());
  for (const [{ item, field, target, given, settle }, description] of waiting) {
    const ids = matches.get(description) ?? [];
    const several = `Several ${target.plural} match ${quoted(given)}, with the IDs ${ids.join(', ')}.`;
    if (ids.length === 1) settle(ids[0]!);
    else if (ids.length > 1) batch.refuse(item, field, several);
    else batch.refuse(item, field, `No ${target.name} matches ${quoted(given)}.`);
  }
}

interface NewLink {
  readonly item: Item;
  readonly field: string;
  readonly target: Model;
  readonly id: number;
}

function newGenericLink(
  batch: Batch,
  item: Item,
  name: string,
  field: GenericField<object>,
): NewLink[] {
  const { row, before, refused } = item;
  const [typeColumn, idColumn] = genericColumns(name, field);
  if ([name, typeColumn, idColumn].some((key) => refused.has(key))) return [];
  if (before && !differs(batch.model, before, row, [name])) return [];
  const [target, id] = [findModel(String(row[typeColumn])), row[idColumn] as number | null];
  if (target && id !== null)
    return field.onDelete === 'keep' ? [] : [{ item, field: name, target, id }];
  // Emptying one half of a stored link empties the link.
  const emptied = before && [typeColumn, idColumn].some((key) => item.values[key] === null);
  const halfGiven = [typeColumn, idColumn].some((key) => (item.values[key] ?? null) !== null);
  if (emptied && !halfGiven) Object.assign(row, { [typeColumn]: null, [idColumn]: null });
  else if (target) batch.refuse(item, idColumn, `Give the ID of the ${target.name} too.`);
  else if (id !== null) batch.refuse(item, typeColumn, `Give the type that ${idColumn} is of.`);
  return [];
}

const NONE: readonly number[] = [];

function newLinks(batch: Batch): NewLink[] {
  return [...batch.model.fields].flatMap(([name, field]) => {
    if (field.role === 'generic')
      return batch.items.flatMap((item) => newGenericLink(batch, item, name, field));
    if (field.role !== 'link' && field.role !== 'many') return [];
    const [key, target] = [field.role === 'link' ? `${name}_id` : name, modelOf(field.to)];
    const linked = batch.items.filter(
      ({ row, before }) => row[key] && !sameValue(row[key], before?.[key] ?? NONE),
    );
    return linked.flatMap((item) => {
      const held = new Set([item.before?.[key]].flat());
      const ids = [item.row[key] as number[]].flat().filter((id) => !held.has(id));
      return ids.map((id) => ({ item, field: name, target, id }));
    });
  });
}

/** Checks that newly linked objects exist, and keeps them from being deleted until the commit. */
export async function holdTargets(batch: Batch): Promise<void> {
  const groups = [...groupBy(newLinks(batch), ({ target }) => target)];
  if (groups.length === 0 || batch.skips('links')) return;
  const lists = groups.map(([target, links], place) => {
    const ids = idList([...new Set(links.map(({ id }) => id))]);
    return sql`to_json(array(select id from ${tableOf(target)} where id = any(${ids})
      order by id for key share)) as ${sql.raw(`"${place}"`)}`;
  });
  const [found] = await batch.context.db.rows<Record<number, number[]>>(
    sql`select ${sql.join(lists, sql`, `)}`,
    { prepare: true },
  );
  groups.forEach(([target, links], place) => {
    const own = target === batch.model ? batch.items.map(({ id }) => id) : [];
    const existing = new Set([...found![place]!, ...own]);
    for (const { item, field, id } of links.filter((link) => !existing.has(link.id))) {
      const message = `There is no ${target.name} with the ID ${id}.`;
      const generic = batch.model.fields.get(field);
      batch.refuse(item, field, message);
      if (generic?.role === 'generic')
        batch.refuse(item, genericColumns(field, generic)[1], message);
    }
  });
}
