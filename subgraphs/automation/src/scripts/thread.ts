import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Runtime } from '@plinth/kit';
import type { Assignment, Message, Reply } from '../../scripting/host.ts';
import { scriptsRoot } from './folder.ts';

export interface ModuleSource {
  readonly file_path: string;
  readonly source: string;
}

export interface ThreadOptions {
  readonly assignment?: Assignment;
  readonly seconds: number;
  readonly signal?: AbortSignal;
  /** Hears everything but the end, and answers calls. */
  readonly listen?: (message: Message, reply: (reply: Reply) => void) => void;
}

/** What a module or script did wrong. `trace` has the stack, where one helps. */
export class ScriptError extends Error {
  constructor(
    message: string,
    readonly trace?: string,
  ) {
    super(message);
  }
}

const HEAP_MB = 2048;

/** Bundled CommonJS packages call `require`, which an ES module lacks. */
const BANNER = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);`;

/** The file that the module's own folder would hold, for its relative imports and its stack. */
function pathOf(runtime: Runtime, { file_path }: ModuleSource): string {
  const supplied = runtime.subgraphs.flatMap(({ scripts = [] }) => scripts);
  return (
    supplied.find((path) => join(dirname(path), file_path) === path) ??
    join(scriptsRoot(runtime), file_path)
  );
}

async function bundle(runtime: Runtime, module: ModuleSource, folder: string): Promise<string> {
  const { build } = await import('esbuild');
  const shipped = runtime.installedPath('subgraphs', 'automation', 'scripting');
  const [api, path] = [join(shipped, 'index.ts'), pathOf(runtime, module)];
  const contents = `import * as module from 'plinth:module'; import { host } from './host.ts'; await host(module);`;
  await build({
    stdin: { contents, resolveDir: shipped },
    outfile: join(folder, 'bundle.mjs'),
    absWorkingDir: folder,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    sourcemap: 'inline',
    logLevel: 'silent',
    banner: { js: BANNER },
    // A module may use the API's names without importing them.
    inject: [api, join(shipped, 'variables.ts')],
    plugins: [
      {
        name: 'plinth',
        setup(builder) {
          builder.onResolve({ filter: /^plinth\/scripts$/ }, () => ({ path: api }));
          builder.onResolve({ filter: /^plinth:module$/ }, () => ({ path }));
          builder.onLoad({ filter: /\.ts$/ }, (asked) =>
            asked.path === path ? { contents: module.source, loader: 'ts' } : undefined,
          );
        },
      },
    ],
  }).catch((error: Error & { errors?: import('esbuild').Message[] }) => {
    const faults = (error.errors ?? []).map(({ text, location }) =>
      location ? `${location.file.split('/').at(-1)}, line ${location.line}: ${text}` : text,
    );
    throw faults.length > 0 ? new ScriptError(faults.join('\n')) : error;
  });
  const entry = join(folder, 'entry.mjs');
  await writeFile(entry, `process.setSourceMapsEnabled(true); await import('./bundle.mjs');`);
  return entry;
}

function thrown(error: unknown): ScriptError {
  const { name = 'Error', message = String(error), stack } = Object(error) as Partial<Error>;
  if (name === 'AbortScript') return new ScriptError(message);
  const ours = /node:internal|automation[\\/]scripting[\\/]host|<stdin>|entry\.mjs/;
  const lines = stack?.split('\n').filter((line) => !ours.test(line));
  return new ScriptError(`${name}: ${message}`, lines?.join('\n'));
}

/** Runs a module in a thread, which can be stopped even in a busy loop. Gives what it ends with. */
export async function inThread(
  runtime: Runtime,
  module: ModuleSource,
  { assignment, seconds, signal, listen }: ThreadOptions,
): Promise<unknown> {
  const folder = await mkdtemp(join(tmpdir(), 'plinth-script-'));
  let thread: Worker | undefined;
  let timer: NodeJS.Timeout | undefined;
  try {
    const entry = await bundle(runtime, module, folder);
    signal?.throwIfAborted();
    const resourceLimits = { maxOldGenerationSizeMb: HEAP_MB };
    const started = new Worker(entry, { workerData: assignment, execArgv: [], resourceLimits });
    thread = started;
    return await new Promise((resolve, reject) => {
      const late = new ScriptError(`It was stopped, because it ran longer than ${seconds} s.`);
      started.once('online', () => (timer = setTimeout(reject, seconds * 1000, late)));
      signal?.addEventListener('abort', () => reject(new ScriptError('It was stopped.')));
      // Messages and errors travel apart, so the last lines may arrive after the error.
      let failure = new ScriptError('It ended without returning.');
      started.on('error', (error) => (failure = thrown(error)));
      started.on('exit', () => reject(failure));
      started.on('message', (message: Message) => {
        if (message.type === 'end') resolve(JSON.parse(message.json));
        else listen?.(message, (reply) => started.postMessage(reply));
      });
    });
  } finally {
    clearTimeout(timer);
    // A thread that is blocked in a system call ends only when that returns.
    void thread?.removeAllListeners('message').terminate();
    await rm(folder, { recursive: true, force: true });
  }
}
