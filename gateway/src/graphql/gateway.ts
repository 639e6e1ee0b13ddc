import {
  asOneRequest,
  buildJoinedSchema,
  type Context,
  type Execute,
  type Subgraph,
} from '@plinth/kit';
import {
  type DocumentNode,
  type ExecutionResult,
  getOperationAST,
  GraphQLError,
  type GraphQLSchema,
  OperationTypeNode,
  parse,
  validate,
} from 'graphql';
import { forReading } from '../database/replicas.ts';
import { explainInPlace } from './errors.ts';
import { createExecutor, type Operation } from './execution/index.ts';
import { checkSize } from './limits.ts';
import { applyShield } from './shield.ts';

export type { Operation };

export interface Gateway {
  /** The API, with the shield in place. */
  readonly schema: GraphQLSchema;
  /** What is wrong with a caller's document: that it is too large, or not valid. */
  faultsOf(context: Context, document: DocumentNode): readonly GraphQLError[];
  /** Runs an operation that is known to be valid. */
  run(context: Context, operation: Operation): Promise<ExecutionResult>;
  /** For operations that Plinth's own code writes, to which no limit of size applies. */
  readonly execute: Execute;
}

const KEPT_OPERATIONS = 500;

/** `readsItself` is false where subgraphs do the reading, and so choose their own replica. */
export function gatewayOver(schema: GraphQLSchema, { readsItself = true } = {}): Gateway {
  const execute = createExecutor(schema);
  const executor: typeof execute = async (context, operation) => {
    const kind = getOperationAST(operation.document, operation.operationName)?.operation;
    const reads = readsItself && kind === OperationTypeNode.QUERY;
    return execute(reads ? await forReading(context) : context, operation);
  };
  const documents = new Map<string, DocumentNode>();
  const accepted = new WeakSet<DocumentNode>();

  const explained = (result: ExecutionResult, context: Context): ExecutionResult =>
    result.errors
      ? { ...result, errors: result.errors.map((error) => explainInPlace(error, context)) }
      : result;

  const run: Gateway['run'] = async (context, operation) =>
    explained(await asOneRequest(context, () => executor(context, operation)), context);

  return {
    schema,
    run,
    faultsOf({ runtime }, document) {
      if (accepted.has(document)) return [];
      const faults = caught(() => {
        checkSize(document, runtime.settings);
        return validate(schema, document);
      });
      if (faults.length === 0) accepted.add(document);
      return faults;
    },
    async execute(context, text, variables) {
      let document = documents.get(text);
      if (!document) {
        const errors = caught(() => validate(schema, (document = parse(text))));
        if (errors.length > 0) return explained({ errors }, context);
        if (documents.size >= KEPT_OPERATIONS) documents.delete(documents.keys().next().value!);
        documents.set(text, document!);
      }
      return run(context, { document: document!, variables });
    },
  };
}

function caught(check: () => readonly GraphQLError[]): readonly GraphQLError[] {
  try {
    return check();
  } catch (error) {
    if (error instanceof GraphQLError) return [error];
    throw error;
  }
}

const gateways = new WeakMap<readonly Subgraph[], Gateway>();

/** The gateway over subgraphs that run in this process. It holds no state of any database. */
export function createGateway(subgraphs: readonly Subgraph[]): Gateway {
  const gateway = gateways.get(subgraphs) ?? gatewayOver(applyShield(buildJoinedSchema(subgraphs)));
  gateways.set(subgraphs, gateway);
  return gateway;
}
