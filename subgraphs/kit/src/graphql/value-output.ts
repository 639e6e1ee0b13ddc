import { type Kind, type Model, modelOf, objectTypesOf, type Range } from '@plinth/schema';
import type { GraphQLResolveInfo } from 'graphql';
import type { Context } from '../runtime/context.ts';
import { declareObject, type InputSpec, isDeclared } from './declare.ts';
import { objectTypeRows } from './link-resolvers.ts';
import { type ListArguments, pageOf, PAGINATION } from './list-arguments.ts';
import { StoredImage } from './stored-image.ts';

/** How a value appears in GraphQL, which for some kinds is not how a row holds it. */
export interface ValueOutput {
  /** Without the outer `!`. */
  readonly type: string;
  /** Null even where the column never is. */
  readonly optional?: boolean;
  readonly args?: InputSpec[];
  /** Gets no null. */
  present?(value: never, context: Context, info: GraphQLResolveInfo, args: ListArguments): unknown;
}

function labelledChoice(type: string, { choices, scalar }: Kind): ValueOutput {
  if (!isDeclared(type)) {
    declareObject(type, 'A choice with its label.', [
      { name: 'value', type: `${scalar}!`, description: 'What is stored.' },
      { name: 'label', type: 'String!', description: 'What people see.' },
    ]);
  }
  return { type, present: (value: string) => choices?.find(value) };
}

export function valueOutput(model: Model, name: string, kind: Kind): ValueOutput {
  const chosen = model.graphql.scalars?.[name];
  if (chosen?.endsWith('Type')) return labelledChoice(chosen, kind);
  if (chosen) return { type: chosen };
  if (objectTypesOf(kind)) {
    const { type } = modelOf('core.objecttype').graphql;
    if (kind.item)
      return {
        type: `[${type}!]`,
        args: [PAGINATION],
        present: (keys: string[], context, info, args) =>
          objectTypeRows(context, info, pageOf(keys, args)),
      };
    const present = (key: string, context: Context, info: GraphQLResolveInfo): unknown => {
      const rows = objectTypeRows(context, info, [key]);
      return Array.isArray(rows) ? rows[0] : rows.then(([row]) => row);
    };
    return { type, optional: true, present };
  }
  if (kind.name === 'image') {
    return {
      type: 'DjangoImageType',
      optional: true,
      present: (path: string) => (path ? new StoredImage(path) : null),
    };
  }
  if (kind.name === 'ranges') {
    return {
      type: '[String!]',
      present: (ranges: Range[]) => ranges.map(([first, last]) => `[${first}, ${last + 1})`),
    };
  }
  if (kind.scalar === 'Decimal' && !kind.item) {
    return { type: 'Decimal', present: (value: number) => value.toFixed(kind.limits?.places) };
  }
  return { type: kind.item ? `[${kind.scalar}!]` : kind.scalar };
}
