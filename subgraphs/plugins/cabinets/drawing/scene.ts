import {
  type AnyRow,
  asSystem,
  type Context,
  displaysOf,
  findRows,
  grantOf,
  groupBy,
  type Model,
  models,
  type RowOf,
  rowsById,
} from 'plinth/plugin';
import { deviceProfile, mount, type Mount, placement, type Placement } from '../models.ts';
import { type Occupant, occupantsOf } from '../occupants.ts';

const { device, deviceModule, deviceRole, deviceType, moduleType } = models;
const LEVELS = 3;

export interface Placed {
  readonly row: Placement;
  /** Unset where the viewer may not see what is there. */
  readonly shown?: Occupant & {
    readonly label: string;
    readonly href: string;
    readonly color?: string;
    readonly image?: string;
    readonly interior?: Interior;
  };
  readonly movable: boolean;
}

export interface Mounted {
  readonly row: Mount;
  readonly hidden: boolean;
  readonly placed: readonly Placed[];
}

export interface Interior {
  readonly width?: number;
  readonly height?: number;
  readonly mounts: readonly Mounted[];
}

async function namesOf(
  context: Context,
  model: Model,
  given: readonly (AnyRow | undefined)[],
): Promise<Map<number, string>> {
  const rows = given.filter((row) => !!row);
  const names = await displaysOf(context, model, rows);
  return new Map(rows.map(({ id }, at) => [id, names[at]!]));
}

async function placedOf(
  context: Context,
  rows: Placement[],
  face: string | undefined,
  level: number,
): Promise<Placed[]> {
  const ids = rows.map(({ id }) => id);
  const visible = await rowsById(context, placement, ids, { select: [] });
  const movable =
    grantOf(context, placement, 'change') &&
    (await rowsById(context, placement, ids, { select: [], action: 'change' }));
  const seen = await occupantsOf(context, rows);
  const actual = await occupantsOf(
    asSystem(context, 'a bay with a hidden occupant is not empty'),
    rows,
  );
  const devices = seen.flatMap((one) => one.device ?? []);
  const names = await namesOf(context, device, devices);
  const roles = await rowsById(
    context,
    deviceRole,
    devices.map((one) => one.role_id),
  );
  const types = await rowsById(
    context,
    deviceType,
    devices.map((one) => one.device_type_id),
  );
  const moduleTypes = await rowsById(
    context,
    moduleType,
    seen.map((one) => one.module?.module_type_id),
  );
  const interiors =
    level < LEVELS ? await interiorsOf(context, devices, face, level + 1) : undefined;

  function show(occupant: Occupant, filled: boolean, row: Placement): Placed['shown'] {
    const { bay, device: held, module, profile } = occupant;
    if (held)
      return {
        ...occupant,
        label: names.get(held.id)!,
        href: `${device.consolePath}${held.id}/`,
        color: roles.get(held.role_id)?.color,
        image: types.get(held.device_type_id)?.front_image || profile?.front_image,
        interior: interiors?.get(held.id),
      };
    if (module) {
      const label = moduleTypes.get(module.module_type_id)?.model ?? bay!.name;
      return {
        ...occupant,
        label,
        href: `${deviceModule.consolePath}${module.id}/`,
        image: profile?.front_image,
      };
    }
    const { consolePath } = row.device_bay_id ? models.deviceBay : models.moduleBay;
    return bay && !filled ? { bay, label: bay.name, href: `${consolePath}${bay.id}/` } : undefined;
  }

  return rows.map((row, at) => {
    const shown = visible.has(row.id)
      ? show(seen[at]!, !!(actual[at]!.device ?? actual[at]!.module), row)
      : undefined;
    return { row, shown, movable: !!shown && !!movable?.has(row.id) };
  });
}

/** The interior of each of the devices that has a mount on that face. */
export async function interiorsOf(
  context: Context,
  hosts: readonly RowOf<typeof device>[],
  face: string | undefined,
  level = 1,
): Promise<Map<number, Interior>> {
  const system = asSystem(context, 'what is hidden is drawn as an anonymous block');
  const all = await findRows(system, mount, {
    where: { host_device_id__in: hosts.map(({ id }) => id) },
  });
  const mounts = all.filter((one) => !face || !one.face || one.face === face);
  if (mounts.length === 0) return new Map();
  const visible = await rowsById(
    context,
    mount,
    mounts.map(({ id }) => id),
    { select: [] },
  );
  const rows = await findRows(system, placement, { where: { mount_id__in: [...visible.keys()] } });
  const placed = groupBy(await placedOf(context, rows, face, level), ({ row }) => row.mount_id);
  const profiles = await findRows(context, deviceProfile, {
    where: { device_type_id__in: hosts.map((host) => host.device_type_id) },
  });
  return new Map(
    [...groupBy(mounts, (one) => one.host_device_id)].map(([id, own]) => {
      const typeId = hosts.find((host) => host.id === id)!.device_type_id;
      const profile = profiles.find((one) => one.device_type_id === typeId);
      const interior = {
        width: profile?.internal_width_mm ?? undefined,
        height: profile?.internal_height_mm ?? undefined,
        mounts: own.map((row) => ({
          row,
          hidden: !visible.has(row.id),
          placed: placed.get(row.id) ?? [],
        })),
      };
      return [id, interior];
    }),
  );
}
