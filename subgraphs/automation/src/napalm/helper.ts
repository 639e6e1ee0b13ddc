import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { jsonSetting, PlinthError, type Runtime, setting, withoutRepeats } from '@plinth/kit';
import { isObject } from '@plinth/schema';
import pLimit from 'p-limit';
import { z } from 'zod';

const COMMAND = setting(
  'NAPALM_COMMAND',
  z.string().optional(),
  'The program, with its arguments, that asks devices for live facts. `{helper}` stands for the one that ships with Plinth, as in `python3 {helper}`.',
);

const USERNAME = setting('NAPALM_USERNAME', z.string().optional(), 'The user name for devices.');
const PASSWORD = setting('NAPALM_PASSWORD', z.string().optional(), 'The password for devices.');

const TIMEOUT = setting(
  'NAPALM_TIMEOUT',
  z.coerce.number().int().min(1).max(600).default(30),
  'Seconds that a device gets for each step. The helper is stopped after twice as long.',
);

const ARGS = setting(
  'NAPALM_ARGS',
  jsonSetting(z.record(z.string(), z.unknown())).default({}),
  "NAPALM's optional arguments, as a JSON object.",
);

export interface Question {
  readonly driver: string;
  readonly host: string;
  readonly methods: readonly string[];
  /** `username`, `password` and optional arguments. */
  readonly overrides: Readonly<Record<string, unknown>>;
}

const MAX_ANSWER_BYTES = 32 * 2 ** 20;
const AT_ONCE = 8;

const turns = (): ReturnType<typeof pLimit> => pLimit(AT_ONCE);

const answerShape = z.union([
  z.object({ results: z.record(z.string(), z.unknown()) }),
  z.object({ error: z.string() }),
]);

const unavailable = (message: string): PlinthError => new PlinthError('UNAVAILABLE', message);

export function helperCommand(runtime: Runtime): string[] {
  const shipped = runtime.installedPath('subgraphs', 'automation', 'napalm', 'helper.py');
  const words = runtime.settings.get(COMMAND)?.match(/"[^"]*"|\S+/g);
  if (words) return words.map((word) => (word === '{helper}' ? shipped : word.replaceAll('"', '')));
  throw unavailable(
    `Live device facts are off. Install Python's napalm on the server, and set ${COMMAND.name} to "python3 {helper}".`,
  );
}

/** NAPALM's optional arguments include `secret`, `enable_password` and `passphrase`. */
const CREDENTIAL = /pass|secret|token|key$/i;

async function exchange(
  runtime: Runtime,
  request: object,
  seconds: number,
  masked: (text: string) => string,
): Promise<unknown> {
  const [program = '', ...args] = helperCommand(runtime);
  const running = promisify(execFile)(program, args, {
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: MAX_ANSWER_BYTES,
  });
  running.child.stdin?.on('error', () => {}).end(JSON.stringify(request));
  try {
    return JSON.parse((await running).stdout);
  } catch (err) {
    if ((err as { killed?: boolean }).killed)
      throw unavailable(`The device did not answer in ${seconds} s.`);
    // The parser's own message quotes the answer, cut at any point.
    const problem = err instanceof SyntaxError ? 'Its answer is not JSON.' : (err as Error).message;
    runtime.log.warn({ problem: masked(problem) }, 'The NAPALM helper failed');
    return undefined;
  }
}

/** The answer of each method, by its name. Credentials go by standard input. */
export async function askDevice(
  runtime: Runtime,
  { overrides, ...question }: Question,
): Promise<Record<string, unknown>> {
  const { settings } = runtime;
  const { username, password, ...more } = overrides;
  const request = {
    ...question,
    username: username ?? settings.get(USERNAME) ?? '',
    password: password ?? settings.get(PASSWORD) ?? '',
    timeout: settings.get(TIMEOUT),
    optional_args: { ...settings.get(ARGS), ...more },
  };
  const credentials = Object.entries({ ...request.optional_args, password: request.password })
    .filter(([name]) => CREDENTIAL.test(name))
    .map(([, value]) => value);
  const masked = (text: string): string => withoutRepeats(text, credentials);
  const said = await runtime.use(turns)(() =>
    exchange(runtime, request, 2 * request.timeout, masked),
  );
  const { data } = answerShape.safeParse(said);
  if (!data) throw unavailable(`${COMMAND.name} gave no answer. The server's log has the cause.`);
  if ('error' in data) throw unavailable(masked(data.error));
  for (const result of Object.values(data.results))
    if (isObject(result) && typeof result.error === 'string') result.error = masked(result.error);
  return data.results;
}
