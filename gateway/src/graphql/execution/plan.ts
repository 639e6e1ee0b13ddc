import {
  type FieldNode,
  type FragmentDefinitionNode,
  getDirectiveValues,
  type GraphQLField,
  GraphQLIncludeDirective,
  type GraphQLObjectType,
  type GraphQLSchema,
  GraphQLSkipDirective,
  isAbstractType,
  Kind,
  SchemaMetaFieldDef,
  type SelectionNode,
  type SelectionSetNode,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
} from 'graphql';

/** What a plan is made from. Of the variables, only those of `@skip` and `@include` matter. */
export interface Ground {
  readonly schema: GraphQLSchema;
  readonly fragments: Record<string, FragmentDefinitionNode>;
  readonly variables: Record<string, unknown>;
}

const META_FIELDS = new Map<string, GraphQLField<unknown, unknown>>(
  [SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef].map((field) => [field.name, field]),
);

/** One key of an answer. */
export class FieldPlan {
  private readonly below = new Map<GraphQLObjectType, ObjectPlan>();

  constructor(
    private readonly ground: Ground,
    readonly key: string,
    readonly definition: GraphQLField<unknown, unknown>,
    readonly nodes: readonly FieldNode[],
  ) {}

  /** Made when an object of the type first turns up, so a wide union costs only what it holds. */
  planFor(type: GraphQLObjectType): ObjectPlan {
    let plan = this.below.get(type);
    if (!plan)
      this.below.set(
        type,
        (plan = planOf(
          this.ground,
          type,
          this.nodes.map((node) => node.selectionSet!),
        )),
      );
    return plan;
  }
}

export interface ObjectPlan {
  readonly type: GraphQLObjectType;
  readonly fields: readonly FieldPlan[];
  /** An answer with every key in its place, to be copied. */
  readonly blank: Readonly<Record<string, unknown>>;
}

function isIncluded(node: SelectionNode, variables: Ground['variables']): boolean {
  if (getDirectiveValues(GraphQLSkipDirective, node, variables)?.if === true) return false;
  return getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if !== false;
}

export function planOf(
  ground: Ground,
  type: GraphQLObjectType,
  sets: readonly SelectionSetNode[],
): ObjectPlan {
  const { schema, fragments, variables } = ground;
  const byKey = new Map<string, FieldNode[]>();
  const spread = new Set<string>();
  const collect = ({ selections }: SelectionSetNode): void => {
    for (const node of selections.filter((one) => isIncluded(one, variables))) {
      if (node.kind === Kind.FIELD) {
        const key = (node.alias ?? node.name).value;
        (byKey.get(key) ?? byKey.set(key, []).get(key)!).push(node);
        continue;
      }
      if (node.kind === Kind.FRAGMENT_SPREAD) {
        if (spread.has(node.name.value)) continue;
        spread.add(node.name.value);
      }
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments[node.name.value]!;
      const on = fragment.typeCondition ? schema.getType(fragment.typeCondition.name.value) : type;
      if (on === type || (isAbstractType(on) && schema.isSubType(on, type)))
        collect(fragment.selectionSet);
    }
  };
  sets.forEach(collect);
  const fields = [...byKey].map(([key, nodes]) => {
    const name = nodes[0]!.name.value;
    return new FieldPlan(ground, key, META_FIELDS.get(name) ?? type.getFields()[name]!, nodes);
  });
  return { type, fields, blank: Object.fromEntries(fields.map(({ key }) => [key, null])) };
}
