import type { AnyRow, Model } from '@plinth/schema';
import { credentialColumns, unmasked } from '../access/credentials.ts';
import { outsideConstraints, refusal } from '../access/grants.ts';
import { permitted } from '../access/permitted.ts';
import { ALWAYS } from '../filter/tree.ts';
import { rowsById } from '../read/rows.ts';
import { notFound, PlinthError } from '../runtime/errors.ts';
import type { Batch, Item } from './batch.ts';
import { ascending, loadManyLinks, storedManyLinks } from './many-links.ts';

const defaults = new WeakMap<Model, AnyRow>();

/** A row that holds the type's defaults, and no ID. */
export function newRow(model: Model): AnyRow {
  let row = defaults.get(model);
  if (!row) {
    const values = [...model.columns.values()].map(({ name, default: initial = null }) => [
      name,
      initial,
    ]);
    const lists = storedManyLinks(model).map(({ name }) => [name, []]);
    row = { ...Object.fromEntries([...values, ...lists]), id: undefined } as AnyRow;
    defaults.set(model, row);
  }
  return copyOf(row);
}

function cloned(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(cloned);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, cloned(item)]));
}

/** A copy whose lists and JSON a hook may change in place. `structuredClone` takes far longer. */
export function copyOf(stored: AnyRow): AnyRow {
  const row = { ...stored };
  for (const key in row) if (row[key] && typeof row[key] === 'object') row[key] = cloned(row[key]);
  return row;
}

/** Locks and loads the objects that the items name, where the caller may do the action to them. */
export async function loadStored(batch: Batch, action: 'change' | 'delete'): Promise<void> {
  const { context, model, options } = batch;
  const named = batch.items.filter(({ id }) => id !== undefined);
  const lock = action === 'delete' ? 'update' : 'no key update';
  const ids = named.map(({ id }) => id);
  // A deletion loads whole rows as it follows their cascades.
  const select =
    action === 'delete' ? ['last_updated'].filter((name) => model.columns.has(name)) : undefined;
  const stored = await rowsById(context, model, ids, { action, lock, select });
  const missing = new Set(named.filter(({ id }) => !stored.has(id!)));
  for (const { id } of options.skipMissing ? [] : missing) {
    const visible = await rowsById(context, model, [id], { select: [] });
    if (visible.size === 0) throw notFound(model, id!);
    throw outsideConstraints(model, action, id!);
  }
  batch.items = batch.items.filter((item) => !missing.has(item));
  if (!select) await loadManyLinks(context, model, [...stored.values()]);
  const { ifUnchangedSince: read } = options;
  for (const item of named) {
    item.before = stored.get(item.id!);
    const updated = item.before?.last_updated as string | null | undefined;
    if (read && updated && updated !== read) {
      const message = `The ${model.name} was changed at ${updated}, after you read it. Read it again.`;
      throw new PlinthError('STALE', message, { last_updated: updated });
    }
  }
}

function applyTagging(batch: Batch, item: Item, add?: number[], remove?: number[]): void {
  const refuse = (field: string, message: string): void => batch.refuse(item, field, message);
  if (item.values.tags) return refuse('tags', 'Give tags, or add_tags and remove_tags; not both.');
  if (remove?.length && !item.before) return refuse('remove_tags', 'A new object has no tags.');
  if (remove?.some((id) => add?.includes(id)))
    return refuse('remove_tags', 'A tag cannot be both added and removed.');
  const tags = [...(item.row.tags as number[]), ...(add ?? [])];
  item.row.tags = tags.filter((id) => !remove?.includes(id));
}

/** NetBox stores "no choice" as null or as empty text. Giving the one for the other is no change. */
function keepBlankChoices({ columns }: Model, row: AnyRow, before: AnyRow): void {
  for (const key in row)
    if (row[key] === null && before[key] === '' && columns.get(key)?.kind.choices) row[key] = '';
}

/** So that a value can be read, edited and written back by someone who never saw its credentials. */
function keepMaskedCredentials(batch: Batch, item: Item): void {
  for (const [name, credentials] of credentialColumns(batch.model)) {
    if (!(name in item.values)) continue;
    const { value, complete } = unmasked(credentials, item.row[name], item.before?.[name]);
    if (complete) item.row[name] = value;
    else
      batch.refuse(item, name, 'It holds a mask, but no credential is stored. Give the real one.');
  }
}

/** Makes each item's row: its values over what is stored, or over the defaults. */
export function composeRows(batch: Batch): void {
  const many = storedManyLinks(batch.model);
  const seen = new Map<number, Item>();
  for (const item of batch.items) {
    const { add_tags: add, remove_tags: remove, ...values } = item.values;
    item.row = Object.assign(item.before ? copyOf(item.before) : newRow(batch.model), values);
    if (item.before) keepBlankChoices(batch.model, item.row, item.before);
    keepMaskedCredentials(batch, item);
    if (add ?? remove) applyTagging(batch, item, add as number[], remove as number[]);
    for (const { name } of many) item.row[name] = ascending(item.row[name] as number[]);
    if (item.id === undefined) continue;
    item.row.id = item.id;
    const twin = seen.get(item.id);
    if (twin) batch.refuse(item, 'id', `Item ${twin.index} is the same ${batch.model.name}.`);
    else seen.set(item.id, item);
  }
}

/** Constraints hold for what an object has become, too. */
export async function checkPermitted({ context, model, items }: Batch): Promise<void> {
  for (const action of ['add', 'change']) {
    const done = items.filter(({ before }) => (before ? 'change' : 'add') === action);
    if (done.length === 0 || permitted(context, model, action) === ALWAYS) continue;
    const ids = done.map(({ row }) => row.id);
    const allowed = await rowsById(context, model, ids, { action, select: [] });
    const outside = done.find(({ row }) => !allowed.has(row.id));
    if (!outside) continue;
    const which = items.length > 1 ? `those of item ${outside.index}` : 'these';
    throw refusal(context, `${action} ${model.plural} with values such as ${which}`);
  }
}

/** A written row holds what is stored. Without its masked columns, those are read as the caller's. */
export function answerOf({ context, model }: Batch, row: AnyRow): AnyRow {
  const masks = model.access?.masks;
  if (!masks || permitted(context, model) === ALWAYS) return row;
  return Object.fromEntries(Object.entries(row).filter(([name]) => !(name in masks))) as AnyRow;
}
