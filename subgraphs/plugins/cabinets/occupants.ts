import { type Context, findRows, models, type RowOf, rowsById } from 'plinth/plugin';
import {
  deviceProfile,
  moduleProfile,
  type Mount,
  type Placement,
  type Profile,
} from './models.ts';
import type { Fault } from './geometry.ts';

const { device, deviceBay, deviceModule, moduleBay } = models;

export type Target = Pick<Placement, 'device_id' | 'device_bay_id' | 'module_bay_id'>;

/** What a placement stands for, as far as the context may view it. */
export interface Occupant {
  readonly bay?: RowOf<typeof deviceBay> | RowOf<typeof moduleBay>;
  readonly device?: RowOf<typeof device>;
  readonly module?: RowOf<typeof deviceModule>;
  readonly profile?: Profile;
}

export async function occupantsOf(
  context: Context,
  targets: readonly Partial<Target>[],
): Promise<Occupant[]> {
  const deviceBays = await rowsById(
    context,
    deviceBay,
    targets.map((one) => one.device_bay_id),
  );
  const moduleBays = await rowsById(
    context,
    moduleBay,
    targets.map((one) => one.module_bay_id),
  );
  const deviceIdOf = (one: Partial<Target>): number =>
    one.device_id ?? deviceBays.get(one.device_bay_id ?? 0)?.installed_device_id ?? 0;
  const devices = await rowsById(context, device, targets.map(deviceIdOf));
  const modules = await findRows(context, deviceModule, {
    where: { module_bay_id__in: [...moduleBays.keys()] },
  });
  const ofDevices = await findRows(context, deviceProfile, {
    where: { device_type_id__in: [...devices.values()].map((one) => one.device_type_id) },
  });
  const ofModules = await findRows(context, moduleProfile, {
    where: { module_type_id__in: modules.map((one) => one.module_type_id) },
  });
  return targets.map((target) => {
    const [found, module] = [
      devices.get(deviceIdOf(target)),
      modules.find((one) => one.module_bay_id === target.module_bay_id),
    ];
    return {
      bay: deviceBays.get(target.device_bay_id ?? 0) ?? moduleBays.get(target.module_bay_id ?? 0),
      device: found,
      module,
      profile:
        ofDevices.find((one) => one.device_type_id === found?.device_type_id) ??
        ofModules.find((one) => one.module_type_id === module?.module_type_id),
    };
  });
}

export function misfit(mount: Mount, profile: Profile | undefined): Fault | undefined {
  const { mountable_on: type, mountable_subtype: subtype } = profile ?? {};
  if (type && type !== mount.mount_type)
    return ['mount', `This fits a ${type}, and the mount is a ${mount.mount_type}.`];
  if (subtype && mount.subtype && subtype !== mount.subtype)
    return ['mount', `This fits ${subtype}, and the mount is ${mount.subtype}.`];
  return undefined;
}
