import type { Subgraph } from '@plinth/kit';
import { searchEntriesFollowChanges } from './indexing/follow-changes.ts';
import { rebuildEntries, replaceStaleEntries } from './indexing/reindex.ts';
import { SearchResolver } from './resolver.ts';

export { searchedModels } from './indexing/entries.ts';
export { reindex } from './indexing/reindex.ts';

export const search: Subgraph = {
  name: 'search',
  apps: [],
  resolvers: [SearchResolver],
  hooks: [searchEntriesFollowChanges],
  rebuild: rebuildEntries,
  start: replaceStaleEntries,
};
