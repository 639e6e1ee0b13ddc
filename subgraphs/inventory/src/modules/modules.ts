import { effect, findRows, prepare, rule, type WriteHook } from '@plinth/kit';
import type { Model } from '@plinth/schema';
import { device, deviceModule, moduleBay } from '@plinth/schema/models';
import { Instantiation } from '../devices/instantiate.ts';
import { MODULAR_PARTS } from '../devices/parts.ts';

const baysLieInsideTheirModulesBay = prepare(moduleBay, async (bays, { load, refuse }) => {
  const modules = await load(
    deviceModule,
    bays.map((bay) => bay.module_id),
  );
  const outer = await load(
    moduleBay,
    [...modules.values()].map((one) => one.module_bay_id),
  );
  for (const bay of bays) {
    const parent = outer.get(modules.get(bay.module_id!)?.module_bay_id ?? 0);
    if ((parent?._lineage as number[] | undefined)?.includes(bay.id))
      refuse(bay, 'module', 'A bay cannot belong to a module that is installed in it.');
    else bay.parent_id = parent?.id ?? null;
  }
});

const modulesGoInUsableBays = rule(deviceModule, async (modules, { changed, load, refuse }) => {
  const placed = modules.filter((row) => changed(row, 'module_bay'));
  const bays = await load(
    moduleBay,
    placed.map((row) => row.module_bay_id),
  );
  const around = await load(
    moduleBay,
    [...bays.values()].flatMap((bay) => bay._lineage as number[]),
  );
  for (const row of placed) {
    const bay = bays.get(row.module_bay_id)!;
    if ((bay._lineage as number[]).some((id) => around.get(id)?.module_id === row.id))
      refuse(row, 'module_bay', 'A module cannot be installed in a bay that it provides.');
    else if (!bay.enabled) refuse(row, 'module_bay', 'Nothing can be installed in a disabled bay.');
  }
});

const movedModulesTakeTheirBays = effect(
  deviceModule,
  async (modules, { context, before, changed, update }) => {
    const ids = modules
      .filter((row) => before(row) && changed(row, 'module_bay'))
      .map(({ id }) => id);
    if (ids.length > 0)
      await update(
        moduleBay,
        await findRows(context, moduleBay, { where: { module_id__in: ids }, select: [] }),
      );
  },
);

const newModulesGetTheirComponents = effect(deviceModule as Model, async (modules, tools) => {
  const { before, input, load } = tools;
  const fresh = modules
    .filter((row) => !before(row))
    .map((row) => ({
      row,
      replicate: input(row).replicate_components !== false,
      adopt: !!input(row).adopt_components,
    }))
    .filter(({ replicate, adopt }) => replicate || adopt);
  if (fresh.length === 0) return;
  const devices = await load(
    device,
    fresh.map(({ row }) => row.device_id as number),
  );
  const bays = await load(
    moduleBay,
    fresh.map(({ row }) => row.module_bay_id as number),
  );
  const around = await load(
    moduleBay,
    [...bays.values()].flatMap((bay) => bay._lineage as number[]),
  );
  const hosts = fresh.map(({ row, ...options }) => {
    const holder = devices.get(row.device_id as number)!;
    return {
      ...options,
      row,
      typeId: row.module_type_id as number,
      deviceId: holder.id,
      moduleId: row.id,
      vcPosition: holder.virtual_chassis_id ? holder.vc_position : null,
      bayPositions: (bays.get(row.module_bay_id as number)!._lineage as number[]).map(
        (id) => around.get(id)!.position,
      ),
    };
  });
  const instantiation = new Instantiation(tools, hosts, 'module_type');
  for (const part of MODULAR_PARTS) await instantiation.components(part);
  await instantiation.portMappings();
});

export const moduleHooks: WriteHook[] = [
  baysLieInsideTheirModulesBay,
  modulesGoInUsableBays,
  movedModulesTakeTheirBays,
  newModulesGetTheirComponents,
];
