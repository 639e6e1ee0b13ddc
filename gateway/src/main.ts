import { InvalidSettings, PlinthError } from '@plinth/kit';
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { applyCommand } from './commands/apply.ts';
import { backupCommand, restoreCommand } from './commands/backup.ts';
import { exportCommand } from './commands/export.ts';
import { historyCommand } from './commands/history.ts';
import { importDeviceTypesCommand } from './commands/import-device-types.ts';
import { importFileCommand } from './commands/import-file.ts';
import { importNetboxCommand } from './commands/import-netbox.ts';
import { migrateCommand } from './commands/migrate.ts';
import { commandsOfPlugins, pluginCommand } from './commands/plugin.ts';
import { reindexCommand } from './commands/reindex.ts';
import { runscriptCommand } from './commands/runscript.ts';
import { serveCommand } from './commands/serve.ts';
import { undoCommand } from './commands/undo.ts';
import { userCreateCommand } from './commands/user-create.ts';
import { webhookReceiverCommand } from './commands/webhook-receiver.ts';
import { housekeepingCommand, workerCommand } from './commands/worker.ts';
import { OperatorError } from './operator-error.ts';

const plinth = new Command('plinth')
  .description(manifest.description)
  .version(manifest.version)
  .addCommand(serveCommand)
  .addCommand(
    new Command('import')
      .description('load data from another system')
      .addCommand(importNetboxCommand)
      .addCommand(importFileCommand)
      .addCommand(importDeviceTypesCommand),
  )
  .addCommand(exportCommand)
  .addCommand(applyCommand)
  .addCommand(undoCommand)
  .addCommand(historyCommand)
  .addCommand(migrateCommand)
  .addCommand(backupCommand)
  .addCommand(restoreCommand)
  .addCommand(workerCommand)
  .addCommand(runscriptCommand)
  .addCommand(housekeepingCommand)
  .addCommand(webhookReceiverCommand)
  .addCommand(reindexCommand)
  .addCommand(pluginCommand)
  .addCommand(new Command('user').description('manage users').addCommand(userCreateCommand));

for (const command of commandsOfPlugins()) {
  const taken = plinth.commands.some((own) => own.name() === command.name());
  plinth.addCommand(taken ? command.name(`${command.name()}-plugin`) : command);
}

function fail(error: unknown): void {
  const expected = [OperatorError, InvalidSettings, PlinthError].some((is) => error instanceof is);
  console.error(expected ? (error as Error).message : error);
  process.exitCode = 1;
}

// An interrupted command leaves work in flight, which must not keep the process alive.
void plinth
  .parseAsync()
  .catch(fail)
  .finally(() => process.stdout.write('', () => process.exit()));
