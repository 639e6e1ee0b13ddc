import { prepare, type WriteHook } from '@plinth/kit';
import type { Model } from '@plinth/schema';
import {
  cable,
  circuit,
  deviceType,
  moduleType,
  rack,
  rackType,
  wirelessLink,
} from '@plinth/schema/models';

/** A measure needs its unit, and a unit without any measure is dropped. */
function measuredIn(
  models: readonly Model[],
  unit: string,
  measures: readonly string[],
): WriteHook {
  return prepare(models, (rows, { refuse }) => {
    for (const row of rows) {
      const given = measures.find((measure) => (row[measure] ?? null) !== null);
      if (!given) row[unit] = null;
      else if (!row[unit]) refuse(row, unit, `A value for ${given} needs a unit.`);
    }
  });
}

export const measureHooks: WriteHook[] = [
  measuredIn([rack, rackType, deviceType, moduleType], 'weight_unit', ['weight', 'max_weight']),
  measuredIn([rack, rackType], 'outer_unit', ['outer_width', 'outer_height', 'outer_depth']),
  measuredIn([cable], 'length_unit', ['length']),
  measuredIn([circuit, wirelessLink], 'distance_unit', ['distance']),
];
