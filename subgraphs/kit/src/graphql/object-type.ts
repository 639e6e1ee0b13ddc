import {
  type AnyRow,
  capitalised,
  type ComputedField,
  describeField,
  type Field,
  type Model,
  modelOf,
  type Objects,
  type Relation,
  type Targets,
  type ValueField,
} from '@plinth/schema';
import type { GraphQLFieldResolver } from 'graphql';
import { tallyKind } from '../filter/operands.ts';
import { valueOf } from '../read/derive.ts';
import type { ObjectRef } from '../read/providers.ts';
import type { Context } from '../runtime/context.ts';
import { declareObject, type FieldSpec } from './declare.ts';
import { inBulk, whenReady } from './in-bulk.ts';
import {
  computedValues,
  genericResolver,
  loadObject,
  relationResolver,
  type RowResolver,
} from './link-resolvers.ts';
import { listArguments, type ListArguments } from './list-arguments.ts';
import { ANY_OBJECT, declareUnion } from './unions.ts';
import { valueOutput } from './value-output.ts';

type Spec = Omit<FieldSpec<AnyRow>, 'name' | 'description'>;
type Read = (row: AnyRow, context: Context) => unknown;

type Value = Pick<ValueField, 'kind' | 'nullable'>;
type Present = GraphQLFieldResolver<unknown, Context, ListArguments>;

/** A value's type and arguments, and what turns it into its GraphQL form if it has another. */
function outputOf(model: Model, name: string, { kind, nullable }: Value): [Spec, Present?] {
  const output = valueOutput(model, name, kind);
  const type = nullable || output.optional ? output.type : `${output.type}!`;
  if (!output.present) return [{ type }];
  const present: Present = (value, args, context, info) => {
    if (value instanceof Promise) return value.then((ready) => present(ready, args, context, info));
    return value === null || value === undefined
      ? null
      : output.present!(value as never, context, info, args);
  };
  return [{ type, args: output.args }, present];
}

function valueSpec(model: Model, name: string, value: Value): Spec {
  const [spec, present] = outputOf(model, name, value);
  const read = selected(model, name);
  const resolve: RowResolver<ListArguments> = present
    ? (row, args, context, info) => present(read(row, context), args, context, info)
    : (row, _, context) => read(row, context);
  return { ...spec, resolve };
}

function computedResolver(
  model: Model,
  name: string,
  otherwise: Read,
  present: Present = (value) => value,
): RowResolver<ListArguments> {
  return inBulk((rows, args, context, info) =>
    whenReady(computedValues(context, model, name, rows, otherwise), (values) =>
      values.map((value) => present(value, args, context, info)),
    ),
  );
}

function selected(model: Model, name: string): Read {
  return (row, context) => {
    const value = row[name];
    return value === undefined ? valueOf(context, model, name, row) : value;
  };
}

function unionFor(model: Model, name: string, targets: Targets, declaredName?: string): string {
  if (declaredName) return declareUnion(declaredName, targets);
  if (!Array.isArray(targets)) return declareUnion(ANY_OBJECT, 'any');
  const words = name.split('_').map(capitalised).join('');
  return declareUnion(`${model.graphql.name}${words}Type`, targets);
}

function objectsSpec(
  model: Model,
  name: string,
  { objects, many, nullable, union }: Objects,
  derive: Read = () => null,
): Spec {
  const item =
    typeof objects === 'string'
      ? modelOf(objects).graphql.type
      : unionFor(model, name, objects, union);
  const load: Present = (value, args, context, info) => {
    if (value instanceof Promise) return value.then((ready) => load(ready, args, context, info));
    const refs = value as ObjectRef | ObjectRef[] | null | undefined;
    if (!refs) return many && !nullable ? [] : null;
    if (!Array.isArray(refs)) return loadObject(context, info, refs);
    if (refs.length === 0) return refs;
    const found = Promise.all(refs.map((ref) => loadObject(context, info, ref)));
    return found.then((rows) => rows.filter(Boolean));
  };
  return {
    type: many ? `[${item}!]${nullable ? '' : '!'}` : item,
    resolve: computedResolver(model, name, derive, load),
  };
}

function computedSpec(
  model: Model,
  name: string,
  { result, sql, derivation }: ComputedField,
): Spec {
  const derive: Read | undefined =
    derivation && ((row, context) => valueOf(context, model, name, row));
  if ('objects' in result) return objectsSpec(model, name, result, derive);
  if (sql) return valueSpec(model, name, result);
  const [spec, present] = outputOf(model, name, result);
  const blank = (): unknown => (result.nullable ? null : (result.default ?? {}));
  return { ...spec, resolve: computedResolver(model, name, derive ?? blank, present) };
}

function relationSpec(relation: Relation): Spec {
  const { target, many } = relation;
  const resolve = relationResolver(relation);
  if (!many) return { type: target.graphql.type, resolve };
  // A list needs nothing of its parent but the ID, so it belongs to the subgraph of its items.
  return {
    type: `[${target.graphql.type}!]!`,
    args: listArguments(target),
    app: target.app,
    resolve,
  };
}

function vacantSpec(key: string): Spec {
  if (key === 'JSON') return { type: 'JSON!', resolve: () => ({}) };
  const target = modelOf(key);
  const type = `[${target.graphql.type}!]!`;
  return { type, args: listArguments(target), app: target.app, resolve: () => [] };
}

function fieldSpec(model: Model, name: string, field: Field): Spec | undefined {
  if (field.hidden) return undefined;
  switch (field.role) {
    case 'value':
      return valueSpec(model, name, field);
    case 'tally':
      return valueSpec(model, name, { kind: tallyKind(model, field), nullable: !!field.sumOf });
    case 'computed':
      return field.writeOnly ? undefined : computedSpec(model, name, field);
    case 'generic':
      return {
        type: unionFor(model, name, field.to, field.union),
        resolve: genericResolver(model, name),
      };
    default: {
      const relation = model.relations.get(name)!;
      return relation.target.internal ? undefined : relationSpec(relation);
    }
  }
}

export function declareObjectType(model: Model): void {
  const fields: FieldSpec<AnyRow>[] = [];
  const add = (
    name: string,
    spec: Spec | undefined,
    description = describeField(model, name),
  ): void => {
    if (spec) fields.push({ name, description, app: model.app, ...spec });
  };
  for (const [name, field] of model.fields) {
    const spec = fieldSpec(model, name, field);
    add(name, spec);
    if (spec && field.role === 'link') {
      const id = `${name}_id`;
      add(
        id,
        valueSpec(model, id, model.columns.get(id)!),
        `The ID of its \`${name}\`, even if that is hidden.`,
      );
    }
  }
  for (const relation of model.relations.values()) {
    if (relation.origin === 'reverse') add(relation.name, relationSpec(relation));
  }
  for (const [name, key] of Object.entries(model.graphql.vacant ?? {})) {
    add(name, vacantSpec(key), 'Always empty. It is here for queries written for NetBox.');
  }
  add(
    'class_type',
    { type: 'String!', resolve: () => model.graphql.name },
    'The name of its type.',
  );
  add('pk', { type: 'ID!', resolve: (row) => row.id }, 'The same as `id`.');
  declareObject(model.graphql.type, model.summary, fields);
}
