import { beforeDelete, effect, findRows, PlinthError, rule, type WriteHook } from '@plinth/kit';
import { device, deviceInterface, virtualChassis } from '@plinth/schema/models';

const membersHaveAPosition = rule(device, async (devices, { before, changed, load, refuse }) => {
  const rows = devices.filter((row) => changed(row, 'virtual_chassis', 'vc_position'));
  const left = (row: (typeof rows)[number]) =>
    changed(row, 'virtual_chassis') ? before(row)?.virtual_chassis_id : null;
  const former = await load(virtualChassis, rows.map(left));
  for (const row of rows) {
    if (row.virtual_chassis_id && row.vc_position === null)
      refuse(row, 'vc_position', 'A member of a virtual chassis needs a position.');
    if (former.get(left(row)!)?.master_id === row.id)
      refuse(
        row,
        'virtual_chassis',
        'It is the master of its chassis. Choose another master first.',
      );
  }
});

const mastersAreMembers = rule(
  virtualChassis,
  async (chassis, { before, changed, load, refuse }) => {
    const rows = chassis.filter((row) => before(row) && row.master_id && changed(row, 'master'));
    const masters = await load(
      device,
      rows.map((row) => row.master_id),
    );
    for (const row of rows) {
      if (masters.get(row.master_id!)!.virtual_chassis_id !== row.id)
        refuse(row, 'master', 'The master must be a member of the chassis.');
    }
  },
);

const theFirstMasterJoins = effect(virtualChassis, async (chassis, { before, update }) => {
  const founded = chassis.filter((row) => !before(row) && row.master_id);
  await update(
    device,
    founded.map((row) => ({ id: row.master_id, virtual_chassis_id: row.id, vc_position: 1 })),
  );
});

const membersLeaveWithTheChassis = beforeDelete(
  virtualChassis,
  async (chassis, { context, update }) => {
    const ids = chassis.map(({ id }) => id);
    const where = { device__virtual_chassis_id__in: ids, lag__isnull: false };
    const bundled = await findRows(context, deviceInterface, {
      where,
      select: ['device_id', 'lag_id'],
      ordering: [],
    });
    const lags = await findRows(context, deviceInterface, {
      where: { id__in: bundled.map((one) => one.lag_id) },
      select: ['device_id'],
      ordering: [],
    });
    if (
      bundled.some((one) => lags.find(({ id }) => id === one.lag_id)?.device_id !== one.device_id)
    )
      throw new PlinthError(
        'CONFLICT',
        'A LAG spans several members of the virtual chassis. Take its members out first.',
      );
    const members = await findRows(context, device, {
      where: { virtual_chassis_id__in: ids },
      select: [],
    });
    const inputs = members.map(({ id }) => ({
      id,
      virtual_chassis_id: null,
      vc_position: null,
      vc_priority: null,
    }));
    await update(device, inputs, { skip: ['prepare', 'rule'] });
  },
);

export const chassisHooks: WriteHook[] = [
  membersHaveAPosition,
  mastersAreMembers,
  theFirstMasterJoins,
  membersLeaveWithTheChassis,
];
