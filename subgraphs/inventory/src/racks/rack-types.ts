import { effect, findRows, prepare, type WriteHook } from '@plinth/kit';
import { rack, rackType } from '@plinth/schema/models';

/** What a rack takes from its type. */
const PHYSICAL = [
  'form_factor',
  'width',
  'u_height',
  'starting_unit',
  'desc_units',
  'outer_width',
  'outer_height',
  'outer_depth',
  'outer_unit',
  'mounting_depth',
  'weight',
  'max_weight',
  'weight_unit',
];

const racksTakeAfterTheirType = prepare(rack, async (racks, { load }) => {
  const types = await load(
    rackType,
    racks.map((row) => row.rack_type_id),
  );
  for (const row of racks) {
    const type = types.get(row.rack_type_id!);
    if (type) for (const name of PHYSICAL) row[name] = type[name];
  }
});

const rackTypesPassChangesOn = effect(
  rackType,
  async (types, { context, before, changed, update }) => {
    const ids = types.filter((row) => before(row) && changed(row, ...PHYSICAL)).map(({ id }) => id);
    if (ids.length === 0) return;
    const racks = await findRows(context, rack, { where: { rack_type_id__in: ids }, select: [] });
    await update(rack, racks);
  },
);

export const rackTypeHooks: WriteHook[] = [racksTakeAfterTheirType, rackTypesPassChangesOn];
