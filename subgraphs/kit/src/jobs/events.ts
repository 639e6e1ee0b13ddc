import { type Model, notificationEventTypes } from '@plinth/schema';
import type { Context } from '../runtime/context.ts';

export interface RaisedEvent {
  readonly type: string;
  readonly model: Model;
  readonly ids: readonly number[];
  /** What webhooks get as `context`. */
  readonly values?: Record<string, unknown>;
}

/** Sets off the event rules for these objects, if the context's transaction commits. */
export type Raise = (context: Context, about: Omit<RaisedEvent, 'type'>) => Promise<void>;

/** Adds an event type that rules can choose, such as `certificate_expiring`. */
export function defineEvent(type: string, label: string): Raise {
  notificationEventTypes.add([type, label]);
  return async (context, about) => {
    for (const { onEvent } of context.runtime.subgraphs)
      await onEvent?.(context, { ...about, type });
  };
}
