import { createUser } from '@plinth/identity';
import { type Runtime, systemContext, writeTransaction } from '@plinth/kit';
import { Command, InvalidArgumentError, Option } from 'commander';
import { sql } from 'drizzle-orm';
import { holdsNetwork, loadDemo } from '../demo/index.ts';
import { EVERYTHING, parseRole, type Role } from '../http/roles.ts';
import { type Address, checkAddress, startServer } from '../http/server.ts';
import { ownCommand } from '../installation.ts';
import { checkReadable } from '../netbox-import/index.ts';
import { OperatorError } from '../operator-error.ts';
import { importAndReport } from './import-netbox.ts';
import { withRuntime } from './lifetime.ts';
import { generatePassword } from './passwords.ts';
import { showProgress } from './progress.ts';

interface Options extends Address {
  readonly import?: string;
  readonly demo?: boolean;
  readonly replace?: boolean;
  readonly role?: Role;
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Expected a number from 0 to 65535.');
}

async function howToGetIn({ db }: Runtime): Promise<string> {
  const [anyone] = await db.rows(sql`select from users_user where is_active limit 1`);
  return anyone
    ? 'Sign in with your user name and password, or send an API token.'
    : `There is no user yet. Create one with: ${ownCommand()} user create admin --superuser --token`;
}

/** The same command starts the demo a second time, so finding a network is no error. */
async function prepareDemo(runtime: Runtime, signal: AbortSignal): Promise<void> {
  if (await holdsNetwork(runtime.db)) {
    console.log('The database already holds a network, so the demo was not loaded.');
    return;
  }
  const progress = showProgress(signal);
  const password = generatePassword();
  const created = await writeTransaction(systemContext(runtime, 'demo'), async (context) => {
    await loadDemo(context, progress.report);
    const [taken] = await context.db.rows(
      sql`select from users_user where lower(username) = 'admin'`,
    );
    return !taken && createUser(context, { username: 'admin', password, superuser: true });
  }).finally(progress.end);
  console.log('Loaded the demo network.');
  if (created) console.log(`  User      admin\n  Password  ${password}  (shown only this once)`);
}

async function serve(options: Options): Promise<void> {
  if (options.replace && !options.import) throw new OperatorError('--replace needs --import FILE.');
  if (options.import) await checkReadable(options.import);
  await checkAddress(options);
  const { role = EVERYTHING } = options;
  const environment =
    role === EVERYTHING ? process.env : { ...process.env, RUN_JOBS: String(role.jobs) };
  await withRuntime(
    async (runtime, lifetime) => {
      if (options.import) await importAndReport(runtime, options.import, options, lifetime.signal);
      if (options.demo) await prepareDemo(runtime, lifetime.signal);
      const server = await startServer(runtime, options, role);
      const stopRequested = lifetime.stopRequested();
      console.log(`Plinth is ready at ${server.url}`);
      if (role.door) {
        console.log(`  GraphQL  ${server.url}/graphql/\n  REST     ${server.url}/api/`);
        console.log(`  Data     ${runtime.dataDir}`);
        console.log(await howToGetIn(runtime));
      }
      await stopRequested;
      runtime.log.info('Stopping');
      await server.close();
    },
    { environment, lasting: true },
  );
}

export const serveCommand: Command = new Command('serve')
  .summary('run the server')
  .description('Migrates the database, and serves the APIs and the console until it is stopped.')
  .option('--port <number>', 'the port to listen on; 0 takes a free one', parsePort, 8000)
  .option('--host <address>', 'the address to listen on; 0.0.0.0 for all', '127.0.0.1')
  .option('--role <role>', 'run one part alone: gateway, subgraph:<name> or worker', parseRole)
  .option('--import <file>', 'first load a pg_dump of NetBox 4.1 to 4.6')
  .option('--replace', 'with --import: discard everything that the database holds')
  .addOption(
    new Option(
      '--demo',
      "first load a sample network, and print an administrator's password",
    ).conflicts('import'),
  )
  .action(serve);
