import { describeField, type Field, type Kind, type Model, type Operation } from '@plinth/schema';
import { refusal, grantOf } from '../access/grants.ts';
import {
  createObjects,
  deleteObjects,
  updateObjects,
  upsertObjects,
  type WriteOptions,
} from '../write/index.ts';
import { declareInput, type FieldSpec, type InputSpec } from './declare.ts';
import { type Guard, may, mayOn, toId } from './guards.ts';

type Input = Record<string, unknown>;

interface WriteArguments {
  readonly input: Input[];
  readonly ids: string[];
  readonly changelog_message?: string | null;
  readonly skip_missing?: boolean | null;
  readonly if_unchanged_since?: string | null;
}

function inputType(kind: Kind): string {
  return kind.item ? `[${inputType(kind.item)}!]` : kind.scalar;
}

/** Each is optional to GraphQL, so that a missing one is reported with its item and field. */
function inputFields(model: Model, name: string, field: Field): InputSpec[] {
  if (field.readOnly || field.hidden) return [];
  const required = 'required' in field && field.required ? ' Required for a new object.' : '';
  const description = describeField(model, name) + required;
  if (field.role === 'value') return [{ name, type: inputType(field.kind), description }];
  if (field.role === 'many') return [{ name, type: '[Reference!]', description }];
  if (field.role === 'computed' && field.input)
    return [{ name, type: inputType(field.input.kind), description }];
  if (field.role !== 'link') return [];
  return [
    { name, type: 'Reference', description },
    { name: `${name}_id`, type: 'ID', description: `Another way to give \`${name}\`.` },
  ];
}

/** What a write may hold for an object of the type. */
export function inputFieldsOf(model: Model): InputSpec[] {
  const tagging = [
    { name: 'add_tags', type: '[Reference!]', description: 'Tags to add to those that it has.' },
    {
      name: 'remove_tags',
      type: '[Reference!]',
      description: 'Tags to take from those that it has.',
    },
  ];
  const message = {
    name: 'changelog_message',
    type: 'String',
    description: 'A note for its change record.',
  };
  return [
    { name: 'id', type: 'ID', description: `The ${model.name} to change. Not for a new one.` },
    ...[...model.fields].flatMap(([name, field]) => inputFields(model, name, field)),
    ...(model.features.has('tags') ? tagging : []),
    ...(model.features.has('change_logging') ? [message] : []),
  ];
}

const MESSAGE = {
  name: 'changelog_message',
  type: 'String',
  description: 'A note for the change records.',
};

const ON_EXISTING = [
  MESSAGE,
  {
    name: 'skip_missing',
    type: 'Boolean',
    description: 'Passes over IDs that are missing or hidden.',
  },
  {
    name: 'if_unchanged_since',
    type: 'DateTime',
    description:
      'The `last_updated` that you read of the one object. If it changed since, the error is STALE.',
  },
];

function optionsOf(args: WriteArguments): WriteOptions {
  return {
    message: args.changelog_message ?? undefined,
    skipMissing: args.skip_missing ?? undefined,
    ifUnchangedSince: args.if_unchanged_since ?? undefined,
  };
}

/** Declares the type's input, and gives `device_create`, `_update`, `_upsert` and `_delete`. */
export function mutationsOf(model: Model): FieldSpec<unknown, WriteArguments>[] {
  const { app, plural, graphql, operations } = model;
  const input = { name: 'input', type: `[${graphql.name}Input!]!`, description: `The ${plural}.` };
  const type = `[${graphql.type}!]!`;
  const mayWrite: Guard = (context) => {
    if (!grantOf(context, model, 'add') && !grantOf(context, model, 'change'))
      throw refusal(context, `add or change ${plural}`);
  };
  declareInput(
    `${graphql.name}Input`,
    `The fields of a new or changed ${model.name}.`,
    inputFieldsOf(model),
  );
  const mutations: [needs: Operation[], spec: FieldSpec<unknown, WriteArguments>][] = [
    [
      ['create'],
      {
        name: `${graphql.field}_create`,
        type,
        description: `Creates ${plural}, all or none.`,
        args: [input, MESSAGE],
        guard: may('add', model),
        resolve: (_, args, context) => createObjects(context, model, args.input, optionsOf(args)),
      },
    ],
    [
      ['update'],
      {
        name: `${graphql.field}_update`,
        type,
        description: `Changes the given fields of ${plural} by ID, all or none.`,
        args: [input, ...ON_EXISTING],
        guard: mayOn('change', model, {
          ids: (args) => (args.input as Input[]).map(({ id }) => id),
          lenient: true,
        }),
        resolve: (_, args, context) => updateObjects(context, model, args.input, optionsOf(args)),
      },
    ],
    [
      ['create', 'update'],
      {
        name: `${graphql.field}_upsert`,
        type,
        description: `Changes the ${plural} that an ID or a natural key finds and creates the others, all or none.`,
        args: [input, MESSAGE],
        guard: mayWrite,
        resolve: (_, args, context) => upsertObjects(context, model, args.input, optionsOf(args)),
      },
    ],
    [
      ['delete'],
      {
        name: `${graphql.field}_delete`,
        type: '[ID!]!',
        description: `Deletes ${plural} and what cannot exist without them, all or none. Gives their IDs.`,
        args: [
          { name: 'ids', type: '[ID!]!', description: `The IDs of the ${plural}.` },
          ...ON_EXISTING,
        ],
        guard: mayOn('delete', model, { ids: (args) => args.ids as string[], lenient: true }),
        resolve: (_, args, context) =>
          deleteObjects(context, model, args.ids.map(toId), optionsOf(args)),
      },
    ],
  ];
  return mutations
    .filter(([needs]) => needs.every((one) => operations.includes(one)))
    .map(([, spec]) => ({ ...spec, app }));
}
