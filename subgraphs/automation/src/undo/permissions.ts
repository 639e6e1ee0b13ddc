import { type Context, groupBy, refusal, rowsById } from '@plinth/kit';
import { CUSTOM_VALUES } from '../change-reports/differences.ts';
import { nameOf, targetsOf } from './links.ts';
import type { Step } from './steps.ts';

/**
 * The steps that take a permission. As in any write, none is needed for what follows from another
 * step: a cascade, or a value that only Plinth sets. A cascade comes back freely only for the user
 * who set it off.
 */
export function guardedSteps(steps: readonly Step[], ownRequest: boolean): readonly Step[] {
  const actions = new Map(steps.map((step) => [nameOf(step), step.action]));
  const guarded = steps.filter(({ model, action, row, current }) => {
    if (model.operations.length === 0) return false;
    if (action === 'change') {
      const keys = Object.keys(row).filter((key) => key !== 'id');
      return keys.some((key) => key === CUSTOM_VALUES || !model.columns.get(key)?.readOnly);
    }
    if (action === 'add' && !ownRequest) return true;
    return !targetsOf(model, current ?? row).some(
      (target) => target.cascades && actions.get(nameOf(target)) === action,
    );
  });
  return guarded.length > 0 ? guarded : steps;
}

/** The objects, as they are stored at this moment, meet the caller's constraints. */
export async function checkAllowed(
  context: Context,
  steps: readonly Step[],
  action: Step['action'],
): Promise<void> {
  const concerned = steps.filter((step) => step.action === action);
  for (const [model, group] of groupBy(concerned, (step) => step.model)) {
    const ids = group.filter(({ current }) => current ?? action === 'add').map(({ id }) => id);
    const allowed = await rowsById(context, model, ids, { action, select: [] });
    if (allowed.size < ids.length)
      throw refusal(context, `${action} the ${model.plural} that this undo would ${action}`);
  }
}
