import { buildJoinedSchema, type Subgraph } from '@plinth/kit';
import { composeServices } from '@theguild/federation-composition';
import { OperatorError } from '../operator-error.ts';
import type { Remote } from './remote.ts';
import { subgraphDocument } from './subgraph-document.ts';

/** The supergraph of these subgraphs, as SDL. */
export function composeSupergraph(
  subgraphs: readonly Subgraph[],
  remotes: readonly Remote[] = [],
): string {
  const joined = buildJoinedSchema(subgraphs);
  const own = subgraphs.map(({ name }) => ({ name, typeDefs: subgraphDocument(joined, name) }));
  const result = composeServices(
    [...own, ...remotes].map(({ name, typeDefs }) => ({
      name,
      typeDefs,
      url: `/subgraphs/${name}`,
    })),
  );
  if (!result.errors) return `${result.supergraphSdl.trim()}\n`;
  const reasons = result.errors.map(({ message }) => message);
  throw new OperatorError(`The subgraphs do not compose:\n${reasons.join('\n')}`);
}
