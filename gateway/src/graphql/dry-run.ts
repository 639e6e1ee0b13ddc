import { type Context, PlinthError } from '@plinth/kit';
import { type ExecutionResult, getOperationAST, OperationTypeNode } from 'graphql';
import { asksForDryRun, DRY_RUN_HEADER, rehearse } from '../http/dry-run.ts';
import { createGateway, type Gateway, type Operation } from './gateway.ts';

/** Runs an operation, as a dry run if its `extensions` or its header ask for that. */
export async function runAsAsked(
  gateway: Gateway,
  context: Context,
  operation: Operation,
  extensions: Record<string, unknown> | undefined,
): Promise<ExecutionResult> {
  try {
    const kind = getOperationAST(operation.document, operation.operationName)?.operation;
    const flags = [extensions?.dry_run, context.request.http?.header(DRY_RUN_HEADER)];
    if (kind !== OperationTypeNode.MUTATION || !asksForDryRun(...flags))
      return await gateway.run(context, operation);
    // A transaction cannot reach into another process, so the subgraphs run in this one.
    const local = createGateway(context.runtime.subgraphs);
    const [result, report] = await rehearse(context, (inner) => local.run(inner, operation));
    return { ...result, extensions: { ...result.extensions, dry_run: report } };
  } catch (error) {
    if (error instanceof PlinthError) return { errors: [error], data: null };
    throw error;
  }
}
