import { program } from 'commander';
import { writeMigration } from '../gateway/src/database/migration-plan.ts';
import { coreTables, FOUNDATIONS, MIGRATIONS } from './core-tables.ts';

program
  .name('npm run migration --')
  .description('Writes the SQL that brings the tables in line with the declarations.')
  .argument('[name]', 'what the change does, such as add_rack_groups')
  .option('--squash', 'replace all migrations with one; refused once any is released')
  .parse();

const { squash } = program.opts<{ squash?: boolean }>();
const name = program.args[0] ?? (squash ? 'initial' : '');
const options = { name, squash, foundations: FOUNDATIONS };
await writeMigration(MIGRATIONS, await coreTables(), options).then(console.log, (error: Error) =>
  program.error(error.message),
);
