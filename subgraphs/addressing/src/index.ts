import type { Subgraph } from '@plinth/kit';
import { AllocationResolver } from './allocation/mutations.ts';
import { FreeSpaceResolver } from './allocation/queries.ts';
import { keysAreFreedWithTheirObjects } from './allocation/receipts.ts';
import { addressHooks } from './rules/addresses.ts';
import { hierarchyFollowsPrefixes, rebuildHierarchy } from './rules/hierarchy.ts';
import { prefixHooks } from './rules/prefixes.ts';
import { rangeHooks } from './rules/ranges.ts';
import { vlanHooks } from './rules/vlans.ts';
import { FullestPrefixesResolver } from './utilization/fullest.ts';
import { utilizationProviders } from './utilization/providers.ts';
import { vpnHooks } from './vpn/rules.ts';

export const addressing: Subgraph = {
  name: 'addressing',
  apps: ['ipam', 'vpn'],
  resolvers: [FullestPrefixesResolver, FreeSpaceResolver, AllocationResolver],
  providers: utilizationProviders,
  hooks: [
    ...prefixHooks,
    ...addressHooks,
    ...rangeHooks,
    ...vlanHooks,
    ...vpnHooks,
    hierarchyFollowsPrefixes,
    keysAreFreedWithTheirObjects,
  ],
  rebuild: rebuildHierarchy,
};
