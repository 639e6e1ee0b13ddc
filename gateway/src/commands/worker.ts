import { keepHouse, startWorker } from '@plinth/automation';
import { systemContext } from '@plinth/kit';
import { Command } from 'commander';
import { MAINTENANCE_MODE } from '../settings.ts';
import { withRuntime } from './lifetime.ts';

export const workerCommand: Command = new Command('worker')
  .summary('run jobs and send webhooks')
  .description('Runs background jobs until it is stopped. Any number may share one database.')
  .action(() =>
    withRuntime(
      async (runtime, lifetime) => {
        if (!runtime.settings.get(MAINTENANCE_MODE)) await startWorker(runtime);
        const stopRequested = lifetime.stopRequested();
        console.log('The worker is ready.');
        await stopRequested;
      },
      { lasting: true },
    ),
  );

export const housekeepingCommand: Command = new Command('housekeeping')
  .summary('remove old change records, jobs and unused images')
  .description(
    'Applies CHANGELOG_RETENTION, JOB_RETENTION and IMAGE_RETENTION now. A worker does so daily.',
  )
  .action(() =>
    withRuntime(async (runtime) => {
      const { changes, jobs, tasks, images } = await keepHouse(
        systemContext(runtime, 'housekeeping'),
      );
      console.log(`Removed ${changes} change records, ${jobs} jobs and ${tasks} background tasks.`);
      console.log(`Removed ${images} unused images.`);
    }),
  );
