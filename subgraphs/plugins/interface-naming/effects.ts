import {
  type Context,
  createObjects,
  effect,
  findRows,
  groupBy,
  models,
  takeLocks,
  updateObjects,
  type WriteHook,
} from 'plinth/plugin';
import { covers, fitsInterface, rankedRules } from './matching.ts';
import { installationsOf, planModules } from './module-plan.ts';
import {
  blockCollisions,
  carryOut,
  changesNothing,
  type Port,
  portsOn,
  type Rename,
  renameOf,
} from './renames.ts';
import { nameRule } from './rule.ts';
import { namesOf } from './variables.ts';

const DEPRECATED = 'potentially-deprecated';

/** A device that joins a chassis may still have names from any position in an earlier one. */
const ANY_POSITION = Array.from({ length: 256 }, (_, position) => position);

const literal = (text: string): string => text.replace(/[\\`*_[\]<>&~]/g, '\\$&');

async function renameAndExplain(
  context: Context,
  renames: readonly Rename[],
  ports: readonly Port[],
): Promise<void> {
  blockCollisions(renames, ports);
  await carryOut(context, renames);
  const blocked = groupBy(
    renames.filter(({ obstacle }) => obstacle),
    ({ ports: [port] }) => `${port.device_id} ${port.module_id}`,
  );
  const entries = [...blocked.values()].map((some) => {
    const [{ module_id, device_id }] = some[0]!.ports;
    return {
      assigned_object_type: module_id ? models.deviceModule.key : models.device.key,
      assigned_object_id: module_id ?? device_id,
      kind: 'warning',
      comments: some
        .map(
          ({ rule, ports: [port], obstacle }) =>
            `Interface name rule ${rule.id} did not rename ${literal(port.name)}. ${obstacle}`,
        )
        .join('\n\n'),
    };
  });
  await createObjects(context, models.journalEntry, entries, { skip: ['rule'] });
}

async function tagIdleRules(context: Context, renames: readonly Rename[]): Promise<void> {
  const idle = [...groupBy(renames, ({ ports }) => ports[0].module_id).values()].filter((some) =>
    some.every(changesNothing),
  );
  if (idle.length === 0) return;
  await takeLocks(context, [`tag:${DEPRECATED}`]);
  const [known] = await findRows(context, models.tag, {
    where: [{ slug: DEPRECATED }, { name: DEPRECATED }],
  });
  const tag =
    known ??
    (
      await createObjects(context, models.tag, [
        { name: DEPRECATED, slug: DEPRECATED, color: 'ffc107' },
      ])
    )[0]!;
  const ids = new Set(idle.map((some) => some[0]!.rule.id));
  await updateObjects(
    context,
    nameRule,
    [...ids].map((id) => ({ id, add_tags: [tag.id] })),
    { skip: ['rule'] },
  );
}

const newModulesGetTheirNames = effect(
  models.deviceModule,
  async (modules, { before, context }) => {
    const fresh = modules.filter((module) => !before(module));
    if (fresh.length === 0) return;
    const installations = await installationsOf(context, await rankedRules(context), fresh);
    if (installations.length === 0) return;
    const ports = await portsOn(
      context,
      installations.map(({ module }) => module.device_id),
    );
    const renames = planModules(installations, ports);
    await renameAndExplain(context, renames, ports);
    await tagIdleRules(context, renames);
  },
);

const namesFollowTheChassisPosition = effect(
  models.device,
  async (devices, { before, changed, context }) => {
    const moved = new Map(
      devices
        .filter((row) => row.virtual_chassis_id && changed(row, 'virtual_chassis', 'vc_position'))
        .map((row) => [row.id, row]),
    );
    const rules = moved.size > 0 ? await rankedRules(context) : [];
    if (rules.length === 0) return;
    const ports = await portsOn(context, [...moved.keys()]);
    const ofDevices = ports.flatMap((port) => {
      const device = moved.get(port.device_id)!;
      const rule =
        !port.module_id &&
        rules.find((one) => covers(one, device) && fitsInterface(one, port.name));
      return rule
        ? renameOf(rule, [port], () => namesOf(rule, port.name, { vcPosition: device.vc_position }))
        : [];
    });
    const modules = await findRows(context, models.deviceModule, {
      where: { device_id__in: [...moved.keys()] },
    });
    const positioned = (await installationsOf(context, rules, modules)).filter(({ rule }) =>
      rule.name_template.includes('{vc_position}'),
    );
    const ofModules = planModules(positioned, ports, (id) => {
      const former = before(moved.get(id)!);
      return former?.virtual_chassis_id ? [former.vc_position] : ANY_POSITION;
    });
    await renameAndExplain(context, [...ofDevices, ...ofModules], ports);
  },
);

export const renamingHooks: readonly WriteHook[] = [
  newModulesGetTheirNames,
  namesFollowTheChassisPosition,
];
