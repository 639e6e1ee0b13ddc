import type { ObjectRef } from '../read/providers.ts';
import type { Context } from '../runtime/context.ts';
import type { Runtime } from '../runtime/runtime.ts';

export type JobLogLevel = 'debug' | 'info' | 'warning' | 'error';

/** One attempt at a job. */
export interface JobRun<Input = unknown> {
  /** The same for every attempt. */
  readonly id: string;
  readonly input: Input;
  readonly object?: ObjectRef;
  /** That of the user who asked, with their permissions of now; the system's where nobody did. */
  readonly context: Context;
  /** Aborted when the job is cancelled or the worker stops. Long work must heed it. */
  readonly signal: AbortSignal;
  /** Adds a line to the job's log, which watchers see while it runs. */
  log(level: JobLogLevel, message: string): void;
  /** Sets the job's `data`, which is kept however it ends. */
  report(data: unknown): void;
  /**
   * Call it last in the transaction that holds the job's changes. The job then never runs again,
   * even after a crash, and a cancelled one cannot commit.
   */
  conclude(transaction: Context): Promise<void>;
}

/** Ends a job as `failed`. Any other error ends it as `errored`. */
export class JobFailed extends Error {}

export interface JobKind<Input = unknown> {
  /** Such as `core.sync`. It is stored with each job, so it must not change. */
  readonly kind: string;
  /** The name of a job that is given none. */
  readonly name: string;
  /** Only administrators see it, as a background task: it has no `core.job` and no log. */
  readonly unlisted?: boolean;
  /** It runs without permissions, although in the name of the user who caused it. */
  readonly asSystem?: boolean;
  /** Minutes between the runs of a job that the system starts by itself. */
  readonly every?: number;
  /** The seconds to wait before each further attempt after a failure. None unless given. */
  retryDelays?(runtime: Runtime): readonly number[];
  /** Throws unless the caller may run it again. Without this, only superusers may. */
  authorize?(context: Context, object: ObjectRef | undefined): void | Promise<void>;
  /** What is kept of the input once the job has ended; all of it unless given. */
  kept?(input: Input): Input;
  run(run: JobRun<Input>): Promise<void>;
}

/** Declares background work. List it in the subgraph's `jobs`. Its input must be JSON. */
export function defineJob<Input = null>(
  kind: string,
  definition: Omit<JobKind<Input>, 'kind'>,
): JobKind<Input> {
  return { ...definition, kind };
}

export function jobKinds({ subgraphs }: Runtime): ReadonlyMap<string, JobKind> {
  return new Map(subgraphs.flatMap(({ jobs = [] }) => jobs.map((job) => [job.kind, job])));
}
