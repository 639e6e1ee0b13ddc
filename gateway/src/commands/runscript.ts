import { runScriptAtOnce } from '@plinth/automation';
import { type Context, createContext, type Runtime, systemContext } from '@plinth/kit';
import { Command, InvalidArgumentError, Option } from 'commander';
import { sql } from 'drizzle-orm';
import { OperatorError } from '../operator-error.ts';
import { withRuntime } from './lifetime.ts';

interface Options {
  readonly data?: unknown;
  readonly commit?: boolean;
  readonly user?: string;
  readonly loglevel: string;
}

const LEVELS = ['debug', 'info', 'warning', 'error', 'critical'];

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InvalidArgumentError('Expected a JSON object.');
  }
}

async function contextOf(runtime: Runtime, username?: string): Promise<Context> {
  const system = systemContext(runtime, 'runscript');
  const which = username === undefined ? sql`is_superuser` : sql`username = ${username}`;
  const [user] = await runtime.db.rows<{ id: number }>(
    sql`select id from users_user where is_active and ${which} order by id limit 1`,
  );
  const caller = user && (await runtime.callerFor(system, user.id));
  if (caller) return createContext(runtime, caller);
  if (username === undefined) return system;
  throw new OperatorError(`There is no active user named ${username}.`);
}

async function run(
  script: string,
  { data, commit = false, user, loglevel }: Options,
): Promise<void> {
  await withRuntime(async (runtime) => {
    const request = { script, data, commit, notifications: 'never' };
    const job = await runScriptAtOnce(await contextOf(runtime, user), request);
    for (const { level, message } of job.log_entries as { level: string; message: string }[])
      if (LEVELS.indexOf(level) >= LEVELS.indexOf(loglevel)) console.error(`[${level}] ${message}`);
    const { output = null } = (job.data ?? {}) as { output?: unknown };
    if (output !== null)
      console.log(typeof output === 'string' ? output : JSON.stringify(output, null, 2));
    console.error(`Job ${job.id} ${job.status}. ${job.error}`.trim());
    if (job.status !== 'completed') process.exitCode = 1;
  });
}

export const runscriptCommand: Command = new Command('runscript')
  .summary('run a script now')
  .description('Runs a script in this process. Exits with 0 only if it completed.')
  .argument('<identifier>', '<file name>.<export name>')
  .option('--data <json>', 'its variables', parseJson)
  .option('--commit', 'keep its changes; without this it is a dry run')
  .option('--user <username>', 'the user that it runs for; the first superuser unless given')
  .addOption(
    new Option('--loglevel <level>', 'the least severe lines to print')
      .choices(LEVELS)
      .default('info'),
  )
  .action(run);
