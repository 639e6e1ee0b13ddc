import {
  asSystem,
  type Context,
  deleteObjects,
  dependents,
  findRows,
  groupBy,
  PlinthError,
  rowsById,
  sameValue,
} from '@plinth/kit';
import { type Model, wordsOf } from '@plinth/schema';
import { objectChange } from '@plinth/schema/models';
import type { ChangeRecord } from '../change-log/net-changes.ts';
import type { Snapshot } from '../change-log/snapshot.ts';
import { nameOf, targetsOf } from './links.ts';
import type { Step } from './steps.ts';

const LISTED_CONFLICTS = 10;
const RECORDS_SEARCHED = 200;

/** An object that stands in the way, and what has happened to it. */
interface Obstacle {
  readonly model: Model;
  readonly id: number;
  readonly what: string;
  readonly fields?: readonly string[];
}

function touches(record: ChangeRecord, fields?: readonly string[]): boolean {
  const [before, after] = [record.prechange_data, record.postchange_data] as (Snapshot | null)[];
  if (!fields || !before || !after) return true;
  const keys = fields.flatMap((name) => [name, `${name}_id`]);
  return keys.some((key) => !sameValue(before[key], after[key]));
}

async function conflictOf(
  context: Context,
  { model, id, what, fields }: Obstacle,
): Promise<{ message: string; change_id?: number; request_id?: string }> {
  const where = { changed_object_type: model.key, changed_object_id: id };
  const query = { where, ordering: ['-id'], limit: RECORDS_SEARCHED };
  const record = (await findRows(context, objectChange, query)).find((one) => touches(one, fields));
  if (!record) return { message: `Some ${model.name} ${what}.` };
  const { object_repr: display, user_name: user, time, request_id } = record;
  const change = `change ${record.id}${user && ` by ${user}`} at ${time.slice(0, 19)}Z`;
  const message = `The ${model.name} ${display} ${what} (${change}).`;
  return { message, change_id: record.id, request_id };
}

/** Names the later changes, as far as the caller may view them. */
async function refuseIfAny(context: Context, obstacles: readonly Obstacle[]): Promise<void> {
  if (obstacles.length === 0) return;
  const conflicts = [];
  for (const one of obstacles.slice(0, LISTED_CONFLICTS))
    conflicts.push(await conflictOf(context, one));
  const sentences = new Set(conflicts.map(({ message }) => message));
  const message = `Nothing was undone, because of later changes. ${[...sentences].join(' ')}`;
  throw new PlinthError('CONFLICT', message, { conflicts });
}

function driftOf({ model, id, action, current, drifted }: Step): Obstacle[] {
  if (action === 'add') return current ? [{ model, id, what: 'is back already' }] : [];
  if (!current) return [{ model, id, what: 'was deleted' }];
  const what = `has another ${drifted.map(wordsOf).join(', ')} now`;
  return drifted.length > 0 ? [{ model, id, what, fields: drifted }] : [];
}

/** Each object is as the request left it, and what the earlier states link to is still there. */
export async function checkUndisturbed(context: Context, steps: readonly Step[]): Promise<void> {
  const obstacles = steps.flatMap(driftOf);
  const returning = new Set(steps.filter(({ action }) => action === 'add').map(nameOf));
  const needed = steps
    .flatMap(({ model, row }) => targetsOf(model, row))
    .filter((target) => !returning.has(nameOf(target)));
  const system = asSystem(context, 'holding what an undo links to');
  for (const [model, targets] of groupBy(needed, (target) => target.model)) {
    const ids = new Set(targets.map(({ id }) => id));
    const found = await rowsById(system, model, ids, { select: [], lock: 'key share' });
    for (const id of ids)
      if (!found.has(id)) obstacles.push({ model, id, what: 'is needed, but was deleted' });
  }
  await refuseIfAny(context, obstacles);
}

/** Nothing still links to the removed objects. What no record covers, such as a bookmark, goes. */
export async function checkNothingDangles(context: Context, steps: readonly Step[]): Promise<void> {
  const system = asSystem(context, 'undoing');
  const obstacles: Obstacle[][] = [];
  const removed = steps.filter(({ action }) => action === 'delete');
  for (const [model, group] of groupBy(removed, (step) => step.model)) {
    for (const [link, ids] of await dependents(
      system,
      model,
      group.map(({ id }) => id),
    )) {
      const { source, field, onDelete } = link;
      const what = `depends on the ${model.name} that the request created`;
      if (onDelete === 'cascade' && !source.features.has('change_logging'))
        await deleteObjects(system, source, ids, { skipMissing: true });
      else obstacles.push(ids.map((id) => ({ model: source, id, what, fields: [field] })));
    }
  }
  await refuseIfAny(context, obstacles.flat());
}
