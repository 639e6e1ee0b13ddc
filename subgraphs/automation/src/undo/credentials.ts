import { credentialColumns, credentialsIn, sameValue, unmasked } from '@plinth/kit';
import { CHANGED_MASK } from '@plinth/schema';
import type { Step } from './steps.ts';

/**
 * Records hold masks, so an object keeps the credentials that it has now. Gives no step for an
 * object that cannot exist without a lost one, and adds to `short` those that are not as they were.
 */
export function withPresentCredentials(step: Step, short: Step[]): Step[] {
  const { model, action, current, change } = step;
  const row = { ...step.row };
  let [exact, possible] = [true, true];
  for (const [name, credentials] of credentialColumns(model)) {
    if (action === 'delete') break;
    const [earlier, later] = [change.before, change.after].map((state) =>
      credentialsIn(credentials, state?.[name]),
    );
    if ([...earlier!.keys()].some((part) => later!.get(part) === CHANGED_MASK)) exact = false;
    if (!(name in row)) continue;
    const { value, complete } = unmasked(credentials, row[name], current?.[name]);
    exact &&= complete;
    row[name] = value;
    if (value !== undefined && !sameValue(value, current?.[name])) continue;
    delete row[name];
    if (action === 'add' && model.columns.get(name)!.required) possible = false;
  }
  if (!exact) short.push({ ...step, fallsShort: possible ? 'credentials' : 'value' });
  return possible ? [{ ...step, row }] : [];
}
