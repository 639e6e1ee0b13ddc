/** Runs in a script's thread, bundled with its module. All data goes through the server's thread. */

import { parentPort, workerData } from 'node:worker_threads';
import {
  type Linkable,
  type LogStatus,
  type Script,
  SCRIPT_MARK,
  type ScriptContext,
} from './index.ts';

/** What the thread is started with. Without it, the thread only describes its module. */
export interface Assignment extends Pick<ScriptContext, 'commit' | 'request'> {
  readonly script: string;
  readonly data: Record<string, unknown>;
}

export interface Line {
  readonly status: LogStatus;
  readonly message: string | null;
  readonly object?: Linkable;
  readonly test?: string;
}

export type Message =
  | { readonly type: 'test'; readonly name: string }
  | { readonly type: 'line'; readonly line: Line }
  | { readonly type: 'call'; readonly id: number; readonly name: string; readonly args: unknown[] }
  | { readonly type: 'end'; readonly json: string };

export interface Reply {
  readonly id: number;
  readonly value?: unknown;
  readonly error?: { readonly message: string; readonly [extension: string]: unknown };
}

type Module = Record<string, unknown>;

const STATUSES = ['debug', 'info', 'success', 'warning', 'failure'] as const;

const post = (message: Message): void => parentPort!.postMessage(message);

const toJson = (value: unknown): string =>
  JSON.stringify(value ?? null, (_, item: unknown) =>
    item instanceof RegExp
      ? { source: item.source, flags: item.flags }
      : typeof item === 'bigint'
        ? String(item)
        : item,
  ) ?? 'null';

const isScript = (value: unknown): value is Script =>
  typeof value === 'object' && value !== null && SCRIPT_MARK in value;

const testsOf = (script: Script): `test_${string}`[] =>
  Object.keys(script).filter((key): key is `test_${string}` => key.startsWith('test_'));

function outline(module: Module): object {
  const order: unknown[] = Array.isArray(module.script_order) ? module.script_order : [];
  const place = ([key, script]: [string, unknown]): number => {
    const found = order.findIndex((listed) => listed === script || listed === key);
    return found < 0 ? order.length : found;
  };
  const scripts = Object.entries(module)
    .filter((entry): entry is [string, Script] => isScript(entry[1]))
    .sort((a, b) => place(a) - place(b) || a[0].localeCompare(b[0]))
    .map(([key, script]) => ({ ...script, key, tests: testsOf(script), is_report: !script.run }));
  return { name: module.name, scripts };
}

function caller(): <T>(name: string, ...args: unknown[]) => Promise<T> {
  const waiting = new Map<number, (reply: Reply) => void>();
  let calls = 0;
  parentPort!.on('message', (reply: Reply) => waiting.get(reply.id)?.(reply));
  return async <T>(name: string, ...args: unknown[]) => {
    const id = (calls += 1);
    const { value, error } = await new Promise<Reply>((resolve) => {
      waiting.set(id, resolve);
      post({ type: 'call', id, name, args: JSON.parse(toJson(args)) as unknown[] });
    });
    waiting.delete(id);
    if (error) throw Object.assign(new Error(error.message), error);
    return value as T;
  };
}

async function run(script: Script, { data, commit, request }: Assignment): Promise<unknown> {
  const call = caller();
  const contextFor = (test?: string): ScriptContext => {
    const logger = (status: LogStatus) => (text?: unknown, linked?: Linkable | null) => {
      const { id, display, display_url, __typename } = linked ?? {};
      const object = linked ? { id, display, display_url, __typename } : undefined;
      const message = typeof text === 'string' || text == null ? text || null : toJson(text);
      post({ type: 'line', line: { status, message, object, test } });
    };
    return {
      commit,
      request,
      graphql: (query, variables) => call('graphql', query, variables),
      log: Object.fromEntries(STATUSES.map((one) => [one, logger(one)])) as ScriptContext['log'],
      loadYaml: (path) => call('loadYaml', path),
      loadJson: (path) => call('loadJson', path),
      async runTests() {
        for (const name of testsOf(script)) {
          post({ type: 'test', name });
          await script[name]!(contextFor(name));
        }
      },
    };
  };
  return script.run ? script.run(data, contextFor()) : contextFor().runTests();
}

/** An error is left uncaught: it ends the thread, and so reaches the server. */
export async function host(module: Module): Promise<void> {
  const assignment = workerData as Assignment | undefined;
  if (!assignment) return post({ type: 'end', json: toJson(outline(module)) });
  const script = module[assignment.script];
  if (!isScript(script)) throw new Error(`The module no longer exports ${assignment.script}.`);
  post({ type: 'end', json: toJson(await run(script, assignment)) });
}
