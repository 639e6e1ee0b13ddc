import { prepare, type WriteHook } from '@plinth/kit';

export const distancesHaveAUnit: WriteHook = prepare(
  ['circuits.circuit', 'wireless.wirelesslink'],
  (rows, { refuse }) => {
    for (const row of rows) {
      if (row.distance === null) row.distance_unit = null;
      else if (!row.distance_unit) refuse(row, 'distance_unit', 'A distance needs a unit.');
    }
  },
);
