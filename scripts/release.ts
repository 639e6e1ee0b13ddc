// Records today's APIs, migrations and data as released, so that tests hold later changes to them.
import { markReleased } from '../gateway/src/database/migration-plan.ts';
import { installedPath } from '../gateway/src/installation.ts';
import { bundledPlugins } from '../subgraphs/plugins/bundled.ts';
import { MIGRATIONS } from './core-tables.ts';
import { recordRelease } from './released-api.ts';
import { recordBackup } from './released-data.ts';

console.log(`Wrote ${await recordBackup(installedPath())}.`);
recordRelease();
markReleased(MIGRATIONS);
for (const name of Object.keys(bundledPlugins))
  markReleased(installedPath('subgraphs', 'plugins', name, 'migrations'));
