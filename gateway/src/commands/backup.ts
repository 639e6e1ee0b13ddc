import { Command } from 'commander';
import type { Manifest } from '../backup/archive.ts';
import { withRuntime } from './lifetime.ts';
import { showProgress } from './progress.ts';

const rowsIn = ({ tables }: Manifest): number =>
  Object.values(tables).reduce((sum, { rows }) => sum + rows, 0);

export const backupCommand: Command = new Command('backup')
  .summary('save everything to one file')
  .description(
    'Saves the data, images, scripts and generated keys as they are at one moment, while the server goes on.',
  )
  .argument('<file>', 'the archive to write, such as plinth.tar.gz')
  .action((file: string) =>
    withRuntime(async (runtime, { signal }) => {
      const { writeBackup } = await import('../backup/write.ts');
      const { report, end } = showProgress(signal);
      const manifest = await writeBackup(runtime, file, report).finally(end);
      console.log(
        `Saved ${rowsIn(manifest)} rows to ${file}. It holds keys and password hashes: keep it private.`,
      );
    }),
  );

export const restoreCommand: Command = new Command('restore')
  .summary('bring back a backup')
  .description(
    'Brings back what `plinth backup` saved, in this or an earlier release: all of it, or nothing.',
  )
  .argument('<file>', 'the archive')
  .option('--replace', 'discard everything that the database holds, users included')
  .action((file: string, { replace }: { replace?: boolean }) =>
    withRuntime(async (runtime, { signal }) => {
      const { restoreBackup } = await import('../backup/restore.ts');
      const { report, end } = showProgress(signal);
      const manifest = await restoreBackup(runtime, file, { replace, report }).finally(end);
      console.log(
        `Restored ${rowsIn(manifest)} rows from ${manifest.created}. Restart any running server, so that it reads the restored keys.`,
      );
    }),
  );
