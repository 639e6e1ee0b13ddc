import { buildJoinedSchema, type Context, type Execute, type Subgraph } from '@plinth/kit';
import {
  type DocumentNode,
  execute,
  type ExecutionResult,
  GraphQLError,
  type GraphQLSchema,
  parse,
  validate,
} from 'graphql';
import { explainInPlace } from './errors.ts';
import { applyShield } from './shield.ts';

export interface Operation {
  readonly document: DocumentNode;
  readonly operationName?: string | null;
  readonly variables?: Record<string, unknown> | null;
}

export interface Gateway {
  /** The API, with the shield in place. */
  readonly schema: GraphQLSchema;
  /** Runs an operation that is known to be valid. */
  run(context: Context, operation: Operation): Promise<ExecutionResult>;
  readonly execute: Execute;
}

const KEPT_OPERATIONS = 1000;

export function gatewayOver(schema: GraphQLSchema): Gateway {
  const documents = new Map<string, DocumentNode>();

  async function run(
    context: Context,
    { document, operationName, variables }: Operation,
  ): Promise<ExecutionResult> {
    const result = await execute({
      schema,
      document,
      operationName,
      variableValues: variables,
      contextValue: context,
    });
    return result.errors
      ? { ...result, errors: result.errors.map((error) => explainInPlace(error, context)) }
      : result;
  }

  function check(text: string): DocumentNode | readonly GraphQLError[] {
    try {
      const document = parse(text);
      const errors = validate(schema, document);
      if (errors.length > 0) return errors;
      if (documents.size >= KEPT_OPERATIONS) documents.delete(documents.keys().next().value!);
      documents.set(text, document);
      return document;
    } catch (error) {
      if (error instanceof GraphQLError) return [error];
      throw error;
    }
  }

  return {
    schema,
    run,
    async execute(context, text, variables) {
      const document = documents.get(text) ?? check(text);
      if ('kind' in document) return run(context, { document, variables });
      return { errors: document.map((error) => explainInPlace(error, context)) };
    },
  };
}

const gateways = new WeakMap<readonly Subgraph[], Gateway>();

/** The gateway over subgraphs that run in this process. It holds no state of any database. */
export function createGateway(subgraphs: readonly Subgraph[]): Gateway {
  const gateway = gateways.get(subgraphs) ?? gatewayOver(applyShield(buildJoinedSchema(subgraphs)));
  gateways.set(subgraphs, gateway);
  return gateway;
}
