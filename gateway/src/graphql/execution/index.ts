import { type Context, maxObjects, tooManyObjects } from '@plinth/kit';
import {
  type DocumentNode,
  type ExecutionResult,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  OperationTypeNode,
  visit,
} from 'graphql';
import { checkVariables } from '../limits.ts';
import { type Ground, type ObjectPlan, planOf } from './plan.ts';
import { Run, TooManyObjects } from './run.ts';
import { settle } from './settle.ts';

export interface Operation {
  readonly document: DocumentNode;
  readonly operationName?: string | null;
  readonly variables?: Record<string, unknown> | null;
  /** For a subscription, the event to answer. */
  readonly event?: unknown;
}

interface Compiled {
  readonly fragments: Ground['fragments'];
  /** The variables that directives use. Each set of their values has a plan of its own. */
  readonly switches: readonly string[];
  readonly plans: Map<string, ObjectPlan>;
}

const KEPT_PLANS = 16;

function compile(document: DocumentNode): Compiled {
  const switches = new Set<string>();
  visit(document, {
    Directive: ({ arguments: given = [] }) => {
      for (const { value } of given)
        if (value.kind === Kind.VARIABLE) switches.add(value.name.value);
    },
  });
  const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  return {
    fragments: Object.fromEntries(fragments.map((node) => [node.name.value, node])),
    switches: [...switches],
    plans: new Map(),
  };
}

/** Mutations run one after another, and stop at a failure that leaves the answer without data. */
function stepsOf(plan: ObjectPlan, { operation }: OperationDefinitionNode): ObjectPlan[] {
  if (operation !== OperationTypeNode.MUTATION) return [plan];
  return plan.fields.map((field) => ({ ...plan, fields: [field], blank: { [field.key]: null } }));
}

/** Executes valid queries and mutations, with the results of graphql-js's `execute`. */
export function createExecutor(
  schema: GraphQLSchema,
): (context: Context, operation: Operation) => Promise<ExecutionResult> {
  const compiled = new WeakMap<DocumentNode, Compiled>();

  return async (context, { document, operationName, variables: given, event }) => {
    const operation = getOperationAST(document, operationName);
    if (!operation)
      return {
        errors: [new GraphQLError('Name one operation of the document in `operationName`.')],
      };
    const root =
      (operation.operation !== OperationTypeNode.SUBSCRIPTION || event !== undefined) &&
      schema.getRootType(operation.operation);
    if (!root)
      return { errors: [new GraphQLError('A subscription needs a WebSocket connection.')] };
    const excess = checkVariables(given ?? {});
    if (excess) return { errors: [excess] };
    const { coerced: variables, errors: refusals } = getVariableValues(
      schema,
      operation.variableDefinitions ?? [],
      given ?? {},
      { maxErrors: 50 },
    );
    if (!variables) return { errors: refusals };

    const { fragments, switches, plans } =
      compiled.get(document) ?? compiled.set(document, compile(document)).get(document)!;
    const settings = Object.fromEntries(
      switches.filter((name) => name in variables).map((name) => [name, variables[name]]),
    );
    const key = JSON.stringify([operation.name?.value, settings]);
    const errors: GraphQLError[] = [];
    try {
      if (plans.size > KEPT_PLANS) plans.clear();
      if (!plans.has(key))
        plans.set(
          key,
          planOf({ schema, fragments, variables: settings }, root, [operation.selectionSet]),
        );
      let data: Record<string, unknown> = {};
      for (const step of stepsOf(plans.get(key)!, operation)) {
        const run = new Run(
          { schema, fragments, variables },
          operation,
          context,
          context.runtime.settings.get(maxObjects),
        );
        const answer = settle(run, await run.root(step, event), errors);
        if (!answer) return { errors, data: null };
        data = { ...data, ...answer };
      }
      return errors.length > 0 ? { errors, data } : { data };
    } catch (error) {
      if (error instanceof TooManyObjects) return { errors: [tooManyObjects(context)], data: null };
      if (error instanceof GraphQLError) return { errors: [error], data: null };
      throw error;
    }
  };
}
