import {
  colors,
  describeField,
  genericColumns,
  type GraphqlFilter,
  type Kind,
  type Model,
  paramFilters,
  type Relation,
} from '@plinth/schema';
import { operandOf } from '../filter/operands.ts';
import type { Operand } from '../filter/tree.ts';
import { resolvePath } from '../filter/where.ts';
import { declareInput, type InputSpec } from './declare.ts';
import { baseLookup, choiceEnum } from './lookup-types.ts';

/** One field of a type's filter input, and what it stands for. */
export type FilterField = InputSpec &
  (
    | { readonly means: 'value'; readonly links: readonly Relation[]; readonly operand: Operand }
    | { readonly means: 'related' | 'tree node'; readonly links: readonly Relation[] }
    | { readonly means: 'nothing' }
    | { readonly means: 'path'; readonly path: string }
    | { readonly means: 'param'; readonly param: string }
  );

const LOOKUP_BY_SCALAR: Record<string, string> = {
  ID: 'IDComparisonFilterLookup',
  Int: 'IntegerLookup',
  BigInt: 'BigIntegerLookup',
  Decimal: 'FloatLookup',
  Float: 'FloatLookup',
  Boolean: 'BoolFilterLookup',
  Date: 'DateFilterLookup',
  DateTime: 'DatetimeFilterLookup',
  JSON: 'JSONFilter',
};

function lookupFor(kind: Kind): string {
  if (kind.choices) return baseLookup(choiceEnum(kind.choices));
  if (kind.name === 'color') return baseLookup(choiceEnum(colors));
  if (kind.name === 'ranges') return 'IntegerRangeArrayLookup';
  if (kind.item) return kind.item.family === 'number' ? 'IntegerArrayLookup' : 'StringArrayLookup';
  return LOOKUP_BY_SCALAR[kind.scalar] ?? 'StrFilterLookup';
}

/** Declares the enums and lookups that a declaration's own choice of input may name. */
function chosen(input: string | undefined, kind: Kind | undefined): string | undefined {
  const usual = kind && lookupFor(kind);
  if (usual && input === `${usual}BaseFilterLookup`) return baseLookup(usual);
  return input?.replace(/^\[(\w+)\]$/, '[$1!]');
}

function fieldFor(
  model: Model,
  name: string,
  { field = name, param, input, vacant }: GraphqlFilter,
): FilterField {
  if (vacant) {
    const description = 'Matches nothing. It is here for queries written for NetBox.';
    return { means: 'nothing', name, type: input ?? 'Boolean', description };
  }
  if (param) {
    const filter = paramFilters(model).get(param);
    if (!filter) throw new Error(`${model.key} has no filter "${param}".`);
    const kind =
      filter.style === 'custom' ? filter.kind : resolvePath(model, filter.paths[0]!).operand.kind;
    const description = filter.description ?? `As the REST filter \`${param}\`.`;
    return { means: 'param', name, param, type: chosen(input, kind) ?? kind.scalar, description };
  }
  const relation = model.relations.get(field);
  const link = field.replace(/_id$/, '');
  if (input === 'TreeNodeFilter') {
    return {
      means: 'tree node',
      name,
      links: resolvePath(model, link).links,
      type: input,
      description: 'By its place in the tree.',
    };
  }
  if (!input && link !== field && model.relations.has(link)) {
    return {
      means: 'path',
      name,
      path: field,
      type: 'ID',
      description: `The ID of its \`${link}\`.`,
    };
  }
  const { links, operand, endsOnLink } = resolvePath(model, field);
  const steps =
    relation && (!input || input === relation.target.graphql.filter)
      ? [relation]
      : endsOnLink && !input
        ? links
        : [];
  const target = steps.at(-1)?.target;
  if (target) {
    const description = `Conditions on ${steps.some(({ many }) => many) ? 'any of its' : 'its'} \`${name}\`.`;
    return { means: 'related', name, links: steps, type: target.graphql.filter, description };
  }
  const usual =
    model.fields.get(field)?.role === 'tally' ? 'IntFilterLookup' : lookupFor(operand.kind);
  return {
    means: 'value',
    name,
    links,
    operand,
    type: chosen(input, operand.kind) ?? usual,
    description: describeField(model, field),
  };
}

function usualFields(model: Model): Record<string, GraphqlFilter> {
  const fields: Record<string, GraphqlFilter> = {};
  for (const [name, field] of model.fields) {
    if (field.hidden) continue;
    if (operandOf(model, name)) fields[name] = {};
    if (field.role === 'link' && !model.relations.get(name)?.target.internal)
      fields[`${name}_id`] = {};
    if (field.role === 'generic') {
      const [type, id] = genericColumns(name, field);
      fields[`${type}_id`] = {};
      fields[id] = { input: 'ID' };
    }
  }
  for (const { name, origin, target } of model.relations.values()) {
    if (origin !== 'implied' && !target.internal && !model.fields.get(name)?.hidden)
      fields[name] = {};
  }
  if (model.relations.has('image_attachments')) fields.images = { field: 'image_attachments' };
  if (model.relations.get('tenant')?.target.relations.has('group')) {
    fields.tenant_group = { field: 'tenant__group' };
    fields.tenant_group_id = { field: 'tenant__group', input: 'TreeNodeFilter' };
  }
  return fields;
}

const known = new WeakMap<Model, ReadonlyMap<string, FilterField>>();

export function filterFieldsOf(model: Model): ReadonlyMap<string, FilterField> {
  let fields = known.get(model);
  if (!fields) {
    const entries = Object.entries({ ...usualFields(model), ...model.graphql.filters });
    fields = new Map(entries.map(([name, tuning]) => [name, fieldFor(model, name, tuning)]));
    known.set(model, fields);
  }
  return fields;
}

export function declareFilter(model: Model): void {
  const type = model.graphql.filter;
  declareInput(type, `Conditions on ${model.plural}. All that are given must hold.`, [
    ...filterFieldsOf(model).values(),
    { name: 'AND', type, description: 'These conditions must hold too.' },
    { name: 'OR', type, description: 'These conditions may hold instead of all the others.' },
    { name: 'NOT', type, description: 'These conditions must not hold.' },
    {
      name: 'DISTINCT',
      type: 'Boolean',
      description: 'Has no effect: a list never repeats an object.',
    },
  ]);
}
