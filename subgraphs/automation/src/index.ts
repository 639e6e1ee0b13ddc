import type { Subgraph } from '@plinth/kit';
import { changesAreLogged } from './change-log/record.ts';
import { customisation } from './customisation.ts';
import { DeletionPreviewResolver } from './console/deletion-preview.ts';
import { ConsoleSettingsResolver } from './console/settings.ts';
import { ObjectTypesResolver } from './object-types/resolver.ts';

export const automation: Subgraph = {
  name: 'automation',
  apps: ['extras', 'core'],
  resolvers: [
    ConsoleSettingsResolver,
    DeletionPreviewResolver,
    ...customisation.resolvers,
    ObjectTypesResolver,
  ],
  providers: [...customisation.providers],
  filters: customisation.filters,
  hooks: [...customisation.hooks, changesAreLogged],
};
