import type { Subgraph } from '@plinth/kit';
import { changesAreLogged } from './change-log/record.ts';
import { customisation } from './customisation.ts';
import { ObjectTypesResolver } from './object-types/resolver.ts';

export const automation: Subgraph = {
  name: 'automation',
  apps: ['extras', 'core'],
  resolvers: [...customisation.resolvers, ObjectTypesResolver],
  providers: [...customisation.providers],
  filters: customisation.filters,
  hooks: [...customisation.hooks, changesAreLogged],
};
