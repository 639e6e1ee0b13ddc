import {
  afterDelete,
  type Context,
  effect,
  idList,
  prepare,
  rowsById,
  type Tools,
  type WriteHook,
} from '@plinth/kit';
import type { RowOf } from '@plinth/schema';
import { virtualDisk, virtualMachine } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';

type Disk = RowOf<typeof virtualDisk>;

/** Machines without disks are left out. */
async function totalsOf({ db }: Context, ids: readonly number[]): Promise<Map<number, number>> {
  if (ids.length === 0) return new Map();
  const rows = await db.rows<{ id: number; total: number }>(
    sql`select virtual_machine_id as id, sum(size) as total from virtualization_virtualdisk
      where virtual_machine_id = any(${idList(ids)}) group by 1`,
  );
  return new Map(rows.map(({ id, total }) => [id, total]));
}

const diskSpaceIsTheSumOfTheDisks = prepare(virtualMachine, async (rows, tools) => {
  const resized = rows.filter((row) => tools.before(row) && tools.changed(row, 'disk'));
  const ids = resized.map(({ id }) => id);
  const totals = await totalsOf(tools.context, ids);
  for (const row of resized) {
    const total = totals.get(row.id);
    if (!total) continue;
    row.disk ??= total;
    if (row.disk !== total) tools.refuse(row, 'disk', `Its virtual disks add up to ${total}.`);
  }
});

async function addUp(disks: Disk[], { context, before, update }: Tools<Disk>): Promise<void> {
  const owners = disks.flatMap((disk) =>
    [disk, before(disk)].map((one) => one?.virtual_machine_id),
  );
  // With the machines locked first, the sum includes the disks of every write that came before.
  const held = await rowsById(context, virtualMachine, owners, {
    select: [],
    lock: 'no key update',
  });
  const ids = [...held.keys()];
  const totals = await totalsOf(context, ids);
  const inputs = ids.map((id) => ({ id, disk: totals.get(id) ?? null }));
  await update(virtualMachine, inputs, { skip: ['prepare', 'rule'] });
}

export const diskHooks: readonly WriteHook[] = [
  diskSpaceIsTheSumOfTheDisks,
  effect(virtualDisk, addUp),
  afterDelete(virtualDisk, addUp),
];
