import type { Runtime } from '@plinth/kit';
import { Command, InvalidArgumentError } from 'commander';
import { sql } from 'drizzle-orm';
import { type Address, startServer } from '../http/server.ts';
import { checkReadable } from '../netbox-import/index.ts';
import { importAndReport } from './import-netbox.ts';
import { withRuntime } from './lifetime.ts';

interface Options extends Address {
  readonly import?: string;
  readonly replace?: boolean;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Expected a number from 0 to 65535.');
}

async function howToGetIn({ db }: Runtime): Promise<string> {
  const [anyone] = await db.rows(sql`select from users_user where is_active limit 1`);
  return anyone
    ? 'Sign in with your user name and password, or send an API token.'
    : 'There is no user yet. Create one with: npx plinth user create admin --superuser --token';
}

async function serve(options: Options): Promise<void> {
  if (options.import) await checkReadable(options.import);
  await withRuntime(async (runtime, lifetime) => {
    if (options.import) await importAndReport(runtime, options.import, options);
    const server = await startServer(runtime, options);
    const stopRequested = lifetime.stopRequested();
    console.log(`Plinth is ready at ${server.url}`);
    console.log(`  GraphQL  ${server.url}/graphql/\n  REST     ${server.url}/api/`);
    console.log(await howToGetIn(runtime));
    await stopRequested;
    runtime.log.info('Stopping');
    await server.close();
  });
}

export const serveCommand: Command = new Command('serve')
  .summary('run the server')
  .description('Migrates the database, and serves the APIs and the console until it is stopped.')
  .option('--port <number>', 'the port to listen on; 0 takes a free one', parsePort, 8000)
  .option('--host <address>', 'the address to listen on; 0.0.0.0 for all', '127.0.0.1')
  .option('--import <file>', 'first load a pg_dump of NetBox 4.1 to 4.6')
  .option('--replace', 'with --import: discard everything that the database holds')
  .action(serve);
