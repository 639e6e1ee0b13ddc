import { describeProblem, type FileProblem, withProgress } from '@plinth/automation';
import { type Context, createContext, findRows, type Runtime, systemContext } from '@plinth/kit';
import { user } from '@plinth/schema/models';
import { type Command, Option } from 'commander';
import { Agent, fetch, type RequestInit, type Response } from 'undici';
import { createGateway } from '../graphql/gateway.ts';
import { OperatorError } from '../operator-error.ts';
import { withRuntime } from './lifetime.ts';
import { showProgress } from './progress.ts';

export interface ConnectionOptions {
  readonly url?: string;
  readonly token?: string;
  readonly user?: string;
  readonly sessionKey?: string;
}

/** Runs an operation and gives its data. Throws its first error. */
export type Ask = <T>(operation: string, variables: Record<string, unknown>) => Promise<T>;

interface Result {
  readonly data?: unknown;
  readonly errors?: readonly { message: string; extensions?: Record<string, unknown> }[];
}

/** Text from files and objects must not steer the terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '?');

export function connectable(command: Command): Command {
  return command
    .addOption(
      new Option('--url <url>', 'a server to work on, in place of the local database').env(
        'PLINTH_URL',
      ),
    )
    .addOption(new Option('--token <token>', 'an API token for that server').env('PLINTH_TOKEN'))
    .option('--user <name>', 'on the local database, act as this user and with their permissions');
}

function dataOf<T>({ data, errors: [error] = [] }: Result): T {
  if (!error) return data as T;
  const problems = (error.extensions?.problems ?? []) as FileProblem[];
  const lines =
    problems[0]?.file === undefined
      ? [error.message]
      : [...problems.map(describeProblem), 'Nothing was changed.'];
  throw new OperatorError(printable(lines.join('\n')));
}

/** A request to the server of `--url`. A large import takes longer than a client usually waits. */
export async function remote(
  options: ConnectionOptions,
  path: string,
  body?: unknown,
): Promise<Response> {
  const { url = '', token, sessionKey } = options;
  if (options.user)
    throw new OperatorError('With --url the token says who you are. Leave out --user.');
  if (!token) throw new OperatorError('With --url, give an API token in PLINTH_TOKEN or --token.');
  if (!/^https?:\/\//.test(url) || !URL.canParse(url))
    throw new OperatorError(`--url must be an http or https address, not "${url}".`);
  const request: RequestInit = {
    method: body ? 'POST' : 'GET',
    body: body ? JSON.stringify(body) : undefined,
    redirect: 'error',
    dispatcher: new Agent({ headersTimeout: 0, bodyTimeout: 0 }),
    headers: {
      authorization: token.includes(' ')
        ? token
        : `${token.startsWith('nbt_') ? 'Bearer' : 'Token'} ${token}`,
      accept: 'application/json',
      'content-type': 'application/json',
      ...(sessionKey && { 'x-session-key': sessionKey }),
    },
  };
  return fetch(url.replace(/\/+$/, '') + path, request).catch((error: Error) => {
    throw new OperatorError(
      `Cannot reach ${url}: ${(error.cause as Error | undefined)?.message ?? 'the request is not valid'}`,
    );
  });
}

export async function localContext(
  runtime: Runtime,
  { user: username, sessionKey }: ConnectionOptions,
): Promise<Context> {
  const system = systemContext(runtime, 'a command on the server');
  if (!username) return system;
  const [found] = await findRows(system, user, { where: { username }, select: [] });
  const caller = found && (await runtime.callerFor(system, found.id));
  if (!caller) throw new OperatorError(`There is no active user named ${username}.`);
  const header = (name: string): string | undefined =>
    name.toLowerCase() === 'x-session-key' ? sessionKey : undefined;
  return createContext(runtime, caller, {
    http: { header, headers: () => ({}), addHeader: () => {} },
  });
}

/** Runs a command's work against the server of `--url`, or else the local database. */
export async function connected(
  options: ConnectionOptions,
  work: (ask: Ask) => Promise<void>,
): Promise<void> {
  if (options.url)
    return work(async (query, variables) => {
      const response = await remote(options, '/graphql/', { query, variables });
      const result = (await response.json().catch(() => undefined)) as Result | undefined;
      if (result?.data ?? result?.errors) return dataOf(result);
      throw new OperatorError(
        `${options.url} answered ${response.status}, and not as Plinth does.`,
      );
    });
  return withRuntime(async (runtime, { signal }) => {
    await work(async (operation, variables) => {
      const progress = showProgress(signal);
      const context = withProgress(await localContext(runtime, options), progress.report);
      const gateway = createGateway(runtime.subgraphs);
      return dataOf(await gateway.execute(context, operation, variables).finally(progress.end));
    });
  });
}
