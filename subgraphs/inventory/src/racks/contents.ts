import {
  asSystem,
  type Context,
  findRows,
  groupBy,
  idList,
  permittedSql,
  provide,
  type Provider,
} from '@plinth/kit';
import type { RowOf } from '@plinth/schema';
import { device, rack, rackReservation } from '@plinth/schema/models';
import { type SQL, sql } from 'drizzle-orm';
import { type Mounted, spaceUsed } from './space.ts';

/** By rack. Without a condition on `d`, whatever the caller may view: a hidden device takes space too. */
export async function mountedIn(
  { db }: Context,
  racks: readonly number[],
  condition: SQL = sql`true`,
): Promise<Map<number, Mounted[]>> {
  if (racks.length === 0) return new Map();
  const rows = await db.rows<Mounted & { rack_id: number }>(
    sql`select d.id, d.rack_id, d.position, d.face, t.u_height as height,
        t.is_full_depth as "fullDepth", not t.exclude_from_utilization as counted
      from dcim_device d join dcim_devicetype t on t.id = d.device_type_id
      where d.rack_id = any(${idList(racks)}) and d.position is not null and ${condition}
      order by d.position`,
    { prepare: true },
  );
  return groupBy(rows, (row) => row.rack_id);
}

export async function reservationsIn(
  context: Context,
  racks: readonly number[],
): Promise<Map<number, RowOf<typeof rackReservation>[]>> {
  const system = asSystem(context, 'reserved units');
  const rows = await findRows(system, rackReservation, {
    where: { rack_id__in: racks },
    ordering: [],
  });
  return groupBy(rows, (row) => row.rack_id);
}

export const spaceUtilization: Provider = provide(
  rack,
  'utilization',
  ['starting_unit', 'u_height'],
  async (racks, context) => {
    const ids = racks.map(({ id }) => id);
    const [mounted, held] = await Promise.all([
      mountedIn(context, ids, permittedSql(context, device, 'd')),
      findRows(context, rackReservation, { where: { rack_id__in: ids }, ordering: [] }),
    ]);
    const reservations = groupBy(held, (row) => row.rack_id);
    return racks.map((row) => {
      const reserved = (reservations.get(row.id) ?? []).flatMap(({ units }) => units);
      return Math.round(spaceUsed(row, mounted.get(row.id) ?? [], reserved) * 100) / 100;
    });
  },
);
