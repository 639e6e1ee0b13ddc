import { constants } from 'node:os';
import type { Runtime } from '@plinth/kit';
import { openRuntime, type RuntimeOptions } from '../open-runtime.ts';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface Lifetime {
  /** Aborted by a stop signal. Long work checks it between steps. */
  readonly signal: AbortSignal;
  /** From now on a stop signal settles this promise, instead of cutting the command short. */
  stopRequested(): Promise<void>;
}

/**
 * Runs a command's work with a runtime that is closed however the work ends. Ctrl-C closes it too,
 * which rolls back what is uncommitted and lets go of the embedded database.
 */
export async function withRuntime(
  work: (runtime: Runtime, lifetime: Lifetime) => Promise<void>,
  options?: RuntimeOptions,
): Promise<void> {
  let graceful = false;
  // The listeners stay: npm passes on the Ctrl-C that the terminal has already delivered.
  const signalled = new Promise<NodeJS.Signals>((resolve) => {
    for (const signal of STOP_SIGNALS) process.on(signal, resolve);
  });
  const interruption = new AbortController();
  const lifetime: Lifetime = {
    signal: interruption.signal,
    async stopRequested() {
      graceful = true;
      await signalled;
    },
  };
  const runtime = await openRuntime(options);
  try {
    const working = work(runtime, lifetime);
    const signal = await Promise.race([working, signalled]);
    if (graceful) await working;
    else if (signal) {
      interruption.abort();
      console.error('\nInterrupted. Whatever was not yet committed is undone.');
      process.exitCode = 128 + constants.signals[signal];
    }
  } finally {
    await runtime.close();
  }
}
