import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { program } from 'commander';
import {
  declaredSnapshot,
  FOUNDATIONS,
  migratedSnapshot,
  MIGRATIONS,
  SNAPSHOT,
  snapshotOf,
  statementsBetween,
} from './migration-plan.ts';

program
  .name('npm run migration --')
  .description('Writes the SQL that brings the tables in line with the declarations.')
  .argument('[name]', 'what the change does, such as add_rack_groups')
  .option('--squash', 'replace all migrations with one; existing databases cannot follow')
  .parse();

const { squash } = program.opts<{ squash?: boolean }>();
const name = program.args[0] ?? (squash ? 'initial' : '');
if (!/^[a-z][\w-]*$/.test(name))
  program.error('Give the migration a name such as add_rack_groups.');

const existing = readdirSync(MIGRATIONS).filter((file) => file.endsWith('.sql'));
const snapshot = await declaredSnapshot();
const statements = squash
  ? [...FOUNDATIONS, ...(await statementsBetween(snapshotOf([]), snapshot))]
  : await statementsBetween(migratedSnapshot(), snapshot);

if (statements.length === 0) {
  console.log('The migrations already match the declarations.');
} else {
  const file = `${String(squash ? 1 : existing.length + 1).padStart(4, '0')}_${name}.sql`;
  writeFileSync(new URL(file, MIGRATIONS), `${statements.join('\n')}\n`);
  writeFileSync(SNAPSHOT, `${JSON.stringify(snapshot)}\n`);
  for (const old of squash ? existing : []) if (old !== file) rmSync(new URL(old, MIGRATIONS));
  console.log(`Wrote schema/migrations/${file} with ${statements.length} statements.`);
}
