import { describeField, type Kind, type Model, modelOf } from '@plinth/schema';
import { bodyFieldsOf } from '../input.ts';
import { briefNames, fullNames, restName } from '../shape.ts';

export type Schema = Record<string, unknown>;

const SCALARS: Record<Kind['scalar'], Schema> = {
  ID: { type: 'integer', format: 'int64' },
  String: { type: 'string' },
  Int: { type: 'integer' },
  BigInt: { type: 'integer', format: 'int64' },
  Float: { type: 'number' },
  Decimal: { type: 'number' },
  Boolean: { type: 'boolean' },
  Date: { type: 'string', format: 'date' },
  DateTime: { type: 'string', format: 'date-time' },
  UUID: { type: 'string', format: 'uuid' },
  JSON: {},
};

const ADDRESS = { type: 'string', format: 'uri' };
const ANY_OBJECT = { type: 'object', nullable: true };

export const ref = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });
export const listOf = (items: Schema): Schema => ({ type: 'array', items });

export function kindSchema({ item, scalar, choices, limits }: Kind): Schema {
  if (item) return listOf(kindSchema(item));
  return {
    ...SCALARS[scalar],
    enum: choices?.options.map(({ value }) => value),
    maxLength: limits?.maxLength,
    ...(scalar !== 'JSON' && { minimum: limits?.min, maximum: limits?.max }),
  };
}

function valueSchema(model: Model, name: string, kind: Kind, nullable: boolean): Schema {
  const value = kindSchema(kind);
  if (!kind.choices || model.rest?.plain?.includes(name))
    return 'type' in value ? { ...value, nullable: nullable || kind.name === 'image' } : value;
  return { type: 'object', nullable: true, properties: { value, label: SCALARS.String } };
}

function linkSchema(model: Model, name: string, target: Model, many?: boolean): Schema {
  if (model.rest?.plain?.includes(name))
    return many ? listOf(SCALARS.ID) : { ...SCALARS.ID, nullable: true };
  const brief = target.rest ? ref(`Brief${target.graphql.name}`) : ANY_OBJECT;
  return many ? listOf(brief) : { ...ANY_OBJECT, allOf: [brief] };
}

function answerSchema(model: Model, name: string): Schema | undefined {
  const field = model.fields.get(name);
  const relation = model.relations.get(name);
  if (field?.role === 'value') return valueSchema(model, name, field.kind, field.nullable);
  if (field?.role === 'tally') return { type: 'number', nullable: !!field.sumOf };
  if (field?.role === 'generic') return ANY_OBJECT;
  if (field?.role !== 'computed')
    return relation && linkSchema(model, name, relation.target, relation.many);
  const { result, writeOnly } = field;
  if (writeOnly) return undefined;
  if (!('objects' in result)) return valueSchema(model, name, result.kind, result.nullable);
  if (typeof result.objects === 'string')
    return linkSchema(model, name, modelOf(result.objects), result.many);
  return result.many ? { ...listOf(ANY_OBJECT), nullable: !!result.nullable } : ANY_OBJECT;
}

function answerOf(model: Model, names: readonly string[], description: string): Schema {
  const properties = names.flatMap((name): (readonly [string, Schema])[] => {
    if (!model.fields.has(name) && name.endsWith('url')) return [[name, ADDRESS] as const];
    const schema = answerSchema(model, name);
    return schema
      ? [[restName(model, name), { ...schema, description: describeField(model, name) }] as const]
      : [];
  });
  return { type: 'object', description, properties: Object.fromEntries(properties) };
}

function requestOf(model: Model): Schema {
  const properties = [...bodyFieldsOf(model)].map(([key, { name, kind, many, description }]) => {
    const link = many ? listOf(ref('Reference')) : { allOf: [ref('Reference')] };
    const schema = kind ? kindSchema(kind) : name === 'changelog_message' ? SCALARS.String : link;
    const nullable = 'type' in schema && model.columns.get(name)?.nullable;
    return [key, { ...schema, ...(nullable && { nullable }), description }] as const;
  });
  return { type: 'object', properties: Object.fromEntries(properties) };
}

export const SHARED_SCHEMAS: Record<string, Schema> = {
  Reference: {
    description: 'Names one object: its ID, or attributes that only it has.',
    oneOf: [SCALARS.ID, ANY_OBJECT],
  },
  Identified: { type: 'object', required: ['id'], properties: { id: SCALARS.ID } },
};

export function schemasOf(model: Model): Record<string, Schema> {
  const { name } = model.graphql;
  const required = [...bodyFieldsOf(model)]
    .filter(([, field]) => field.required)
    .map(([key]) => key);
  const link = { ...ADDRESS, nullable: true };
  return {
    [name]: answerOf(model, fullNames(model), model.summary),
    [`Brief${name}`]: answerOf(model, briefNames(model), `The short form of one ${model.name}.`),
    [`Patched${name}Request`]: requestOf(model),
    [`${name}Request`]: {
      allOf: [ref(`Patched${name}Request`)],
      ...(required.length > 0 && { required }),
    },
    [`Paginated${name}List`]: {
      type: 'object',
      properties: {
        count: { ...SCALARS.Int, nullable: true },
        next: link,
        previous: link,
        results: listOf(ref(name)),
      },
    },
  };
}
