import {
  asSystem,
  type Context,
  groupBy,
  loadManyLinks,
  masked,
  PlinthError,
  rowsById,
  sameValue,
} from '@plinth/kit';
import { type AnyRow, columnsBehind, type JsonObject, type Model } from '@plinth/schema';
import type { NetChange } from '../change-log/net-changes.ts';
import { CUSTOM_VALUES, recordedKeys } from '../change-reports/differences.ts';
import { withPresentCredentials } from './credentials.ts';

/** What reverses the change of one object. */
export interface Step {
  readonly change: NetChange;
  readonly model: Model;
  readonly id: number;
  /** The permission that it takes. */
  readonly action: 'add' | 'change' | 'delete';
  /** The object as it is stored, if it is. */
  readonly current?: AnyRow;
  /** The ID, and the values to put back. */
  readonly row: AnyRow;
  /** The fields in which the object is no longer as the request left it. */
  readonly drifted: readonly string[];
  /** What no record holds, so that it cannot be put back. */
  readonly fallsShort?: 'value' | 'credentials';
}

const REVERSE = { create: 'delete', update: 'change', delete: 'add' } as const;

export async function wholeRows(
  context: Context,
  model: Model,
  ids: readonly number[],
): Promise<Map<number, AnyRow>> {
  const system = asSystem(context, 'undoing');
  const rows = await rowsById(system, model, ids, { lock: 'update' });
  await loadManyLinks(system, model, [...rows.values()]);
  return rows;
}

/** A hidden column, such as a secret's ciphertext, is in no record. */
export const keepsHiddenValue = (model: Model): boolean =>
  [...model.columns.values()].some(({ hidden, required }) => hidden && required);

/** NetBox has stored "nothing" both ways over the years. */
const orNull = (value: unknown): unknown => (value === '' ? null : value);

const customValues = (row?: AnyRow): JsonObject => (row?.[CUSTOM_VALUES] ?? {}) as JsonObject;

/** The custom values that differ. One that is absent is the same as null. */
function customKeysBetween(a: AnyRow, b: AnyRow): string[] {
  const [left, right] = [customValues(a), customValues(b)];
  return Object.keys({ ...left, ...right }).filter(
    (name) => !sameValue(left[name] ?? null, right[name] ?? null),
  );
}

/** The two columns of a link to any type only mean something together. */
function withPartners(model: Model, keys: string[]): string[] {
  const pairs = [...model.fields].flatMap(([name, { role }]) =>
    role === 'generic' ? [columnsBehind(model, name)] : [],
  );
  const touched = pairs.filter((pair) => pair.some((key) => keys.includes(key)));
  return [...new Set([...keys, ...touched.flat()])];
}

function stepOf(change: NetChange, keys: readonly string[], current?: AnyRow): Step {
  const { model, id, before } = change;
  const after = change.after && masked(model, change.after);
  const step = { change, model, id, action: REVERSE[change.action], current };
  if (!after || !current) return { ...step, row: before ?? { id }, drifted: [] };
  const recorded = keys.filter((key) => key in after && key in (before ?? after));
  const touched = before
    ? withPartners(
        model,
        recorded.filter((key) => !sameValue(before[key], after[key])),
      )
    : recorded;
  const row: AnyRow = { id };
  const drifted: string[] = [];
  const present = masked(model, current);
  for (const key of touched.filter((one) => one !== CUSTOM_VALUES)) {
    if (!sameValue(orNull(present[key]), orNull(after[key])))
      drifted.push(model.columns.get(key)?.field ?? key);
    if (before) row[key] = before[key];
  }
  // A field that was added later gave the object a value without anyone changing it.
  const custom = before ? customKeysBetween(before, after) : Object.keys(customValues(after));
  const moved = customKeysBetween(current, after).filter((name) => custom.includes(name));
  if (moved.length > 0) drifted.push('custom_fields');
  if (before && touched.includes(CUSTOM_VALUES)) {
    const old = customValues(before);
    const kept = Object.entries(customValues(current)).filter(([name]) => !custom.includes(name));
    const restored = Object.entries(old).filter(([name]) => custom.includes(name));
    row[CUSTOM_VALUES] = Object.fromEntries([...kept, ...restored]);
  }
  return { ...step, row, drifted };
}

/** Leaves out what follows from a hidden value, and says so. */
function withinReach(step: Step, lost: Step[]): Step[] {
  const { model, action, row } = step;
  if (action === 'delete' || !keepsHiddenValue(model)) return [step];
  const open = Object.entries(row).filter(
    ([key]) => key === 'id' || key === CUSTOM_VALUES || !model.columns.get(key)?.readOnly,
  );
  if (action === 'add' || open.length < Object.keys(row).length)
    lost.push({ ...step, fallsShort: 'value' });
  return action === 'add' ? [] : [{ ...step, row: Object.fromEntries(open) as AnyRow }];
}

/** Locks the objects. The steps come last change first; `lost` are those that fall short. */
export async function stepsFor(
  context: Context,
  changes: readonly NetChange[],
): Promise<{ steps: Step[]; lost: Step[] }> {
  const incomplete = changes.find(({ unreadable }) => unreadable.length > 0);
  if (incomplete) {
    const { record, model, unreadable } = incomplete;
    const message = `Nothing was undone: change ${record} does not hold the earlier ${unreadable.join(', ')} of the ${model.name}.`;
    throw new PlinthError('CONFLICT', message);
  }
  const all: Step[][] = [];
  for (const [model, group] of groupBy(changes.toReversed(), (change) => change.model)) {
    const stored = await wholeRows(
      context,
      model,
      group.map(({ id }) => id),
    );
    const keys = recordedKeys(model);
    all.push(group.map((change) => stepOf(change, keys, stored.get(change.id))));
  }
  const lost: Step[] = [];
  const steps = all
    .flat()
    .flatMap((step) => withinReach(step, lost))
    .flatMap((step) => withPresentCredentials(step, lost));
  return { steps, lost };
}
