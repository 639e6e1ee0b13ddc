import { once } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';
import { PlinthError, type Runtime, setting } from '@plinth/kit';
import pLimit from 'p-limit';
import { z } from 'zod';
import { compiledEngine } from './engine.ts';
import type { Question, Rendering, ThreadData, ThreadMessage } from './protocol.ts';

const TEMPLATE_TIMEOUT = setting(
  'TEMPLATE_TIMEOUT',
  z.coerce.number().positive().max(3600).default(30),
  'How many seconds one rendering of a template may take.',
);

const MAX_THREADS = 4;
const HEAP_MEGABYTES = 256;

export type Answerer = (question: Question) => Promise<unknown>;

export function templateError(message: string): PlinthError {
  return new PlinthError('BAD_USER_INPUT', `The template failed. ${message}`);
}

/** The build gives the thread a file of its own, beside the server's. */
const ENTRY = new URL(
  import.meta.url.endsWith('.ts') ? 'thread/from-source.js' : 'template-thread.js',
  import.meta.url,
);

class Thread {
  private readonly channel = new MessageChannel();
  private readonly bell = new Int32Array(new SharedArrayBuffer(4));
  readonly worker: Worker;

  constructor(engine: object) {
    const workerData: ThreadData = { engine, answers: this.channel.port2, bell: this.bell };
    this.worker = new Worker(ENTRY, {
      workerData,
      transferList: [this.channel.port2],
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
      execArgv: [],
    });
    // A rendering hears of an error by itself; one that comes after it must not end the server.
    this.worker.on('error', () => {});
  }

  async run(
    rendering: Rendering,
    answer: Answerer,
    seconds: number,
  ): Promise<ThreadMessage & { kind: 'done' }> {
    const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
    this.worker.postMessage(rendering);
    try {
      for (;;) {
        const [message] = (await once(this.worker, 'message', { signal })) as [ThreadMessage];
        if (message.kind === 'done') return message;
        if (message.kind !== 'question') continue;
        this.channel.port1.postMessage(await answer(message.question));
        Atomics.store(this.bell, 0, 1);
        Atomics.notify(this.bell, 0);
      }
    } catch (error) {
      if ((error as { code?: string }).code === 'ERR_WORKER_OUT_OF_MEMORY')
        throw templateError('The template needs more memory than it may have.');
      throw signal.aborted
        ? templateError(`It took longer than TEMPLATE_TIMEOUT, ${seconds} seconds.`)
        : error;
    }
  }
}

/** Renders in threads, which can be stopped and whose memory is bounded. They start on demand. */
export function templateThreads(
  runtime: Runtime,
): (rendering: Rendering, answer: Answerer) => Promise<string> {
  const idle: Thread[] = [];
  const inTurn = pLimit(MAX_THREADS);
  runtime.onClose(() => Promise.all(idle.splice(0).map(({ worker }) => worker.terminate())));

  async function started(): Promise<Thread> {
    const thread = new Thread(await compiledEngine());
    await once(thread.worker, 'message');
    return thread;
  }

  return (rendering, answer) =>
    inTurn(async () => {
      const thread = idle.pop() ?? (await started());
      let reusable = false;
      try {
        thread.worker.ref();
        const { text, fault, spent } = await thread.run(
          rendering,
          answer,
          runtime.settings.get(TEMPLATE_TIMEOUT),
        );
        reusable = !spent;
        if (text === undefined) throw templateError(fault!);
        return text;
      } finally {
        thread.worker.unref();
        if (reusable) idle.push(thread);
        else void thread.worker.terminate();
      }
    });
}
