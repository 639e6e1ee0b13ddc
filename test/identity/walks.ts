import { type Model, modelOf, modelsIn } from '@plinth/schema';
import { getNamedType, type GraphQLSchema } from 'graphql';
import type { Client } from '../harness/index.ts';
import { operationFor, type RootField } from './operations.ts';
import { MARKER, type Planted, PROBE } from './planted.ts';

/** The places in an answer that hold the marker, or that tell of a fault of ours. */
export function findings(value: unknown, place: string): string[] {
  if (typeof value === 'object' && value !== null)
    return Object.entries(value).flatMap(([key, inner]) =>
      findings(key, place).concat(findings(inner, /^\d+$/.test(key) ? place : `${place}.${key}`)),
    );
  const text = place.endsWith('.base64') ? atob(String(value)) : String(value);
  return new RegExp(`${MARKER}|INTERNAL_SERVER_ERROR`, 'i').test(text) ? [place] : [];
}

export const idsOf = ({ hidden, visible }: Planted, { key }: Model) =>
  [hidden.get(key), visible.get(key)].filter((id) => id !== undefined);

/** For hand-written fields whose name does not tell what they work on. */
const SUBJECTS: Record<string, string[]> = {
  power_draw: ['dcim.powerfeed', 'dcim.powerport'],
  device_view_port_keys: ['dcim.devicetype'],
  object_sync: ['extras.configcontext'],
};

/** Arguments that no hint can supply. */
const argumentsFor = ({ visible }: Planted): Record<string, object> => ({
  export_file: { format: 'json' },
  permitted_ids: { action: 'change' },
  export_template_render: { name: 'everything' },
  script_named: { script: String(visible.get('extras.script')) },
  device_render_config: { config_template_id: visible.get('extras.configtemplate') },
  virtual_machine_render_config: { config_template_id: visible.get('extras.configtemplate') },
});

function modelsBehind(field: RootField): Model[] {
  const all = modelsIn('any');
  const own = all.find(
    ({ graphql }) =>
      graphql.type === getNamedType(field.type).name || field.name === `${graphql.field}_count`,
  );
  const named = all.filter(({ graphql }) => field.name.startsWith(`${graphql.field}_`));
  const generated =
    own && ['', '_list', '_count'].some((end) => field.name === own.graphql.field + end);
  if (generated || field.args.length === 0) return [own ?? all[0]!];
  const usual = ['dcim.device', 'dcim.interface', 'dcim.rack', 'ipam.prefix'];
  return [...new Set([...named, ...(SUBJECTS[field.name] ?? usual).map(modelOf)])];
}

/** Asks each field about the hidden and the visible objects. `unanswered` gave nothing but errors. */
export async function walk(
  { execute }: Client,
  planted: Planted,
  root: 'query' | 'mutation',
  fields: RootField[],
) {
  const [found, unanswered] = [new Set<string>(), [] as string[]];
  for (const field of fields) {
    // The links of a single object are those that its list has just followed.
    const depth = fields.some(({ name }) => name === `${field.name}_list`) ? 0 : 1;
    const given = argumentsFor(planted)[field.name];
    const operations = modelsBehind(field).flatMap((model) =>
      [...idsOf(planted, model), 1]
        .slice(0, 2)
        .map((id) => operationFor(root, field, { id, text: PROBE, type: model.key, given }, depth)),
    );
    let answered = false;
    for (const operation of new Map(operations.map((one) => [JSON.stringify(one), one])).values()) {
      const answer = await execute(...operation);
      answered ||= !answer.errors;
      for (const place of findings(answer, field.name)) found.add(place);
    }
    // A single object that was not planted has been asked for all the same, by its list.
    if (!answered && depth > 0) unanswered.push(field.name);
  }
  return { found: [...found], unanswered };
}

/** Every count and other number of the user's own objects, by type. */
export async function figuresOf({ graphql }: Client, { visible }: Planted, schema: GraphQLSchema) {
  const figures = {};
  for (const model of modelsIn([...visible.keys()])) {
    const field = schema.getQueryType()!.getFields()[model.graphql.field]!;
    const numbers = Object.values<RootField>((getNamedType(field.type) as any).getFields())
      .filter(({ type }) => /^(Int|BigInt|Float|Decimal)$/.test(getNamedType(type).name))
      .map(({ name }) => name);
    // What is hidden with its object has been attached to a hidden one.
    if (numbers.length === 0 || model.access?.hiddenWith || model.access?.governedBy) continue;
    Object.assign(
      figures,
      await graphql(`{ ${field.name}(id: ${visible.get(model.key)}) { ${numbers} } }`),
    );
  }
  return figures;
}
