import {
  asSystem,
  type Context,
  defineJob,
  inTransaction,
  JobFailed,
  type JobKind,
  type JobRun,
  mayOn,
  notFound,
  PlinthError,
  readYamlDocument,
  rowsById,
  setting,
  writeTransaction,
} from '@plinth/kit';
import { script } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Assignment, Reply } from '../../scripting/host.ts';
import { JobErrored } from '../jobs/tasks.ts';
import { loadData } from './folder.ts';
import { type StoredModule, storedModules } from './modules.ts';
import { passwordsOf, type ScriptOutline } from './outline.ts';
import { inThread, ScriptError } from './thread.ts';
import { Transcript } from './transcript.ts';
import { valuesFor } from './values.ts';

const SCRIPT_TIMEOUT = setting(
  'SCRIPT_TIMEOUT',
  z.coerce.number().min(1).max(2_000_000).default(300),
  'Seconds after which a script without its own `job_timeout` is stopped.',
);

export interface ScriptInput {
  /** As it was submitted. Objects are loaded anew for each run. */
  readonly data: Readonly<Record<string, unknown>>;
  readonly commit: boolean;
  /** The data is an event's, and goes to the script as it is. */
  readonly fromEvent?: boolean;
  readonly headers?: Readonly<Record<string, string>>;
  /** The variables that hold files. */
  readonly files?: readonly string[];
  /** The variables that hold passwords. */
  readonly passwords?: readonly string[];
}

export interface Runnable {
  readonly module: StoredModule;
  readonly outline: ScriptOutline;
}

export async function runnable(outer: Context, id: number): Promise<Runnable> {
  const context = asSystem(outer, 'loading a script');
  const row = (await rowsById(context, script, [id])).get(id);
  if (!row) throw notFound(script, id);
  const module = (await storedModules(context, [row.module_id])).get(row.module_id);
  const outline = module?.outline?.scripts.find(({ key }) => key === row.name);
  if (module && outline) return { module, outline };
  const why = module?.error ?? 'Its module does not export it, or is not in TypeScript.';
  throw new PlinthError('CONFLICT', `The script ${row.name} cannot be run. ${why}`);
}

type Service = (context: Context, ...args: never[]) => Promise<unknown>;

const SERVICES: Readonly<Record<string, Service>> = {
  // In a savepoint, so that a script can catch an error and go on.
  graphql: (outer, query: string, variables: Record<string, unknown> | null) =>
    writeTransaction(outer, async (context) => {
      const { data, errors } = await outer.runtime.execute(context, query, variables ?? {});
      if (errors?.[0]) throw errors[0];
      return data;
    }),
  loadJson: ({ runtime }, path: string) => loadData(runtime, path, JSON.parse),
  loadYaml: ({ runtime }, path: string) =>
    loadData(runtime, path, (text) => readYamlDocument(text).data),
};

async function perform(
  context: Context,
  { module, outline }: Runnable,
  assignment: Assignment,
  transcript: Transcript,
  signal: AbortSignal,
): Promise<void> {
  const { runtime } = context;
  // One transaction can serve only one call at a time.
  let calls: Promise<void> = Promise.resolve();
  let stopped = false;
  const serve = async (id: number, name: string, args: unknown[]): Promise<Reply> => {
    try {
      return { id, value: !stopped && (await SERVICES[name]!(context, ...(args as never[]))) };
    } catch (error) {
      const { message, extensions } = error as Error & { extensions?: object };
      return { id, error: { ...extensions, message } };
    }
  };
  try {
    const output = await inThread(runtime, module, {
      assignment,
      signal,
      seconds: outline.job_timeout ?? runtime.settings.get(SCRIPT_TIMEOUT),
      listen(message, reply) {
        if (message.type === 'test') transcript.beginTest(message.name);
        if (message.type === 'line') transcript.add(message.line);
        if (message.type !== 'call') return;
        const { id, name, args } = message;
        calls = calls.then(async () => reply(await serve(id, name, args)));
      },
    });
    transcript.conclude(output);
  } catch (error) {
    stopped = true;
    throw error;
  } finally {
    await calls;
  }
}

class DryRun extends Error {}

async function execute(run: JobRun<ScriptInput>, transcript: Transcript): Promise<void> {
  const { context, input, signal } = run;
  const { caller, request } = context;
  const found = await runnable(context, run.object!.id);
  // A repeating run must not outlive the permission that started it.
  if (!input.fromEvent) await runScript.authorize!(context, run.object);
  const assignment: Assignment = {
    script: found.outline.key,
    data: input.fromEvent ? input.data : await valuesFor(context, found.outline, input.data),
    commit: input.commit,
    request: {
      id: request.id,
      user: caller.userId === null ? null : { id: caller.userId, username: caller.username },
      headers: input.headers ?? {},
      client_address: request.clientAddress ?? null,
    },
  };
  transcript.conceal(passwordsOf(found.outline).map((name) => assignment.data[name]));
  // The outer transaction keeps the inner from starting over after a deadlock, script and all.
  await inTransaction(asSystem(context, 'a script is trusted code'), async (transaction) => {
    await transaction.db.rows(sql`set local idle_in_transaction_session_timeout = 0`);
    await writeTransaction(transaction, async (inner) => {
      await perform(inner, found, assignment, transcript, signal);
      if (!input.commit) throw new DryRun();
    });
    await run.conclude(transaction);
  });
}

export const runScript: JobKind<ScriptInput> = defineJob<ScriptInput>('extras.script', {
  name: 'Run a script',
  async authorize(context, object) {
    for (const action of ['view', 'run']) await mayOn(action, script)(context, { id: object?.id });
  },
  kept: ({ data, files = [], passwords = [], ...rest }) => ({
    ...rest,
    data: Object.fromEntries(
      Object.entries(data).filter(([name]) => ![...files, ...passwords].includes(name)),
    ),
  }),
  async run(run) {
    const transcript = new Transcript(run);
    try {
      await execute(run, transcript);
    } catch (error) {
      if (!(error instanceof DryRun)) {
        const { message, trace } = error as ScriptError;
        transcript.note('failure', trace ? `\`\`\`\n${trace}\n\`\`\`` : message);
        transcript.note('info', 'All changes were undone.');
        throw error instanceof ScriptError ? new JobErrored(transcript.masked(message)) : error;
      }
      transcript.note('info', 'This was a dry run, so all changes were undone.');
    }
    const { failures } = transcript;
    if (failures > 0)
      throw new JobFailed(`It logged ${failures} failure${failures > 1 ? 's' : ''}.`);
  },
});
