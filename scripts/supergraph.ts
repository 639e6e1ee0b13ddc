// Writes schema/supergraph.graphql from the bundled subgraphs.
import { writeFileSync } from 'node:fs';
import { composeSupergraph } from '../gateway/src/federation/compose.ts';
import { installedPath } from '../gateway/src/installation.ts';
import { bundledSubgraphs } from '../gateway/src/subgraphs.ts';

writeFileSync(installedPath('schema', 'supergraph.graphql'), composeSupergraph(bundledSubgraphs));
