import { getStitchedSchemaFromSupergraphSdl } from '@graphql-tools/federation';
import { buildJoinedSchema, type Context, type Guard, type Subgraph } from '@plinth/kit';
import { type DocumentNode, type ExecutionResult, visit } from 'graphql';
import { type Gateway, gatewayOver, type Operation } from '../graphql/gateway.ts';
import { applyShield, guardIn } from '../graphql/shield.ts';
import type { Remote } from './remote.ts';

/** Runs the gateway's part of an operation on one subgraph. */
export type CallSubgraph = (
  subgraph: string,
  context: Context,
  operation: Operation,
) => Promise<ExecutionResult>;

/** For a union, the stitcher can leave a list of fragments where one selection belongs. */
function flattened(document: DocumentNode): DocumentNode {
  return visit(document, {
    SelectionSet: { leave: (set) => ({ ...set, selections: set.selections.flat() }) },
  });
}

function declares({ definitions }: DocumentNode, type: string, field: string): boolean {
  return definitions.some(
    (node) =>
      'fields' in node &&
      node.name.value === type &&
      node.fields?.some(({ name }) => name.value === field),
  );
}

/** The gateway over subgraphs that answer elsewhere. The shield stays here. */
export function federatedGateway(
  supergraphSdl: string,
  subgraphs: readonly Subgraph[],
  call: CallSubgraph,
  remotes: readonly Remote[] = [],
): Gateway {
  const stitched = getStitchedSchemaFromSupergraphSdl({
    supergraphSdl,
    onSubschemaConfig(config) {
      const name = config.endpoint.slice('/subgraphs/'.length);
      config.executor = ({ context, document, variables, operationName }) =>
        call(name, context as unknown as Context, {
          document: flattened(document),
          variables,
          operationName,
        }) as never;
    },
  });
  const joined = buildJoinedSchema(subgraphs);
  const guardOf = (root: string, field: string): Guard | undefined =>
    guardIn(joined, root, field) ??
    remotes.find(({ typeDefs }) => declares(typeDefs, root, field))?.guard;
  return gatewayOver(applyShield(stitched, guardOf), { readsItself: false });
}
