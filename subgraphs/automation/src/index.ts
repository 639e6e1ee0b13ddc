import type { Subgraph } from '@plinth/kit';
import { changesAreLogged } from './change-log/record.ts';
import { localContexts } from './config-contexts/provider.ts';
import { customValuesAreMerged } from './custom-fields/merge.ts';
import { customFieldValues, expandedCustomFieldValues } from './custom-fields/provider.ts';
import { ObjectTypesResolver } from './object-types/resolver.ts';

export const automation: Subgraph = {
  name: 'automation',
  apps: ['extras', 'core'],
  resolvers: [ObjectTypesResolver],
  providers: [localContexts, customFieldValues, expandedCustomFieldValues],
  hooks: [customValuesAreMerged, changesAreLogged],
};
