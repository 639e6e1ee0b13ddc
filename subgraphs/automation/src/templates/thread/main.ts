import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { Environment, initSync } from 'minijinja-js/dist/web/minijinja_js.js';
import {
  engineFault,
  MARK,
  markOf,
  type Question,
  type Rendering,
  type ThreadData,
  type ThreadMessage,
  unmarked,
} from '../protocol.ts';
import { filtersOf } from './filters.ts';
import { fromEngine, percent, str } from './python.ts';
import { Session } from './session.ts';

const FUEL = 200_000_000;
const MAX_OUTPUT = 50_000_000;
const KEPT_MEMORY = 32 * 2 ** 20;
const UNDEFINED_BEHAVIOURS = {
  'jinja2.StrictUndefined': 'strict',
  'jinja2.ChainableUndefined': 'chainable',
  'jinja2.DebugUndefined': 'lenient',
  'jinja2.Undefined': 'lenient',
} as const;

const { engine, answers, bell } = workerData as ThreadData;
const { memory } = initSync({ module: engine }) as { memory: { buffer: ArrayBuffer } };
const tell = (message: ThreadMessage): void => parentPort!.postMessage(message);

/** The engine is synchronous, so the thread sleeps until the server has answered. */
function ask(question: Question): unknown {
  Atomics.store(bell, 0, 0);
  tell({ kind: 'question', question });
  Atomics.wait(bell, 0, 0);
  return receiveMessageOnPort(answers)!.message;
}

type Helper = (...given: never[]) => unknown;

/** An exception must not pass through the engine, which it would corrupt. The first is kept. */
class Guard {
  fault?: string;

  wrap(helper: Helper): (...given: unknown[]) => unknown {
    return (...given) => {
      try {
        return this.fault ? undefined : helper(...(given.map(fromEngine) as never[]));
      } catch (error) {
        this.fault = (error as Error).message;
        return undefined;
      }
    };
  }
}

/** `_open` and `_method` give the engine something on which its own next step finds the member. */
function helpersOf(session: Session, guard: Guard): Record<string, Helper> {
  const result = (value: unknown, more: boolean): unknown => (more ? value : session.settle(value));
  return {
    _open(value: unknown, key: unknown, more: boolean) {
      if (value === MARK.undefined) return {};
      if (typeof key !== 'string') return { it: value };
      const found = session.attribute(value, key);
      return { it: found === undefined ? {} : { [key]: result(found, more) } };
    },
    _method(value: unknown, name: string, more: boolean) {
      if (value === MARK.undefined) return {};
      const method = session.method(value, name) as Helper | undefined;
      if (!method) return { it: markOf(value) ? str(value) : value };
      return { it: { [name]: guard.wrap((...given) => result(method(...given), more)) } };
    },
    _box: (value: unknown) => session.box(value),
    _unbox: (value: unknown) => session.unbox(value),
    _percent: percent,
  };
}

function render({ templates, data, types, params }: Rendering, guard: Guard): string {
  const session = new Session(ask);
  const environment = new Environment();
  try {
    environment.enablePyCompat();
    environment.fuel = FUEL;
    environment.trimBlocks = params.trim_blocks ?? false;
    environment.lstripBlocks = params.lstrip_blocks ?? false;
    environment.keepTrailingNewline = params.keep_trailing_newline ?? false;
    environment.undefinedBehavior = UNDEFINED_BEHAVIOURS[params.undefined ?? 'jinja2.Undefined'];
    for (const [name, helper] of Object.entries(helpersOf(session, guard)))
      environment.addGlobal(name, guard.wrap(helper));
    for (const [name, filter] of Object.entries(filtersOf(session)))
      environment.addFilter(name, guard.wrap(filter));
    const apps: Record<string, Record<string, unknown>> = {};
    for (const [app, name] of types) {
      const objects = session.query({
        from: { type: `${app}.${name.toLowerCase()}` },
        filters: [],
      });
      (apps[app] ??= {})[name] = { objects };
    }
    for (const [name, source] of templates) environment.addTemplate(name, source);
    return environment.renderTemplate(templates[0]![0], { ...apps, ...data });
  } finally {
    environment.free();
  }
}

function outcomeOf(rendering: Rendering): { text?: string; fault?: string; broken?: boolean } {
  const guard = new Guard();
  try {
    const text = render(rendering, guard);
    if (guard.fault) return { fault: guard.fault };
    if (text.length > MAX_OUTPUT)
      return { fault: `The result is longer than ${MAX_OUTPUT} characters.` };
    return { text: unmarked(text).replaceAll('\n', rendering.params.newline_sequence ?? '\n') };
  } catch (error) {
    const { message } = error as Error;
    // Only a crash, such as on running out of memory, names no place in a template.
    if (!/\(in .*:\d+\)/.test(message) && !message.includes('fuel'))
      return { fault: 'The template needs more memory than it may have.', broken: true };
    return { fault: guard.fault ?? engineFault(message, rendering.templates[0]![0]) };
  }
}

parentPort!.on('message', (rendering: Rendering) => {
  const { broken = false, ...outcome } = outcomeOf(rendering);
  tell({ kind: 'done', ...outcome, spent: broken || memory.buffer.byteLength > KEPT_MEMORY });
});
tell({ kind: 'ready' });
