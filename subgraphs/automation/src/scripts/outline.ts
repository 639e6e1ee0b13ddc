import type { Runtime } from '@plinth/kit';
import { capitalised, findModel, wordsOf } from '@plinth/schema';
import { RE2JS } from 're2js';
import { z } from 'zod';
import { inThread, type ModuleSource, ScriptError } from './thread.ts';

const KINDS = [
  'StringVar',
  'TextVar',
  'IntegerVar',
  'DecimalVar',
  'BooleanVar',
  'ChoiceVar',
  'MultiChoiceVar',
  'ObjectVar',
  'MultiObjectVar',
  'FileVar',
  'IPAddressVar',
  'IPAddressWithMaskVar',
  'IPNetworkVar',
  'DateVar',
  'DateTimeVar',
] as const;

const LOAD_SECONDS = 15;

const limit = z.number().optional();

const pattern = z
  .union([
    z.string().transform((source) => ({ source, flags: '' })),
    z.object({ source: z.string(), flags: z.string() }),
  ])
  .refine((given) => !!patternOf(given), 'Not a pattern that RE2 knows');

const variableShape = z
  .looseObject({
    kind: z.enum(KINDS),
    label: z.string().optional(),
    required: z.boolean().default(true),
    default: z.unknown().optional(),
    regex: pattern.optional(),
    min_length: limit,
    max_length: limit,
    min_value: limit,
    max_value: limit,
    max_digits: limit,
    decimal_places: limit,
    min_prefix_length: limit,
    max_prefix_length: limit,
    choices: z.array(z.tuple([z.union([z.string(), z.number()]), z.string()])).optional(),
    model: z.string().optional(),
  })
  .refine(({ kind, choices }) => choices || !kind.includes('Choice'), 'It needs choices')
  .refine(
    ({ kind, model = '' }) => !kind.includes('Object') || findModel(model)?.rest,
    'It needs a model such as dcim.site',
  );

const scriptShape = z
  .object({
    key: z.string().max(79),
    name: z.string().optional(),
    description: z.string().default(''),
    variables: z.record(z.string(), variableShape).default({}),
    field_order: z.array(z.string()).default([]),
    fieldsets: z.array(z.tuple([z.string(), z.array(z.string())])).optional(),
    commit_default: z.boolean().default(true),
    scheduling_enabled: z.boolean().default(true),
    notifications_default: z.enum(['always', 'on_failure', 'never']).default('always'),
    job_timeout: z.number().positive().max(2_000_000).optional(),
    tests: z.array(z.string()),
    is_report: z.boolean(),
  })
  .refine(
    ({ variables, field_order, fieldsets = [] }) =>
      [...field_order, ...fieldsets.flatMap(([, names]) => names)].every((name) =>
        Object.hasOwn(variables, name),
      ),
    'field_order or fieldsets names a variable that it does not have',
  );

const moduleShape = z.object({ name: z.string().optional(), scripts: z.array(scriptShape) });

export type VariableOutline = z.infer<typeof variableShape>;
export type ScriptOutline = z.infer<typeof scriptShape>;
export type ModuleOutline = z.infer<typeof moduleShape>;

/** RE2 takes linear time, so no input can hold up the server. */
export function patternOf({ source, flags }: { source: string; flags: string }): RE2JS | undefined {
  const kept = flags.replace(/[^ims]/g, '');
  try {
    return RE2JS.compile(kept ? `(?${kept})${source}` : source);
  } catch {
    return undefined;
  }
}

/** Loads a module, and tells what it exports. Throws `ScriptError`. */
export async function outlineOf(runtime: Runtime, module: ModuleSource): Promise<ModuleOutline> {
  const given = (await inThread(runtime, module, { seconds: LOAD_SECONDS })) as ModuleOutline;
  const { data, error } = moduleShape.safeParse(given);
  if (data) return data;
  const faults = error.issues.map(({ path, message }) => {
    const [, index, ...rest] = path;
    const place = index === undefined ? path : [given.scripts[index as number]!.key, ...rest];
    return `${place.join('.')}: ${message}.`;
  });
  throw new ScriptError(faults.join('\n'));
}

/** The form that asks for a script's variables. */
export function formOf(script: ScriptOutline): object {
  const { variables, field_order, fieldsets, key, name = key, ...rest } = script;
  const ordered = [...new Set([...field_order, ...Object.keys(variables)])];
  const groups = (fieldsets ?? [['Script Data', ordered] as const]).map(([title, names]) => ({
    title,
    variables: names.map((one) => ({
      label: capitalised(wordsOf(one)),
      ...variables[one],
      name: one,
    })),
  }));
  return { ...rest, name, groups: groups.filter((group) => group.variables.length > 0) };
}

/** The variables whose values are kept out of all that a run leaves behind. */
export const passwordsOf = ({ variables }: ScriptOutline): string[] =>
  Object.keys(variables).filter((name) => variables[name]!.widget === 'password');
