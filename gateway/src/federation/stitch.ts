import { getStitchedSchemaFromSupergraphSdl } from '@graphql-tools/federation';
import { buildJoinedSchema, type Context, type Subgraph } from '@plinth/kit';
import type { ExecutionResult } from 'graphql';
import { type Gateway, gatewayOver, type Operation } from '../graphql/gateway.ts';
import { applyShield } from '../graphql/shield.ts';

/** Runs the gateway's part of an operation on one subgraph. */
export type CallSubgraph = (
  subgraph: string,
  context: Context,
  operation: Operation,
) => Promise<ExecutionResult>;

/** The gateway over subgraphs that answer elsewhere. The shield stays here. */
export function federatedGateway(
  supergraphSdl: string,
  subgraphs: readonly Subgraph[],
  call: CallSubgraph,
): Gateway {
  const stitched = getStitchedSchemaFromSupergraphSdl({
    supergraphSdl,
    onSubschemaConfig(config) {
      const name = config.endpoint.slice('/subgraphs/'.length);
      config.executor = ({ context, document, variables, operationName }) =>
        call(name, context as unknown as Context, { document, variables, operationName }) as never;
    },
  });
  return gatewayOver(applyShield(stitched, buildJoinedSchema(subgraphs)));
}
