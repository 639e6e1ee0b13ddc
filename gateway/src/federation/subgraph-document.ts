import { modelsIn } from '@plinth/schema';
import {
  type ConstDirectiveNode,
  type DocumentNode,
  type GraphQLObjectType,
  type GraphQLSchema,
  isTypeDefinitionNode,
  Kind,
  lexicographicSortSchema,
  type ObjectTypeDefinitionNode,
  parse,
  printSchema,
  type TypeDefinitionNode,
  visit,
} from 'graphql';

const FEDERATION = parse(
  'extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@shareable"])',
).definitions;

const [KEY, SHAREABLE] = (
  parse('type T @key(fields: "id") @shareable').definitions[0] as ObjectTypeDefinitionNode
).directives as [ConstDirectiveNode, ConstDirectiveNode];

/** Subscriptions are not among them: the gateway serves those itself, from PostgreSQL's notices. */
const ROOTS = ['Query', 'Mutation'];

const printed = new WeakMap<GraphQLSchema, Map<string, TypeDefinitionNode>>();

function definitionsOf(joined: GraphQLSchema): Map<string, TypeDefinitionNode> {
  if (!printed.has(joined)) {
    // Sorted, so that the supergraph does not depend on the order in which modules were loaded.
    const types = parse(printSchema(lexicographicSortSchema(joined)), {
      noLocation: true,
    }).definitions.filter(isTypeDefinitionNode);
    printed.set(joined, new Map(types.map((type) => [type.name.value, type])));
  }
  return printed.get(joined)!;
}

/**
 * One subgraph's part of the API, as federation's SDL. Every declared type is an entity with the
 * key `id`, of which a subgraph has the fields that it resolves. Other types are shared whole.
 */
export function subgraphDocument(joined: GraphQLSchema, subgraph: string): DocumentNode {
  const all = definitionsOf(joined);
  const entities = new Set(modelsIn('any').map(({ graphql }) => graphql.type));

  const ownFields = ({ name, fields = [] }: ObjectTypeDefinitionNode) => {
    const resolved = (joined.getType(name.value) as GraphQLObjectType).getFields();
    return fields.filter((field) => resolved[field.name.value]!.extensions.subgraph === subgraph);
  };
  const project = (type: TypeDefinitionNode): TypeDefinitionNode => {
    if (type.kind !== Kind.OBJECT_TYPE_DEFINITION) return type;
    if (ROOTS.includes(type.name.value)) return { ...type, fields: ownFields(type) };
    if (!entities.has(type.name.value)) return { ...type, directives: [SHAREABLE] };
    const id = type.fields!.find((field) => field.name.value === 'id')!;
    return { ...type, directives: [KEY], fields: [...new Set([id, ...ownFields(type)])] };
  };

  const served = [...ROOTS, ...entities].sort().filter((name) => {
    const type = all.get(name) as ObjectTypeDefinitionNode | undefined;
    return type && ownFields(type).length > 0;
  });
  const reached = new Set(served);
  const definitions: TypeDefinitionNode[] = [];
  for (const name of reached) {
    const type = project(all.get(name)!);
    definitions.push(type);
    visit(type, {
      NamedType: ({ name: { value } }) => void (all.has(value) && reached.add(value)),
    });
  }
  return { kind: Kind.DOCUMENT, definitions: [...FEDERATION, ...definitions] };
}
