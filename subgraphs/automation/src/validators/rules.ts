import {
  beforeDelete,
  type Context,
  groupBy,
  jsonSetting,
  relatedRows,
  rule,
  setting,
  type Setting,
  type Tools,
  type WriteHook,
} from '@plinth/kit';
import { type AnyRow, findModel, isObject, type Model, modelOf } from '@plinth/schema';
import { z } from 'zod';
import { attributeOf, Reference, relationOf } from '../templates/objects/attributes.ts';
import { unmarked } from '../templates/protocol.ts';
import { breachOf, type Checks, CHECKS } from './checks.ts';

type Rules = Record<string, Record<string, Checks>[]>;

function isKnown(model: Model, path: string): boolean {
  const [name = '', ...rest] = path.split('.');
  const relation = relationOf(model, name);
  if (relation)
    return rest.length === 0 || (!relation.many && isKnown(relation.target, rest.join('.')));
  return name === 'request' || name === 'cf' || model.fields.has(name) || model.columns.has(name);
}

const RULES: z.ZodType<Rules> = jsonSetting(
  z.record(z.string(), z.array(z.record(z.string(), CHECKS))).superRefine((rules, { addIssue }) => {
    for (const [key, validators] of Object.entries(rules)) {
      const model = findModel(key);
      if (!model) addIssue({ code: 'custom', path: [key], message: 'No such type' });
      for (const path of model ? validators.flatMap(Object.keys) : [])
        if (!isKnown(model!, path))
          addIssue({ code: 'custom', path: [key, path], message: 'No such field' });
    }
  }),
).default({});

const CUSTOM_VALIDATORS = setting(
  'CUSTOM_VALIDATORS',
  RULES,
  'Checks of what is created or changed, as JSON: {"dcim.site": [{"name": {"min_length": 5}}]}.',
);

const PROTECTION_RULES = setting(
  'PROTECTION_RULES',
  RULES,
  'What an object must meet to be deleted, as JSON: {"dcim.site": [{"status": {"eq": "retired"}}]}.',
);

async function attributes(
  context: Context,
  model: Model,
  ids: number[],
  name: string,
): Promise<Map<number, unknown>> {
  const relation = relationOf(model, name);
  return relation?.many
    ? relatedRows(context, relation, ids, { select: [], ordering: [] })
    : attributeOf(context, model, ids, name);
}

/** One step along a path, for all values at once. */
async function stepped(
  context: Context,
  values: readonly unknown[],
  name: string,
): Promise<unknown[]> {
  const found = new Map<string, Map<number, unknown>>();
  for (const [type, group] of groupBy(
    values.filter((value) => value instanceof Reference),
    (one) => one.type,
  ))
    found.set(
      type,
      await attributes(
        context,
        modelOf(type),
        group.map(({ id }) => id),
        name,
      ),
    );
  return values.map((value) => {
    if (value instanceof Reference) return found.get(value.type)!.get(value.id) ?? null;
    return isObject(value) && Object.hasOwn(value, name) ? value[name] : null;
  });
}

async function valuesAt(
  { context, model }: Tools,
  rows: readonly AnyRow[],
  path: string,
): Promise<unknown[]> {
  const { caller, request } = context;
  const user = caller.userId === null ? null : new Reference('users.user', caller.userId);
  const names = path.split('.');
  const ofRequest = names[0] === 'request';
  let values: unknown[] = rows.map(({ id }) =>
    ofRequest
      ? { request: { user, method: request.method, path: request.path } }
      : new Reference(model.key, id),
  );
  for (const name of names) values = await stepped(context, values, name);
  return values.map((value) =>
    value instanceof Reference
      ? value.id
      : typeof value === 'string'
        ? unmarked(value)
        : (value ?? null),
  );
}

async function enforce(
  rules: Setting<Rules>,
  rows: readonly AnyRow[],
  tools: Tools,
  refuse: (row: AnyRow, path: string, breach: string) => void,
): Promise<void> {
  const validators = tools.context.runtime.settings.get(rules)[tools.model.key] ?? [];
  for (const [path, checks] of validators.flatMap((validator) => Object.entries(validator))) {
    for (const [place, value] of (await valuesAt(tools, rows, path)).entries()) {
      const breach = breachOf(checks, value);
      if (breach) refuse(rows[place]!, path, breach);
    }
  }
}

/** What a write changes by itself, such as the ports of a new device, is not the writer's to correct. */
const customValidatorsHold = rule('any', async (rows, tools) => {
  if (tools.callerContext.system !== undefined) return;
  await enforce(CUSTOM_VALIDATORS, rows, tools, (row, path, breach) => {
    const own = tools.model.fields.has(path);
    tools.refuse(row, own ? path : undefined, own ? breach : `${path}: ${breach}`);
  });
});

const protectedObjectsStay = beforeDelete('any', (rows, tools) =>
  enforce(PROTECTION_RULES, rows, tools, (row, path, breach) =>
    tools.refuse(
      row,
      undefined,
      `A protection rule keeps the ${tools.model.name} with the ID ${row.id}. ${path}: ${breach}`,
    ),
  ),
);

export const validatorHooks: readonly WriteHook[] = [customValidatorsHold, protectedObjectsStay];
