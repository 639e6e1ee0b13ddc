import {
  type Context,
  findRows,
  groupBy,
  idList,
  imageUploads,
  lock,
  models,
  prepare,
  rule,
  sql,
  type WriteHook,
} from 'plinth/plugin';
import {
  DIMENSIONS,
  dimensionsOf,
  extentOf,
  type Fault,
  isPlate,
  overlap,
  presenceFaults,
  spotFaults,
  SUBTYPES,
} from './geometry.ts';
import {
  deviceProfile,
  moduleProfile,
  mount,
  type Mount,
  placement,
  type Placement,
  type Profile,
  TARGETS,
} from './models.ts';
import { misfit, occupantsOf } from './occupants.ts';
import { portMap } from './port-map.ts';

/** Two writes that each close half of a circle must not miss each other. */
const NESTING = 'cabinet-nesting';

const profilesAreSound = rule<Profile>([deviceProfile, moduleProfile], (profiles, { refuse }) => {
  for (const profile of profiles) {
    const { mountable_on: type, mountable_subtype: subtype } = profile;
    if (type && !profile.footprint_primary)
      refuse(profile, 'footprint_primary', 'What can be mounted needs a footprint.');
    if (subtype && !SUBTYPES[type]?.includes(subtype))
      refuse(profile, 'mountable_subtype', `${subtype} is not a subtype of mountable_on.`);
    for (const { path, message } of portMap.safeParse(profile.port_map).error?.issues ?? []) {
      const [index, key = 'type'] = path;
      refuse(
        profile,
        'port_map',
        index === undefined
          ? 'Expected a list.'
          : `Entry ${Number(index) + 1}, ${String(key)}: ${message}`,
      );
    }
  }
});

/** Those of the devices that sit, by placements and device bays, inside themselves. */
async function insideThemselves(context: Context, ids: number[]): Promise<Set<number>> {
  const rows = await context.db.rows<{ id: number }>(
    sql`with recursive around(id, host) as (
        select id, id from unnest(${idList(ids)}) id
        union select around.id, step.host from around join holder step on step.held = around.host
      ), holder(held, host) as not materialized (
        select p.device_id, m.host_device_id from cabinet_view_placement p join cabinet_view_mount m on m.id = p.mount_id
        union all select installed_device_id, device_id from dcim_devicebay
      )
      select around.id from around join holder step on step.held = around.host where step.host = around.id`,
  );
  return new Set(rows.map(({ id }) => id));
}

/** All that can be wrong between each placement and its mount. */
async function faultsOf(
  context: Context,
  rows: readonly Placement[],
  mounts: ReadonlyMap<number, Mount>,
): Promise<Fault[][]> {
  const occupants = await occupantsOf(context, rows);
  const circular = await insideThemselves(
    context,
    rows.flatMap((row) => row.device_id ?? []),
  );
  return rows.map((row, at) => {
    if (TARGETS.filter((name) => row[`${name}_id`]).length !== 1)
      return [['device', 'Give exactly one of device, device_bay and module_bay.']];
    const [carrier, { bay, profile }] = [mounts.get(row.mount_id)!, occupants[at]!];
    const faults = spotFaults(carrier, row);
    if (bay && bay.device_id !== carrier.host_device_id)
      faults.push([
        row.device_bay_id ? 'device_bay' : 'module_bay',
        'The bay must belong to the host device of the mount.',
      ]);
    if (circular.has(row.device_id ?? 0))
      faults.push(['device', 'A device cannot sit inside itself.']);
    const wrong = misfit(carrier, profile);
    return wrong ? [...faults, wrong] : faults;
  });
}

const mountsHoldTheirPlacements = rule(
  mount,
  async (mounts, { context, before, changed, refuse }) => {
    const edited = new Map<number, Mount>();
    for (const row of mounts) {
      const faults = presenceFaults(row, DIMENSIONS, dimensionsOf(row.mount_type), row.mount_type);
      if (row.subtype && !SUBTYPES[row.mount_type]!.includes(row.subtype))
        faults.push(['subtype', `${row.subtype} is not a subtype of ${row.mount_type}.`]);
      for (const fault of faults) refuse(row, ...fault);
      if (faults.length === 0 && before(row)) edited.set(row.id, row);
    }
    if (edited.size === 0) return;
    const placed = await findRows(context, placement, {
      where: { mount_id__in: [...edited.keys()] },
    });
    for (const [at, [fault]] of (await faultsOf(context, placed, edited)).entries()) {
      const row = edited.get(placed[at]!.mount_id)!;
      const field = ['host_device', 'mount_type', 'subtype', 'unit', ...DIMENSIONS].find((name) =>
        changed(row, name),
      );
      if (fault && field)
        refuse(row, field, `A placement would no longer hold (${fault[0]}): ${fault[1]}`);
    }
  },
);

const sizesFollowFootprints = prepare(placement, async (rows, { context, load }) => {
  const mounts = await load(
    mount,
    rows.map((row) => row.mount_id),
  );
  const occupants = await occupantsOf(context, rows);
  for (const [at, row] of rows.entries()) {
    const [carrier, { profile }] = [mounts.get(row.mount_id), occupants[at]!];
    if (!carrier) continue;
    row[isPlate(carrier) ? 'size_x' : 'size'] ??= profile?.footprint_primary ?? null;
    if (isPlate(carrier)) row.size_y ??= profile?.footprint_secondary ?? null;
    if (carrier.mount_type === 'grid') row.row_span ??= 1;
  }
});

const placementsFit = rule(placement, async (rows, { context, load, refuse }) => {
  const mounts = await load(
    mount,
    rows.map((row) => row.mount_id),
  );
  const all = await findRows(context, placement, { where: { mount_id__in: [...mounts.keys()] } });
  const neighbours = groupBy(all, (one) => one.mount_id);
  for (const [at, faults] of (await faultsOf(context, rows, mounts)).entries()) {
    const row = rows[at]!;
    for (const fault of faults) refuse(row, ...fault);
    const collides = (other: Placement): boolean =>
      other.id !== row.id && overlap(extentOf(row), extentOf(other));
    if (faults.length === 0 && neighbours.get(row.mount_id)!.some(collides))
      refuse(row, row.position ? 'position' : 'position_x', 'It would overlap another placement.');
  }
});

const baysCloseNoCircle = rule(models.deviceBay, async (bays, { context, changed, refuse }) => {
  const filled = bays.filter(
    (bay) =>
      bay.installed_device_id &&
      bay.installed_device_id !== bay.device_id &&
      changed(bay, 'installed_device'),
  );
  if (filled.length === 0) return;
  const ids = filled.map((bay) => bay.installed_device_id!);
  const circular = await insideThemselves(context, ids);
  for (const bay of filled)
    if (circular.has(bay.installed_device_id!))
      refuse(bay, 'installed_device', 'A device cannot sit inside itself.');
});

export const hooks: WriteHook[] = [
  imageUploads(deviceProfile),
  imageUploads(moduleProfile),
  profilesAreSound,
  lock(mount, (rows, { before }) =>
    rows.flatMap((row) => (before(row) ? [`cabinet-mount:${row.id}`, NESTING] : [])),
  ),
  mountsHoldTheirPlacements,
  sizesFollowFootprints,
  lock(placement, (rows, { changed }) =>
    rows.flatMap((row) => [
      `cabinet-mount:${row.mount_id}`,
      ...(row.device_id && changed(row, 'device', 'mount') ? [NESTING] : []),
    ]),
  ),
  placementsFit,
  lock(models.deviceBay, (bays, { changed }) =>
    bays.some((bay) => bay.installed_device_id && changed(bay, 'installed_device'))
      ? [NESTING]
      : [],
  ),
  baysCloseNoCircle,
];
