import { grantOf, rowsById, rule, type WriteHook } from '@plinth/kit';
import { InvalidValue, isObject } from '@plinth/schema';
import { eventRule, script } from '@plinth/schema/models';
import { ACTIONS } from './actions.ts';
import { parseConditions } from './conditions.ts';

const rulesCanBeFollowed = rule(eventRule, (rules, { changed, refuse }) => {
  for (const row of rules) {
    const wanted = ACTIONS[row.action_type]?.type;
    if (changed(row, 'action_type', 'action_object_type') && wanted !== row.action_object_type)
      refuse(row, 'action_object_type', `The action ${row.action_type} needs an ${wanted}.`);
    if (changed(row, 'action_data') && row.action_data !== null && !isObject(row.action_data))
      refuse(row, 'action_data', 'Expected a JSON object, or null.');
    try {
      if (changed(row, 'conditions')) parseConditions(row.conditions);
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      refuse(row, 'conditions', error.message);
    }
  }
});

/** A rule must not be a way around the permission to run a script. */
const onlyThoseWhoMayRunAScriptBindIt = rule(eventRule, async (rules, tools) => {
  const { callerContext, changed, refuse } = tools;
  if (grantOf(callerContext, script, 'run') === true) return;
  const bound = rules.filter(
    (row) =>
      row.action_object_type === script.key &&
      (changed(row, 'action_object_type', 'action_object_id', 'action_data', 'object_types') ||
        (row.enabled && changed(row, 'enabled', 'event_types', 'conditions', 'action_type'))),
  );
  const ids = bound.map((row) => row.action_object_id);
  const runnable = await rowsById(callerContext, script, ids, { action: 'run', select: [] });
  for (const row of bound.filter(({ action_object_id }) => !runnable.has(action_object_id)))
    refuse(row, 'action_object_id', 'You need the permission to run this script.');
});

export const eventRuleHooks: readonly WriteHook[] = [
  rulesCanBeFollowed,
  onlyThoseWhoMayRunAScriptBindIt,
];
