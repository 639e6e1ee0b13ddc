import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Runtime } from '@plinth/kit';

const POLL_MS = 200;

/**
 * One value that all subscribers of a process share, read anew while any of them waits. Unlike
 * NOTIFY this costs writers nothing, and loses nothing when a connection drops.
 */
export class Polled<T> {
  private readonly events = new EventEmitter().setMaxListeners(0);
  private running = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly read: () => Promise<T>,
  ) {}

  /** The next reading. */
  async next(signal: AbortSignal): Promise<T> {
    const reading = once(this.events, 'value', { signal });
    if (!this.running) void this.poll();
    return (await reading)[0] as T;
  }

  private async poll(): Promise<void> {
    const wanted = (): boolean => this.events.listenerCount('value') > 0;
    this.running = true;
    while (wanted()) {
      await sleep(POLL_MS);
      try {
        if (wanted()) this.events.emit('value', await this.read());
      } catch (err) {
        this.runtime.log.debug({ err }, 'Live updates wait for the database');
      }
    }
    this.running = false;
  }
}

/** A generator that `return` also stops while it waits, which a plain one would not notice. */
export function interruptible<T>(
  generate: (signal: AbortSignal) => AsyncGenerator<T, void>,
): AsyncIterableIterator<T> {
  const abort = new AbortController();
  const generator = generate(abort.signal);
  const done = { done: true, value: undefined } as const;
  return {
    next: () =>
      generator.next().catch((error: unknown) => {
        if (abort.signal.aborted) return done;
        throw error;
      }),
    async return() {
      abort.abort();
      await generator.return();
      return done;
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
