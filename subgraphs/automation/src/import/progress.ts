import type { Context } from '@plinth/kit';

type Listener = (step: string, share?: number) => void;

const listeners = new WeakMap<Context['caller'], Listener>();

/** A context whose imports tell the listener how far they are. It may throw to end them. */
export function withProgress(context: Context, listener: Listener): Context {
  const caller = { ...context.caller };
  listeners.set(caller, listener);
  return { ...context, caller };
}

export function reportProgress({ caller }: Context, step: string, share?: number): void {
  listeners.get(caller)?.(step, share);
}
