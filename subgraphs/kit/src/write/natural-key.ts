import { type AnyRow, columnsBehind, type Model, type Unique } from '@plinth/schema';
import type { Context } from '../runtime/context.ts';
import { Batch, type Input, type Item, itemOf } from './batch.ts';
import { hooksOf } from './hooks.ts';
import { describeBy, type Description, findMatches } from './match.ts';
import { parseInputs } from './parse.ts';
import { resolveReferences } from './references.ts';
import { newRow } from './rows.ts';
import { toolsFor } from './tools.ts';
import { constrains } from './uniqueness.ts';

function keysOf({ naturalKey, fallbackKey, unique, fields }: Model): readonly Unique[] {
  if (fallbackKey) return [...unique, fallbackKey];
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

/** The objects that an upsert of the inputs would change. */
export async function idsByKey(
  context: Context,
  model: Model,
  inputs: readonly Input[],
): Promise<number[]> {
  const items = inputs.map((input, index) => itemOf(index, input));
  const batch = new Batch(context, model, items, {});
  parseInputs(batch, inputs);
  await resolveReferences(batch);
  await identifyItems(batch);
  return items.flatMap(({ id }) => id ?? []);
}

/** Text that stored rows share if an upsert cannot tell them apart; none for a row without a key. */
export function identityOf({ runtime }: Context, model: Model, row: AnyRow): string | undefined {
  if (hooksOf(runtime, 'identify', model).length > 0) return String(row.id);
  const [key] = descriptionsOf(model, row);
  return key && JSON.stringify([key.shape, key.comparisons.map(({ value }) => value)]);
}
