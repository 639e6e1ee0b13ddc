import {
  asSystem,
  type Context,
  countRows,
  deleteObjects,
  findRows,
  groupBy,
  type Input,
  InvalidInput,
  type ObjectRef,
  PlinthError,
  providerOf,
  refusal,
  claimMemory,
  restoreRows,
  reviewRestored,
  takeLocks,
} from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';
import { customField, objectChange } from '@plinth/schema/models';
import { type ChangeRecord, netChanges } from '../change-log/net-changes.ts';
import { restoreDropped } from '../custom-fields/dropped-values.ts';
import { checkNothingDangles, checkUndisturbed } from './conflicts.ts';
import { nameOf } from './links.ts';
import { checkAllowed, guardedSteps } from './permissions.ts';
import { type Step, stepsFor, wholeRows } from './steps.ts';

/** The records of a request that the caller made, or may view in full. */
async function recordsOf(context: Context, requestId: string): Promise<[ChangeRecord[], boolean]> {
  const where = { request_id: requestId };
  const system = asSystem(context, 'an undo needs the records unmasked');
  claimMemory(
    context,
    (await countRows(system, objectChange, { where })) * 8000,
    'Undoing so much',
  );
  const records = await findRows(system, objectChange, { where, ordering: [] });
  const { userId } = context.caller;
  const own = userId !== null && records.every(({ user_id }) => user_id === userId);
  const open = own || (await countRows(context, objectChange, { where })) === records.length;
  if (records.length > 0 && open) return [records, own];
  throw new PlinthError('NOT_FOUND', `No changes are recorded for the request ${requestId}.`);
}

/** Gives the pipeline's refusal as a conflict, since the caller gave no input to correct. */
async function forEachType(
  steps: readonly Step[],
  work: (model: Model, group: Step[]) => Promise<unknown>,
): Promise<void> {
  for (const [model, group] of groupBy(steps, (step) => step.model)) {
    await work(model, group).catch((error: unknown) => {
      if (!(error instanceof InvalidInput)) throw error;
      const { index = 0, field, message } = error.problems[0]!;
      const subject = `the ${model.name} with the ID ${group[index]?.id}`;
      const cause = field ? `${field}: ${message}` : message;
      const text = `Nothing was undone, because ${subject} cannot be as it was. ${cause}`;
      throw new PlinthError('CONFLICT', text);
    });
  }
}

/** Rules read a new cable's ports from the input, so a restored one gets its own there. */
async function objectInputs(context: Context, model: Model, rows: AnyRow[]): Promise<Input[]> {
  const inputs = rows.map((): Record<string, unknown> => ({}));
  for (const [name, field] of model.fields) {
    if (field.role !== 'computed' || !field.input || !('objects' in field.result)) continue;
    const system = asSystem(context, 'checking restored objects');
    const lists = await providerOf(context.runtime, model, name)!.load(rows, system, model);
    (lists as ObjectRef[][]).forEach((list, at) => {
      inputs[at]![name] = list.map(({ type, id }) => ({ object_type: type, object_id: id }));
    });
  }
  return inputs;
}

/** Removes, then changes, then adds: in that order no unique value is ever held twice. */
async function reverse(context: Context, steps: readonly Step[], message: string): Promise<void> {
  const system = asSystem(context, 'undoing, with permissions checked around it');
  const of = (wanted: string): Step[] => steps.filter(({ action }) => action === wanted);
  const restore = async (model: Model, group: Step[]): Promise<void> => {
    const stored = await wholeRows(
      system,
      model,
      group.map(({ id }) => id),
    );
    const restorations = group.map(({ id, row }) => ({ before: stored.get(id), row }));
    await restoreRows(system, model, restorations, message);
  };
  const returning = new Set(of('add').map(nameOf));
  const awaitsParent = ({ model, row }: Step): boolean =>
    !!model.tree && returning.has(nameOf({ model, id: row.parent_id as number }));
  const options = { message, withoutCascades: true, skipMissing: true };
  await forEachType(of('delete'), (model, group) =>
    deleteObjects(
      system,
      model,
      group.map(({ id }) => id),
      options,
    ),
  );
  await forEachType(
    of('change').filter((step) => !awaitsParent(step)),
    restore,
  );
  await forEachType(of('add'), restore);
  await forEachType(of('change').filter(awaitsParent), restore);
}

/** Effects run for changed objects only: what a restored one once created is restored with it. */
async function review(context: Context, steps: readonly Step[], message: string): Promise<void> {
  const run = (stage: 'rule' | 'effect') => async (model: Model, group: Step[]) => {
    const stored = await wholeRows(
      context,
      model,
      group.map(({ id }) => id),
    );
    const rows = group.map(({ id }) => stored.get(id)!);
    const inputs = stage === 'rule' ? await objectInputs(context, model, rows) : [];
    const restorations = group.map(({ current }, at) => ({
      before: current,
      row: rows[at]!,
      input: current ? {} : inputs[at],
    }));
    await reviewRestored(context, model, stage, restorations, message);
  };
  await forEachType(
    steps.filter(({ action }) => action !== 'delete'),
    run('rule'),
  );
  await forEachType(
    steps.filter(({ action }) => action === 'change'),
    run('effect'),
  );
}

const SHORTFALLS = {
  value: {
    gone: 'is not restored, since no record holds its value',
    standing: 'keeps its new value, since no record holds the old one',
  },
  credentials: {
    gone: 'comes back without its credentials, since no record holds them',
    standing: 'keeps its present credentials, since no record holds the old ones',
  },
};

function notesOn(steps: readonly Step[], lost: readonly Step[], refilled: Set<number>): string[] {
  const notes = lost.map(({ model, id, action, fallsShort = 'value' }) => {
    const outcome = SHORTFALLS[fallsShort][action === 'add' ? 'gone' : 'standing'];
    return `The ${model.name} with the ID ${id} ${outcome}.`;
  });
  if (
    steps.some(
      ({ model, action, id }) => model === customField && action === 'add' && !refilled.has(id),
    )
  )
    notes.push('A deleted custom field comes back empty, since no values of it were kept.');
  return notes;
}

/** Reverses all that a request changed, inside the caller's `writeTransaction`. Gives notes. */
export async function undoRequest(
  context: Context,
  requestId: string,
  message = `Undo of request ${requestId}`,
): Promise<string[]> {
  if (context.caller.readOnly) throw refusal(context, 'write with a read-only token');
  await takeLocks(context, [`undo:${requestId}`]);
  const [records, own] = await recordsOf(context, requestId);
  const changes = await netChanges(asSystem(context, 'undoing'), records);
  const { steps, lost } = await stepsFor(context, changes);
  const guarded = guardedSteps(steps, own);
  for (const action of ['delete', 'change'] as const) await checkAllowed(context, guarded, action);
  await checkUndisturbed(context, steps);
  await reverse(context, steps, message);
  await checkNothingDangles(context, steps);
  for (const action of ['add', 'change'] as const) await checkAllowed(context, guarded, action);
  await review(context, steps, message);
  return notesOn(steps, lost, await restoreDropped(context, requestId));
}
