import { type AnyRow, type Model, modelsIn, type Targets } from '@plinth/schema';
import { createUnionType } from 'type-graphql';
import { isDeclared, namedType, register, type TypeClass } from './declare.ts';

/** The union of every type that has an API. */
export const ANY_OBJECT = 'AnyObject';

/** A row for a field whose type is a union. */
export function asMember<R extends AnyRow>(model: Model, row: R): R {
  return Object.assign(row, { __typename: model.graphql.type });
}

/** Declares a union of object types, once, and gives its name. Its rows go through `asMember`. */
export function declareUnion(name: string, targets: Targets): string {
  if (!isDeclared(name)) {
    const types = (): TypeClass[] =>
      modelsIn(targets)
        .filter((model) => !model.internal)
        .map(objectTypeOf);
    const description =
      name === ANY_OBJECT ? 'An object of any type.' : 'An object of one of several types.';
    register(
      name,
      createUnionType({
        name,
        description,
        types,
        resolveType: (row) => (row as AnyRow).__typename as string,
      }),
    );
  }
  return name;
}

/** The classes of a declared type, for hand-written resolvers. Call them inside the type's thunk. */
export function objectTypeOf(model: Model): TypeClass {
  return namedType(model.graphql.type);
}

export function filterTypeOf(model: Model): TypeClass {
  return namedType(model.graphql.filter);
}

export function inputTypeOf(model: Model): TypeClass {
  return namedType(`${model.graphql.name}Input`);
}
