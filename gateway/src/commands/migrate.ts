import { Command } from 'commander';
import { withRuntime } from './lifetime.ts';

export const migrateCommand: Command = new Command('migrate')
  .summary('bring the database up to this release')
  .description('Brings the database up to this release. Every other command does this first too.')
  .action(() =>
    withRuntime(async () => console.log('The database is up to date.'), {
      onMigration: (name) => console.log(`Applying ${name}`),
    }),
  );
