import { join } from 'node:path';
import { type Plugin, systemContext } from '@plinth/kit';
import { declaredTables } from '@plinth/schema/storage';
import { Command } from 'commander';
import { OperatorError } from '../operator-error.ts';
import { loadPlugins } from '../plugins/load.ts';
import { scaffold } from '../plugins/scaffold.ts';
import { enabledPlugins } from '../subgraphs.ts';
import { withRuntime } from './lifetime.ts';

async function writeMigrationOf(
  { folder, models = [] }: Plugin,
  name: string,
  squash?: boolean,
): Promise<void> {
  const { writeMigration } = await import('../database/migration-plan.ts');
  console.log(
    await writeMigration(join(folder, 'migrations'), declaredTables(models), { name, squash }),
  );
}

async function pluginNamed(name: string): Promise<Plugin> {
  const enabled = enabledPlugins.find(
    (plugin) => plugin.name === name || join(plugin.folder) === join(process.cwd(), name),
  );
  const [plugin] = enabled ? [enabled] : await loadPlugins({ PLUGINS: name });
  if (!plugin) throw new OperatorError(`"${name}" names no plugin.`);
  return plugin;
}

export const pluginCommand: Command = new Command('plugin')
  .description('write plugins')
  .addCommand(
    new Command('new')
      .description('Writes a working plugin, with its migration and a test, into a new folder.')
      .argument('<name>', 'in lower case with hyphens, such as spare-parts')
      .action(async (name: string) => {
        const folder = scaffold(name);
        await writeMigrationOf(await pluginNamed(folder), 'initial');
        console.log(`Wrote ${folder}. Enable it with: PLUGINS=bundled,${folder}`);
      }),
  )
  .addCommand(
    new Command('migration')
      .description("Writes the SQL that brings a plugin's tables in line with its declarations.")
      .argument('<plugin>', 'its name, or the path of its folder')
      .argument('[name]', 'what the change does, such as add_priority', 'initial')
      .option(
        '--squash',
        'replace all of its migrations with one, which no existing database can follow; refused if it has migrations/released.txt',
      )
      .action(async (plugin: string, name: string, { squash }: { squash?: boolean }) =>
        writeMigrationOf(await pluginNamed(plugin), name, squash),
      ),
  );

/** `plinth <plugin> <command>`, for each enabled plugin that has any. */
export function commandsOfPlugins(): Command[] {
  return enabledPlugins
    .filter(({ commands }) => commands?.length)
    .map(({ name, summary, commands = [] }) => {
      const group = new Command(name).description(summary);
      for (const command of commands) {
        const one = group.command(command.name).description(command.summary);
        for (const [flags, description] of Object.entries(command.options ?? {}))
          one.option(flags, description);
        one.action((options: Record<string, unknown>) =>
          withRuntime((runtime) =>
            command.run(systemContext(runtime, `${name} ${command.name}`), options, console.log),
          ),
        );
      }
      return group;
    });
}
