import {
  asSystem,
  type Context,
  findRows,
  models,
  provide,
  type Provider,
  rowsById,
} from 'plinth/plugin';
import { fitsModuleType, rankedRules } from './matching.ts';
import { installationsOf, planModules } from './module-plan.ts';
import { blockCollisions, goesAhead, portsOn, type Rename } from './renames.ts';
import { nameRule } from './rule.ts';

/** For each rule, what it would do to the installed interfaces that the caller may view. */
export async function pendingRenames(
  context: Context,
  ruleIds: readonly number[],
  only?: ReadonlySet<number>,
): Promise<Rename[][]> {
  const system = asSystem(context, 'hidden rules and interfaces decide the outcome too');
  const rules = await rankedRules(system);
  const asked = rules.filter(({ id }) => ruleIds.includes(id));
  const types = await findRows(system, models.moduleType, { select: ['model'] });
  const module_type_id__in = types
    .filter((type) => asked.some((rule) => fitsModuleType(rule, type)))
    .map(({ id }) => id);
  const modules = await findRows(system, models.deviceModule, {
    where: { module_type_id__in },
    ordering: [],
  });
  const installations = await installationsOf(system, rules, modules);
  const ports = await portsOn(
    system,
    installations.map(({ module }) => module.device_id),
  );
  const planned = planModules(installations, ports).filter(goesAhead);
  const visible = await rowsById(
    context,
    models.deviceInterface,
    planned.map((rename) => rename.ports[0].id),
    { select: [] },
  );
  return ruleIds.map((id) => {
    const renames = planned.filter(
      ({ rule, ports: [port] }) =>
        rule.id === id && visible.has(port.id) && (only?.has(port.id) ?? true),
    );
    blockCollisions(renames, ports);
    return renames.filter(goesAhead);
  });
}

export const applicable: Provider = provide(nameRule, 'applicable', [], async (rules, context) => {
  const pending = await pendingRenames(
    context,
    rules.map(({ id }) => id),
  );
  return pending.map((renames) => renames.length > 0);
});
