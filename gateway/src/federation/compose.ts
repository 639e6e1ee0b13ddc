import { buildJoinedSchema, type Subgraph } from '@plinth/kit';
import { composeServices } from '@theguild/federation-composition';
import { subgraphDocument } from './subgraph-document.ts';

/** The supergraph of these subgraphs, as SDL. */
export function composeSupergraph(subgraphs: readonly Subgraph[]): string {
  const joined = buildJoinedSchema(subgraphs);
  const result = composeServices(
    subgraphs.map(({ name }) => ({
      name,
      url: `/subgraphs/${name}`,
      typeDefs: subgraphDocument(joined, name),
    })),
  );
  if (!result.errors) return `${result.supergraphSdl.trim()}\n`;
  const reasons = result.errors.map(({ message }) => message);
  throw new Error(`The subgraphs do not compose:\n${reasons.join('\n')}`);
}
