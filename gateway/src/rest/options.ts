import { grantOf } from '@plinth/kit';
import { capitalised, type Kind, labelOf, type Model } from '@plinth/schema';
import type { Call } from './endpoint.ts';
import { bodyFieldsOf } from './input.ts';
import { fullNames, restName } from './shape.ts';

const TYPE_NAMES: Partial<Record<Kind['scalar'], string>> = {
  String: 'string',
  Int: 'integer',
  BigInt: 'integer',
  ID: 'integer',
  Float: 'float',
  Decimal: 'decimal',
  Boolean: 'boolean',
  Date: 'date',
  DateTime: 'datetime',
};

function aboutKind({ choices, item, limits, scalar }: Kind): object {
  if (item) return { type: 'list', child: aboutKind(item) };
  return {
    type: choices ? 'choice' : (TYPE_NAMES[scalar] ?? 'field'),
    max_length: limits?.maxLength,
    min_value: limits?.min,
    max_value: limits?.max,
    choices: choices?.options.map(({ value, label }) => ({ value, display_name: label })),
  };
}

function aboutFields(model: Model): Record<string, object> {
  const fields: Record<string, object> = {};
  for (const name of fullNames(model)) {
    const label = labelOf(model, name);
    fields[restName(model, name)] = { type: 'field', required: false, read_only: true, label };
  }
  for (const [key, { name, kind, required, description }] of bodyFieldsOf(model)) {
    fields[key] = {
      type: 'field',
      required,
      read_only: false,
      label: labelOf(model, name),
      help_text: description,
      ...(kind && aboutKind(kind)),
    };
  }
  return fields;
}

/** Describes an endpoint, with the fields of the writes that the caller may make there. */
export async function describe(model: Model, call: Call): Promise<object> {
  const { context, id } = call;
  await call.graphql(`{ ${model.graphql.field}_list(pagination: {limit: 0}) { id } }`);
  const fields = aboutFields(model);
  const mayCreate = !id && model.operations.includes('create') && grantOf(context, model, 'add');
  const mayChange = model.operations.includes('update') && grantOf(context, model, 'change');
  return {
    name: id ? capitalised(model.name) : `${capitalised(model.name)} List`,
    description: model.summary,
    renders: ['application/json'],
    parses: ['application/json', 'multipart/form-data'],
    actions: { ...(mayCreate && { POST: fields }), ...(mayChange && { PUT: fields }) },
  };
}
