import {
  type Context,
  fillPlaceholders,
  findRows,
  groupBy,
  InvalidValue,
  models,
  type RowOf,
  rowsById,
  type Slot,
} from 'plinth/plugin';
import { covers, fitsModuleType } from './matching.ts';
import { type Port, type Rename, renameOf } from './renames.ts';
import type { Rule } from './rule.ts';
import { TemplateError } from './template.ts';
import { namesOf } from './variables.ts';

type Module = RowOf<typeof models.deviceModule>;

/** A module, with the rule that applies to it. */
export interface Installation {
  readonly module: Module;
  readonly rule: Rule;
  readonly slot: Slot;
  /** The names of its type's interface templates. */
  readonly templates: readonly string[];
}

export async function installationsOf(
  context: Context,
  rules: readonly Rule[],
  modules: readonly Module[],
): Promise<Installation[]> {
  const types = await rowsById(
    context,
    models.moduleType,
    modules.map((one) => one.module_type_id),
    { select: ['model'] },
  );
  const fitting = new Map(
    [...types].map(([id, type]) => [id, rules.filter((rule) => fitsModuleType(rule, type))]),
  );
  const ruled = modules.filter((one) => fitting.get(one.module_type_id)!.length > 0);
  if (ruled.length === 0) return [];
  const devices = await rowsById(
    context,
    models.device,
    ruled.map((one) => one.device_id),
  );
  const bays = await rowsById(
    context,
    models.moduleBay,
    ruled.map((one) => one.module_bay_id),
  );
  const around = await rowsById(
    context,
    models.moduleBay,
    [...bays.values()].flatMap((bay) => bay._lineage as number[]),
  );
  const parents = await rowsById(
    context,
    models.deviceModule,
    [...bays.values()].map((bay) => bay.module_id),
  );
  const templates = groupBy(
    await findRows(context, models.interfaceTemplate, {
      where: { module_type_id__in: [...types.keys()] },
    }),
    (template) => template.module_type_id,
  );
  return ruled.flatMap((module) => {
    const [device, bay] = [devices.get(module.device_id)!, bays.get(module.module_bay_id)!];
    const scope = {
      ...device,
      parent_module_type_id: parents.get(bay.module_id ?? 0)?.module_type_id,
    };
    const rule = fitting.get(module.module_type_id)!.find((one) => covers(one, scope));
    if (!rule) return [];
    const slot = {
      vcPosition: device.virtual_chassis_id ? device.vc_position : null,
      bayPositions: (bay._lineage as number[]).map((id) => around.get(id)!.position),
    };
    return {
      module,
      rule,
      slot,
      templates: (templates.get(module.module_type_id) ?? []).map(({ name }) => name),
    };
  });
}

/** Nothing where the template does not fit the slot. */
function unlessUnfit<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof InvalidValue || error instanceof TemplateError) return undefined;
    throw error;
  }
}

type Find = (name: string | undefined) => Port | undefined;

/** The interfaces that a template and the rule gave while the device was at another position. */
function namedEarlier(
  { rule, slot }: Installation,
  template: string,
  positions: readonly (number | null)[],
  find: Find,
): Rename['ports'] | undefined {
  for (const vcPosition of positions) {
    const then = { ...slot, vcPosition };
    const names = unlessUnfit(() => namesOf(rule, fillPlaceholders(template, then), then)) ?? [];
    const [first, ...others] = names.map(find);
    if (first && others.every((port) => port !== undefined)) return [first, ...others];
  }
  return undefined;
}

/** Renames what has its raw name, or the name that the rule gave at one of the former positions. */
export function planModules(
  installations: readonly Installation[],
  ports: readonly Port[],
  formerPositions: (deviceId: number) => readonly (number | null)[] = () => [],
): Rename[] {
  const byModule = groupBy(ports, (port) => port.module_id);
  return installations.flatMap((installation) => {
    const { module, rule, slot, templates } = installation;
    const unclaimed = new Map((byModule.get(module.id) ?? []).map((port) => [port.name, port]));
    const find: Find = (name) => unclaimed.get(name ?? '');
    return templates.flatMap((template) => {
      const raw = unlessUnfit(() => fillPlaceholders(template, slot));
      const untouched = find(raw);
      const found =
        namedEarlier(installation, template, formerPositions(module.device_id), find) ??
        (untouched && ([untouched] as const));
      if (!found || raw === undefined) return [];
      for (const port of found) unclaimed.delete(port.name);
      return renameOf(rule, found, () => namesOf(rule, raw, slot));
    });
  });
}
