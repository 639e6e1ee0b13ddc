import type { Subgraph } from '@plinth/kit';
import { changesAreLogged } from './change-log/record.ts';
import { customValuesAreMerged } from './custom-fields/merge.ts';
import { customFieldValues, expandedCustomFieldValues } from './custom-fields/provider.ts';

export const automation: Subgraph = {
  name: 'automation',
  apps: ['extras', 'core'],
  providers: [customFieldValues, expandedCustomFieldValues],
  hooks: [customValuesAreMerged, changesAreLogged],
};
