import { type AnyRow, type Model, modelsIn, type Targets } from '@plinth/schema';
import type { Context } from '../runtime/context.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Input, WriteOptions } from './batch.ts';
import type { Change } from './journal.ts';
import type { LockKey } from './locks.ts';

/** What every hook gets beside the rows of its batch. */
export interface Tools<R = AnyRow> {
  readonly model: Model<R>;
  /** The write's transaction, without permissions. What it reads must not reach the caller. */
  readonly context: Context;
  /** The same transaction with the writer's permissions. */
  readonly callerContext: Context;
  /** The row as it was stored; nothing for a new one. */
  readonly before: (row: R) => R | undefined;
  /** What the writer gave. Inputs without a column, such as `custom_fields`, are already parsed. */
  readonly input: (row: R) => Input;
  /** Whether the row is new, or differs from the stored one in any of these fields or columns. */
  readonly changed: (row: R, ...fields: string[]) => boolean;
  /** Rows of any type by ID, in one statement. Empty IDs are passed over. */
  readonly load: <T extends AnyRow>(
    model: Model<T>,
    ids: Iterable<number | null | undefined>,
  ) => Promise<Map<number, T>>;
  /** Reports a problem with an item. The write fails once all hooks of the stage have run. */
  readonly refuse: (row: R, field: string | undefined, message: string) => void;
  /** Trusted writes through the whole pipeline, in this transaction. Await one at a time. */
  readonly create: NestedWrite;
  readonly update: NestedWrite;
  readonly remove: (model: Model, ids: readonly number[], options?: WriteOptions) => Promise<void>;
}

type NestedWrite = <T extends AnyRow>(
  model: Model<T>,
  inputs: readonly Input[],
  options?: WriteOptions,
) => Promise<T[]>;

type Run<R, Result = void> = (rows: R[], tools: Tools<R>) => Result | Promise<Result>;

interface Results {
  identify: readonly (readonly number[])[];
  prepare: void;
  lock: Iterable<LockKey>;
  rule: void;
  effect: void;
  beforeDelete: void;
  afterDelete: void;
}

export type Stage = keyof Results;

/** One type, several, all with a feature (`{ feature: 'tags' }`), or `'any'`. */
export type Subject<R> = Model<R> | readonly Model<R>[] | Targets;

export interface HookOptions {
  /** Required fields that a `prepare` hook fills in. It may see them as null. */
  readonly fills?: readonly string[];
}

export interface StageHook<S extends Stage = Stage> extends HookOptions {
  readonly stage: S;
  readonly subject: Subject<AnyRow>;
  readonly run: Run<AnyRow, Results[S]>;
}

export interface Recorder {
  readonly stage: 'recorder';
  readonly run: (changes: readonly Change[], context: Context) => Promise<void>;
}

export type WriteHook = StageHook | Recorder;

type Register<S extends Stage> = <R extends AnyRow = AnyRow>(
  subject: Subject<R>,
  run: Run<R, Results[S]>,
  options?: HookOptions,
) => WriteHook;

function at<S extends Stage>(stage: S): Register<S> {
  return (subject, run, options) => ({ ...options, stage, subject, run }) as unknown as WriteHook;
}

/** For an upsert, the IDs that each row's key matches, where no set of columns is that key. */
export const identify: Register<'identify'> = at('identify');

/** Fills in or normalises rows by changing them, before any SQL. A new row has no `id` yet. */
export const prepare: Register<'prepare'> = at('prepare');

/** Names advisory locks, such as `rack:12`, to hold from before the SQL until the commit. */
export const lock: Register<'lock'> = at('lock');

/** Checks created and updated rows. It runs after their SQL, so a query sees the whole batch. */
export const rule: Register<'rule'> = at('rule');

/** Runs once all rules have passed, and may write other objects. */
export const effect: Register<'effect'> = at('effect');

/** Sees rows that are about to go, whether asked for or reached by a cascade. It may refuse. */
export const beforeDelete: Register<'beforeDelete'> = at('beforeDelete');

/** Runs when the rows and their cascades are gone, and links to them are cleared. */
export const afterDelete: Register<'afterDelete'> = at('afterDelete');

/** Runs once, just before the commit, with one change for each object that the writes touched. */
export function recorder(run: Recorder['run']): WriteHook {
  return { stage: 'recorder', run };
}

function modelsOf(subject: Subject<AnyRow>): readonly Model[] {
  if (typeof subject === 'string' || 'feature' in subject) return modelsIn(subject);
  return [subject].flat().flatMap((one) => (typeof one === 'string' ? modelsIn([one]) : [one]));
}

function hookIndex({ subgraphs }: Runtime): Map<string, WriteHook[]> {
  const index = new Map<string, WriteHook[]>();
  for (const hook of subgraphs.flatMap(({ hooks = [] }) => hooks)) {
    const keys =
      hook.stage === 'recorder'
        ? [hook.stage]
        : modelsOf(hook.subject).map(({ key }) => `${hook.stage} ${key}`);
    for (const key of keys) index.set(key, [...(index.get(key) ?? []), hook]);
  }
  return index;
}

/** In the order of the subgraphs, and of each one's list. */
export function hooksOf<S extends Stage>(runtime: Runtime, stage: S, model: Model): StageHook<S>[] {
  return (runtime.use(hookIndex).get(`${stage} ${model.key}`) ?? []) as StageHook<S>[];
}

export function recordersOf(runtime: Runtime): Recorder[] {
  return (runtime.use(hookIndex).get('recorder') ?? []) as Recorder[];
}
