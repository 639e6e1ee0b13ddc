import { modelsIn } from '@plinth/schema';
import {
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  isUnionType,
} from 'graphql';
import { buildSchemaSync, getMetadataStorage } from 'type-graphql';
import type { Subgraph } from '../runtime/subgraph.ts';
import { declareRoot, fieldSpecs, register, type TypeClass } from './declare.ts';
import { declareFilter } from './filter-fields.ts';
import { allGuards, type Guard } from './guards.ts';
import { declarePagination } from './list-arguments.ts';
import { declareLookupTypes } from './lookup-types.ts';
import { mutationsOf } from './mutations.ts';
import { declareObjectType } from './object-type.ts';
import { queriesOf } from './queries.ts';
import { StoredImage } from './stored-image.ts';
import { ANY_OBJECT, declareUnion } from './unions.ts';

declare module 'graphql' {
  interface GraphQLFieldExtensions<_TSource, _TContext, _TArgs> {
    /** The subgraph that resolves the field. Unset on types that all subgraphs share. */
    subgraph?: string;
    guard?: Guard;
  }
}

let declaredRoots: TypeClass[] | undefined;

/** type-graphql keeps its classes for the life of the process, so they are declared once. */
function declareEverything(): TypeClass[] {
  const models = modelsIn('any');
  register('DjangoImageType', StoredImage);
  declareUnion(ANY_OBJECT, 'any');
  declareLookupTypes();
  declarePagination();
  for (const model of models) {
    try {
      declareObjectType(model);
      declareFilter(model);
    } catch (error) {
      throw new Error(`${model.key}: ${(error as Error).message}`, { cause: error });
    }
  }
  return [
    declareRoot('Query', models.flatMap(queriesOf)),
    declareRoot('Mutation', models.flatMap(mutationsOf)),
  ];
}

function fieldOf(
  schema: GraphQLSchema,
  type: string,
  name: string,
): GraphQLField<unknown, unknown> | undefined {
  return (schema.getType(type) as GraphQLObjectType | undefined)?.getFields()[name];
}

/** Generated fields run their functions directly, without type-graphql's per-call wrapping. */
function bindDeclared(schema: GraphQLSchema, subgraphs: readonly Subgraph[]): void {
  const owners = new Map(subgraphs.flatMap(({ name, apps }) => apps.map((app) => [app, name])));
  for (const [type, specs] of fieldSpecs) {
    for (const { name, resolve, app, guard } of specs) {
      const field = fieldOf(schema, type, name);
      if (!field) continue;
      if (app && !owners.has(app)) throw new Error(`No subgraph serves the app "${app}".`);
      field.resolve = resolve as typeof field.resolve;
      const further = guard ? subgraphs.flatMap(({ guards }) => guards?.[name] ?? []) : [];
      field.extensions = {
        subgraph: app && owners.get(app),
        guard: guard && further.length > 0 ? allGuards(guard, ...further) : guard,
      };
    }
  }
  for (const type of Object.values(schema.getTypeMap())) {
    if (isUnionType(type)) type.resolveType = (value: { __typename: string }) => value.__typename;
  }
}

function assignHandWritten(
  schema: GraphQLSchema,
  { name: subgraph, resolvers = [] }: Subgraph,
): void {
  const { queries, mutations, subscriptions, fieldResolvers, resolverClasses, objectTypes } =
    getMetadataStorage();
  const extended = (target: unknown): string | undefined => {
    const typeClass = resolverClasses
      .find((resolver) => resolver.target === target)
      ?.getObjectType();
    return objectTypes.find((type) => type.target === typeClass)?.name;
  };
  const groups = {
    Query: queries,
    Mutation: mutations,
    Subscription: subscriptions,
    '': fieldResolvers,
  };
  for (const [root, definitions] of Object.entries(groups)) {
    for (const { target, schemaName } of definitions) {
      if (!resolvers.includes(target as TypeClass)) continue;
      const field = fieldOf(schema, root || (extended(target) ?? ''), schemaName);
      if (field) field.extensions = { ...field.extensions, subgraph };
    }
  }
}

/**
 * The fields of all the subgraphs with their resolvers, each marked with the subgraph that owns
 * it. Nothing guards this schema yet.
 */
export function buildJoinedSchema(subgraphs: readonly Subgraph[]): GraphQLSchema {
  declaredRoots ??= declareEverything();
  const resolvers = [
    ...declaredRoots,
    ...subgraphs.flatMap((subgraph) => subgraph.resolvers ?? []),
  ];
  const schema = buildSchemaSync({
    resolvers: resolvers as [TypeClass],
    skipCheck: true,
    validate: false,
    disableInferringDefaultValues: true,
    // Subscriptions here bring their own iterators, but type-graphql insists on having this.
    pubSub: {
      publish() {},
      subscribe: () => {
        throw new Error('A subscription needs its own `subscribe`.');
      },
    },
  });
  bindDeclared(schema, subgraphs);
  for (const subgraph of subgraphs) assignHandWritten(schema, subgraph);
  return schema;
}
