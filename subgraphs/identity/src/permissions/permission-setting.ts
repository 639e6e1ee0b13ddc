import { InvalidInput, jsonSetting, parseConstraints } from '@plinth/kit';
import { findModel, type Model, type Where } from '@plinth/schema';
import { z } from 'zod';
import { type Allowance, grantFrom } from './grant-table.ts';

const STANDARD_ACTIONS = ['view', 'add', 'change', 'delete'];

export function actionsOf(model: Model): string[] {
  return [...STANDARD_ACTIONS, ...(model.actions ?? [])];
}

/** `dcim.render_config_device` is the action `render_config` on `dcim.device`. */
function parseName(name: string): { type: string; action: string } | undefined {
  const [, app, action, model] = /^(\w+)\.(\w+)_([a-z0-9]+)$/.exec(name) ?? [];
  return action ? { type: `${app}.${model}`, action } : undefined;
}

/** Why constraints cannot be applied to a type, if they cannot. */
export function constraintProblem(model: Model, constraints: unknown): string | undefined {
  const sets = constraints === null ? [] : [constraints].flat();
  if (!sets.every((set) => typeof set === 'object' && set !== null && !Array.isArray(set)))
    return 'Constraints are a JSON object, or a list of objects.';
  const grant = grantFrom(constraints);
  try {
    for (const set of grant === true ? (sets as Where[]) : grant) parseConstraints(model, set, 0);
    return undefined;
  } catch (error) {
    if (error instanceof InvalidInput) return `For ${model.key}: ${error.message}`;
    throw error;
  }
}

/** Permissions by name, each with its constraints or null. `false` grants nothing. */
export type NamedPermissions = Readonly<Record<string, unknown>>;

export const namedPermissions: z.ZodType<NamedPermissions> = jsonSetting(
  z.record(z.string(), z.unknown()).superRefine((permissions, context) => {
    for (const [name, constraints] of Object.entries(permissions)) {
      const model = findModel(parseName(name)?.type ?? '');
      const message = model
        ? constraints !== false && constraintProblem(model, constraints)
        : 'This is not the name of a permission, such as dcim.view_site';
      if (message) context.addIssue({ code: 'custom', message, path: [name] });
    }
  }),
);

export function allowancesNamed(permissions: NamedPermissions, source: string): Allowance[] {
  return Object.entries(permissions)
    .filter(([, constraints]) => constraints !== false)
    .map(([name, constraints]) => {
      const { type, action } = parseName(name)!;
      return { name: `${source}: ${name}`, object_types: [type], actions: [action], constraints };
    });
}
