import type { Subgraph } from '@plinth/kit';
import { rebuildEntries, searchEntriesFollowChanges } from './entries.ts';
import { SearchResolver } from './resolver.ts';

export const search: Subgraph = {
  name: 'search',
  apps: [],
  resolvers: [SearchResolver],
  hooks: [searchEntriesFollowChanges],
  rebuild: rebuildEntries,
};
