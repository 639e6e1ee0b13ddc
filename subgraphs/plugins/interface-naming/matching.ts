import { type Context, findRows } from 'plinth/plugin';
import { RE2JS } from 're2js';
import { nameRule, type Rule } from './rule.ts';

const compiled = new WeakMap<Rule, RE2JS>();

/** RE2 takes linear time, whatever the pattern. */
export function patternOf(rule: Rule): RE2JS {
  if (!compiled.has(rule)) compiled.set(rule, RE2JS.compile(rule.module_type_pattern));
  return compiled.get(rule)!;
}

const scoreOf = (rule: Rule): number =>
  (rule.parent_module_type_id ? 4 : 0) + (rule.device_type_id ? 2 : 0) + (rule.platform_id ? 1 : 0);

/** The enabled rules, so ordered that the first which matches is the one to apply. */
export async function rankedRules(context: Context): Promise<Rule[]> {
  const rules = await findRows(context, nameRule, { where: { enabled: true } });
  return rules.sort(
    (a, b) =>
      Number(a.module_type_is_regex) - Number(b.module_type_is_regex) ||
      scoreOf(b) - scoreOf(a) ||
      b.module_type_pattern.length - a.module_type_pattern.length ||
      a.id - b.id,
  );
}

export interface Scope {
  readonly device_type_id: number;
  readonly platform_id: number | null;
  readonly parent_module_type_id?: number;
}

export function covers(rule: Rule, scope: Scope): boolean {
  return (['device_type_id', 'platform_id', 'parent_module_type_id'] as const).every(
    (key) => rule[key] === null || rule[key] === scope[key],
  );
}

export function fitsModuleType(rule: Rule, type: { id: number; model: string }): boolean {
  if (rule.applies_to_device_interfaces) return false;
  return rule.module_type_is_regex
    ? patternOf(rule).matches(type.model)
    : rule.module_type_id === type.id;
}

export function fitsInterface(rule: Rule, name: string): boolean {
  return (
    rule.applies_to_device_interfaces &&
    (!rule.module_type_pattern || patternOf(rule).matches(name))
  );
}
