import { isObject } from '@plinth/schema';
import type { Snapshot } from '../change-log/snapshot.ts';

/** Something that happened to an object, as it was at the time. */
export interface Event {
  /** Such as `object_created` or `job_failed`. */
  readonly type: string;
  readonly object_type: string;
  readonly object_id: number;
  readonly time: string;
  readonly username: string;
  /** The object's REST form; for a job's event, the job's. */
  readonly data: Record<string, unknown>;
  readonly prechange: Snapshot | null;
  readonly postchange: Snapshot | null;
  /** The rules that watched the type when it happened. */
  readonly rules: readonly number[];
  /** Values that a plugin adds to the webhook's context. */
  readonly context?: Record<string, unknown>;
}

export const OBJECT_EVENTS = {
  create: 'object_created',
  update: 'object_updated',
  delete: 'object_deleted',
} as const;

/** One event for each object, with its first state before and its last state after. */
export function coalesce(events: readonly Event[]): Event[] {
  const merged = new Map<unknown, Event>();
  for (const event of events) {
    const ofChange = isObject(event.prechange ?? event.postchange);
    const key = ofChange ? `${event.object_type} ${event.object_id}` : event;
    const first = merged.get(key) ?? event;
    const keepsType = first.type === OBJECT_EVENTS.create && event.type === OBJECT_EVENTS.update;
    const deleted = event.type === OBJECT_EVENTS.delete;
    merged.set(key, {
      ...event,
      type: keepsType ? first.type : event.type,
      prechange: first.prechange ?? (deleted ? event.prechange : null),
    });
  }
  return [...merged.values()];
}
