import type { AnyRow, Model } from '@plinth/schema';
import { refusal, requireGrant } from '../access/grants.ts';
import { naming } from '../filter/where.ts';
import type { Context } from '../runtime/context.ts';
import { claimMemoryToWrite } from '../runtime/memory.ts';
import { Batch, type Input, itemOf, type WriteOptions } from './batch.ts';
import { hooksOf } from './hooks.ts';
import type { Journal } from './journal.ts';
import { takeLocks } from './locks.ts';
import { storedManyLinks, storeManyLinks } from './many-links.ts';
import { identifyItems } from './natural-key.ts';
import { isEmpty, messageKind, parseInputs, REQUIRED } from './parse.ts';
import { holdTargets, resolveReferences } from './references.ts';
import { answerOf, checkPermitted, composeRows, loadStored } from './rows.ts';
import { differs } from './state.ts';
import { insertRows, updateRows } from './store.ts';
import { runHooks, toolsFor } from './tools.ts';
import { inPipeline } from './transaction.ts';
import { placeInTree, treeLocks } from './trees.ts';
import { checkUniqueness } from './uniqueness.ts';

/** Before the `prepare` hooks, fields that they or other code must fill in are let through. */
function checkRequired(batch: Batch, prepared: boolean): void {
  const { context, model } = batch;
  const filled = hooksOf(context.runtime, 'prepare', model).flatMap(({ fills = [] }) => fills);
  const many = storedManyLinks(model).map(({ name, field }) => ({ ...field, name, field: name }));
  for (const { name, field, required, readOnly, hidden } of [...model.columns.values(), ...many]) {
    if (!required || (!prepared && (readOnly || hidden || filled.includes(field)))) continue;
    if (readOnly && (name === 'created' || name === 'last_updated')) continue;
    for (const item of prepared ? batch.sound : batch.items) {
      const { row, before, refused } = item;
      const missing = isEmpty(row[name] ?? null) && !(before && isEmpty(before[name]));
      if (missing && !refused.has(field) && !refused.has(undefined))
        batch.refuse(item, field, REQUIRED);
    }
  }
}

async function lockBatch(batch: Batch): Promise<void> {
  const rows = batch.sound.map(({ row }) => row);
  if (rows.length === 0) return;
  const keys = [treeLocks(batch)];
  for (const { run } of hooksOf(batch.context.runtime, 'lock', batch.model))
    keys.push([...(await run(rows, toolsFor(batch)))]);
  await takeLocks(batch.context, keys.flat());
}

/** Takes composed rows through hooks, checks and SQL. Any problem undoes the transaction. */
export async function saveRows(batch: Batch, journal: Journal): Promise<void> {
  const { context, model, options } = batch;
  await runHooks(batch, 'prepare');
  if (!batch.skips('prepare')) checkRequired(batch, true);
  await lockBatch(batch);
  const traded = await checkUniqueness(batch);
  const changed = batch.sound.filter(({ row, before }) => !before || differs(model, before, row));
  await updateRows(
    context,
    model,
    changed.filter(({ before }) => before),
    traded,
  );
  await insertRows(
    context,
    model,
    changed.filter(({ before }) => !before),
  );
  await storeManyLinks(context, model, changed);
  const refusedSoFar = batch.items.length - batch.sound.length;
  await placeInTree(batch);
  // A rule that walks up a tree must never meet a cycle.
  if (batch.items.length - batch.sound.length > refusedSoFar) batch.failIfRefused();
  context.cache.clear();
  await runHooks(batch, 'rule');
  batch.failIfRefused();
  for (const { row, before, message = options.message } of changed)
    journal.note({ model, id: row.id, before, after: row, message });
  await runHooks(batch, 'effect');
  batch.failIfRefused();
}

/** What every write checks before it starts. Gives the options with their message parsed. */
export function admit(context: Context, options: WriteOptions): WriteOptions {
  if (context.caller.readOnly && context.system === undefined)
    throw refusal(context, 'write with a read-only token');
  const message = naming('changelog_message', () => messageKind.parse(options.message ?? ''));
  return { ...options, message: message || undefined };
}

async function findExisting(batch: Batch, mode: 'create' | 'update' | 'upsert'): Promise<void> {
  const { context, model, options } = batch;
  if (mode === 'upsert') await identifyItems(batch);
  for (const item of batch.items) {
    if (mode === 'create' && item.id !== undefined && !options.trusted)
      batch.refuse(item, 'id', `A new ${model.name} cannot be given an ID.`);
    if (mode === 'update' && item.id === undefined && !item.refused.has('id'))
      batch.refuse(item, 'id', `Give the ID of the ${model.name} to change.`);
  }
  if (mode === 'create') return;
  // Without its stored row, an item would be told that it lacks every required field.
  batch.items = batch.items.filter(({ id, refused }) => id !== undefined || refused.size === 0);
  if (batch.items.some(({ id }) => id === undefined)) requireGrant(context, model, 'add');
  if (batch.items.some(({ id }) => id !== undefined)) requireGrant(context, model, 'change');
  await loadStored(batch, 'change');
}

async function save<R extends AnyRow>(
  mode: 'create' | 'update' | 'upsert',
  outer: Context,
  model: Model<R>,
  inputs: readonly Input[],
  given: WriteOptions = {},
): Promise<R[]> {
  const options = admit(outer, given);
  if (mode !== 'upsert') requireGrant(outer, model, mode === 'create' ? 'add' : 'change');
  if (inputs.length === 0) return [];
  return inPipeline(outer, async (context, journal) => {
    claimMemoryToWrite(context, model, inputs.length);
    const items = inputs.map((input, index) => itemOf(index, input));
    const batch = new Batch(context, model, items, options);
    parseInputs(batch, inputs);
    await resolveReferences(batch);
    await findExisting(batch, mode);
    composeRows(batch);
    await holdTargets(batch);
    checkRequired(batch, false);
    await saveRows(batch, journal);
    await checkPermitted(batch);
    return batch.items.map(({ row }) => answerOf(batch, journal.latest(model, row.id) ?? row) as R);
  });
}

type Save = <R extends AnyRow>(
  context: Context,
  model: Model<R>,
  inputs: readonly Input[],
  options?: WriteOptions,
) => Promise<R[]>;

/** Creates all of the objects or none, and gives their rows in the order of the inputs. */
export const createObjects: Save = (...given) => save('create', ...given);

/** Changes the given fields of the objects that the inputs name by `id`. */
export const updateObjects: Save = (...given) => save('update', ...given);

/** Changes the objects that an ID or a natural key finds, and creates the others. */
export const upsertObjects: Save = (...given) => save('upsert', ...given);
