import { buildSubgraphSchema } from '@apollo/subgraph';
import { completed, type Context, selectionAt, toId } from '@plinth/kit';
import { type Model, modelsIn } from '@plinth/schema';
import {
  type GraphQLNamedType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isAbstractType,
  isEnumType,
  isObjectType,
  isScalarType,
  isTypeDefinitionNode,
  Kind,
  type TypeDefinitionNode,
} from 'graphql';
import { subgraphDocument } from './subgraph-document.ts';

type Resolvers = NonNullable<
  Extract<Parameters<typeof buildSubgraphSchema>[0], { typeDefs: unknown }>['resolvers']
>;

/** The gateway refers only to objects that another subgraph has just cleared for this caller. */
function referenceResolver(model: Model) {
  return ({ id }: { id: string }, context: Context, info: GraphQLResolveInfo): unknown =>
    completed(context, selectionAt(context, info, model), { id: toId(id) }, (row) => row);
}

function resolversOf(type: GraphQLNamedType, node: TypeDefinitionNode, model?: Model): object {
  if (isScalarType(type)) return type;
  if (isEnumType(type))
    return Object.fromEntries(type.getValues().map(({ name, value }) => [name, value as unknown]));
  if (isAbstractType(type)) return { __resolveType: type.resolveType };
  if (!isObjectType(type) || node.kind !== Kind.OBJECT_TYPE_DEFINITION) return {};
  const fields = (node.fields ?? []).map(({ name }) => type.getFields()[name.value]!);
  return {
    ...Object.fromEntries(
      fields.flatMap(({ name, resolve }) => (resolve ? [[name, resolve]] : [])),
    ),
    ...(model && { __resolveReference: referenceResolver(model) }),
  };
}

/** One subgraph as a federation service, with the resolvers that its fields have in `joined`. */
export function subgraphSchema(joined: GraphQLSchema, subgraph: string): GraphQLSchema {
  const typeDefs = subgraphDocument(joined, subgraph);
  const models = new Map(modelsIn('any').map((model) => [model.graphql.type, model]));
  const resolvers = typeDefs.definitions.filter(isTypeDefinitionNode).map((node) => {
    const name = node.name.value;
    return [name, resolversOf(joined.getType(name)!, node, models.get(name))];
  });
  return buildSubgraphSchema({ typeDefs, resolvers: Object.fromEntries(resolvers) as Resolvers });
}
