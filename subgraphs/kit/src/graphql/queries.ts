import type { Model } from '@plinth/schema';
import { loadRow } from '../read/loaders.ts';
import { notFound } from '../runtime/errors.ts';
import { countOf, listOf } from './counted-lists.ts';
import type { FieldSpec } from './declare.ts';
import { may, mayOn, toId } from './guards.ts';
import { conditionArguments, listArguments, type ListArguments } from './list-arguments.ts';
import { selectionAt } from './selection.ts';

/** `device`, `device_list` and `device_count`. */
export function queriesOf(model: Model): FieldSpec<unknown, ListArguments & { id: string }>[] {
  const { app, plural, graphql } = model;
  return [
    {
      name: graphql.field,
      type: `${graphql.type}!`,
      description: `One ${model.name}. A missing or hidden one is a NOT_FOUND error.`,
      args: [{ name: 'id', type: 'ID!', description: `The ID of the ${model.name}.` }],
      app,
      guard: mayOn('view', model),
      async resolve(_, { id }, context, info) {
        const row = await loadRow(context, selectionAt(context, info, model), toId(id));
        if (!row) throw notFound(model, id);
        return row;
      },
    },
    {
      name: `${graphql.field}_list`,
      type: `[${graphql.type}!]!`,
      description: `The ${plural} that you may view.`,
      args: listArguments(model),
      app,
      guard: may('view', model),
      resolve: (_, args, context, info) =>
        listOf(context, model, args, selectionAt(context, info, model).names),
    },
    {
      name: `${graphql.field}_count`,
      type: 'Int!',
      description: `How many ${plural} you may view.`,
      args: conditionArguments(model),
      app,
      guard: may('view', model),
      resolve: (_, args, context) => countOf(context, model, args),
    },
  ];
}
