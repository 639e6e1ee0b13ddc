import { type Context, type Guard, PlinthError } from '@plinth/kit';
import {
  defaultFieldResolver,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { type IRule, rule, shield } from 'graphql-shield';
import { refuseInMaintenance } from '../maintenance.ts';

type Resolver = GraphQLFieldResolver<unknown, Context>;
type Middleware = (resolve: Resolver, ...given: Parameters<Resolver>) => unknown;

function rootsOf(schema: GraphQLSchema): GraphQLObjectType[] {
  return [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].filter(
    (root) => !!root,
  );
}

export function guardIn(schema: GraphQLSchema, root: string, field: string): Guard | undefined {
  return (schema.getType(root) as GraphQLObjectType | undefined)?.getFields()[field]?.extensions
    .guard;
}

function ruleFor(root: string, name: string, guard: Guard | undefined): IRule {
  if (!guard)
    throw new Error(`${root}.${name} has no shield rule. Give its resolver a @Guarded(…).`);
  return rule(`${root}.${name}`, { cache: 'no_cache' })(
    async (_, args: Record<string, unknown>, context: Context) => {
      if (root === 'Mutation' && context.caller.readOnly)
        throw new PlinthError('FORBIDDEN', 'This token is read-only.');
      // People must still be able to sign in, to read.
      if (root === 'Mutation' && !name.startsWith('auth_')) refuseInMaintenance(context.runtime);
      await guard(context, args);
      return true;
    },
  );
}

/**
 * Puts a graphql-shield rule before every root field of the schema, from the field's
 * guard. Other fields stay bare: the kit restricts every statement anyway, and a
 * rule on each value would more than double the cost of a list.
 */
export function applyShield(
  schema: GraphQLSchema,
  guardOf = (root: string, field: string): Guard | undefined => guardIn(schema, root, field),
): GraphQLSchema {
  const rules = rootsOf(schema).map((root) => {
    const names = Object.keys(root.getFields());
    return [
      root.name,
      Object.fromEntries(
        names.map((name) => [name, ruleFor(root.name, name, guardOf(root.name, name))]),
      ),
    ];
  });
  // `debug` lets a rule's own error through, in place of shield's general one.
  const generator = shield(Object.fromEntries(rules) as Record<string, Record<string, IRule>>, {
    debug: true,
    allowExternalErrors: true,
  });
  const middleware = generator.generate(schema) as Record<string, Record<string, Middleware>>;
  for (const root of rootsOf(schema)) {
    for (const field of Object.values(root.getFields())) {
      const step = field.subscribe ? 'subscribe' : 'resolve';
      const [run, check] = [
        field[step] ?? defaultFieldResolver,
        middleware[root.name]![field.name]!,
      ];
      field[step] = (...given: Parameters<Resolver>) => check(run, ...given);
    }
  }
  return schema;
}
