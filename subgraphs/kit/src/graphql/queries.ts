import type { Model } from '@plinth/schema';
import { loadRow } from '../read/loaders.ts';
import { countRows, findRows } from '../read/rows.ts';
import { notFound } from '../runtime/errors.ts';
import type { FieldSpec } from './declare.ts';
import { may, mayOn, toId } from './guards.ts';
import {
  conditionArguments,
  listArguments,
  type ListArguments,
  parseListArguments,
} from './list-arguments.ts';
import { rowCeiling } from './object-limit.ts';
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
      async resolve(_, args, context, info) {
        const query = await parseListArguments(context, model, args);
        return findRows(context, model, {
          ...query,
          limit: Math.min(query.limit ?? Infinity, rowCeiling(context)),
          select: selectionAt(context, info, model).names,
        });
      },
    },
    {
      name: `${graphql.field}_count`,
      type: 'Int!',
      description: `How many ${plural} you may view.`,
      args: conditionArguments(model),
      app,
      guard: may('view', model),
      resolve: async (_, args, context) =>
        countRows(context, model, await parseListArguments(context, model, args)),
    },
  ];
}
