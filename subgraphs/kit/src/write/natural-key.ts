import { type AnyRow, columnsBehind, type Model, type Unique } from '@plinth/schema';
import type { Batch, Item } from './batch.ts';
import { hooksOf } from './hooks.ts';
import { describeBy, type Description, findMatches } from './match.ts';
import { newRow } from './rows.ts';
import { toolsFor } from './tools.ts';
import { constrains } from './uniqueness.ts';

function keysOf({ naturalKey, unique, fields }: Model): readonly Unique[] {
  if (!naturalKey) return unique;
  const optional = naturalKey.filter((name) => {
    const field = fields.get(name);
    return field && (field.role === 'link' || field.role === 'generic') && !field.required;
  });
  return [{ fields: naturalKey, nullsEqual: optional }, ...unique];
}

/**
 * The first key that the row has, then those that hold its handle (a site's slug after its name).
 * Any other, such as a place in a rack, would mistake a newcomer for the object that is there.
 */
function descriptionsOf(model: Model, row: AnyRow): Description[] {
  const [first, ...others] = keysOf(model).filter((key) => constrains(model, key, row));
  if (!first) return [];
  const named = others.filter(({ fields }) => fields.includes(model.handle ?? ''));
  return [first, ...named].map(({ fields, ignoreCase = [], when = {} }) => {
    const unset = Object.keys(when).filter((name) => when[name] === 'unset');
    const columns = [...fields, ...unset].flatMap((name) => columnsBehind(model, name));
    const lookup = (name: string): string => (ignoreCase.includes(name) ? `${name}__iexact` : name);
    return describeBy(model, Object.fromEntries(columns.map((name) => [lookup(name), row[name]])));
  });
}

async function candidates(batch: Batch, items: Item[]): Promise<readonly (readonly number[])[]> {
  const { context, model } = batch;
  const [hook] = hooksOf(context.runtime, 'identify', model);
  const rows = items.map(({ row }) => row);
  if (hook) return hook.run(rows, toolsFor(batch));
  const described = rows.map((row) => descriptionsOf(model, row));
  const matches = await findMatches(context, described.flat(), ['view', 'change']);
  return described.map((keys) => keys.map((key) => matches.get(key)).find(Boolean) ?? []);
}

/** Gives an ID to each item without one whose natural key finds an object. */
export async function identifyItems(batch: Batch): Promise<void> {
  const items = batch.sound.filter(({ id }) => id === undefined);
  if (items.length === 0) return;
  for (const item of items) item.row = { ...newRow(batch.model), ...item.values };
  const found = await candidates(batch, items);
  items.forEach((item, place) => {
    const ids = found[place] ?? [];
    if (ids.length <= 1) return void (item.id = ids[0]);
    const message = `Its key matches the ${batch.model.plural} with the IDs ${ids.join(', ')}. Give one of those.`;
    batch.refuse(item, 'id', message);
  });
}
