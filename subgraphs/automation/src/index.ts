import type { Subgraph } from '@plinth/kit';
import { withBackgroundWork } from './background.ts';
import { maskImportedRecords } from './change-log/imported.ts';
import { changesAreLogged } from './change-log/record.ts';
import { customisation } from './customisation.ts';
import { DeletionPreviewResolver } from './console/deletion-preview.ts';
import { ConsoleSettingsResolver } from './console/settings.ts';
import { exchangeResolvers } from './data-exchange.ts';
import { ObjectTypesResolver } from './object-types/resolver.ts';

export * from './data-exchange.ts';
export { keepHouse } from './jobs/housekeeping.ts';
export { scriptsRoot } from './scripts/folder.ts';
export { startWorker } from './jobs/worker.ts';
export { runScriptAtOnce } from './scripts/at-once.ts';

export const automation: Subgraph = withBackgroundWork({
  name: 'automation',
  apps: ['extras', 'core'],
  resolvers: [
    ConsoleSettingsResolver,
    DeletionPreviewResolver,
    ...customisation.resolvers,
    ObjectTypesResolver,
    ...exchangeResolvers,
  ],
  providers: [...customisation.providers],
  filters: customisation.filters,
  hooks: [...customisation.hooks, changesAreLogged],
  rebuild: maskImportedRecords,
});
