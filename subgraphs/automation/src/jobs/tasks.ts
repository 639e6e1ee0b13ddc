import type { ObjectRef, RequestFacts } from '@plinth/kit';

export const TASK_STATUSES = ['queued', 'started', 'finished', 'failed', 'cancelled'] as const;

/** A row of `core_task`. */
export interface Task {
  readonly id: string;
  readonly kind: string;
  readonly name: string;
  readonly input: unknown;
  readonly status: (typeof TASK_STATUSES)[number];
  readonly job_id: number | null;
  readonly object_type: string | null;
  readonly object_id: number | null;
  readonly user_id: number | null;
  readonly request: RequestFacts;
  readonly attempts: number;
  readonly done: boolean;
  readonly due: string;
}

/** Ends a job as `errored` for a cause that is not a fault of ours. */
export class JobErrored extends Error {}

export function objectOf(row: Pick<Task, 'object_type' | 'object_id'>): ObjectRef | undefined {
  return row.object_type ? { type: row.object_type, id: row.object_id! } : undefined;
}

/** PostgreSQL stores neither NUL nor half a surrogate pair, and a job may say anything. */
export function storableText(text: string): string {
  return text.replace(/\0|\p{Surrogate}/gu, '\uFFFD');
}

export function storableJson(value: unknown): unknown {
  const text = JSON.stringify(value ?? null, (_, item: unknown) =>
    typeof item === 'string' ? storableText(item) : typeof item === 'bigint' ? String(item) : item,
  );
  return JSON.parse(text.replace(/(?<!\\)((?:\\\\)*)\\u(0000|d[89a-f]\w\w)/g, '$1\uFFFD'));
}
