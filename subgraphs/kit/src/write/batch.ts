import type { AnyRow, Model } from '@plinth/schema';
import type { Context } from '../runtime/context.ts';
import { InvalidInput, type Problem } from '../runtime/errors.ts';

/** Fields by name. A link takes an ID or attributes as `site`, or an ID as `site_id`. */
export type Input = Readonly<Record<string, unknown>>;

export interface WriteOptions {
  /** A note for the change records of items that bring none of their own. */
  readonly message?: string;
  /** Passes over IDs that are missing or hidden. */
  readonly skipMissing?: boolean;
  /** The `last_updated` that the caller read. */
  readonly ifUnchangedSince?: string;
  /** The input comes from code: it may set read-only and hidden fields, and a new object's ID. */
  readonly trusted?: boolean;
  /** Deletes the named objects alone. The caller sees to whatever links to them. */
  readonly withoutCascades?: boolean;
  /** Steps to leave out. Without `links`, only foreign keys check IDs, at the commit. */
  readonly skip?: readonly ('links' | 'prepare' | 'rule' | 'effect')[];
}

/** One object on its way through the pipeline. */
export interface Item {
  /** Its place in the caller's list; none for an object that a cascade reached. */
  readonly index?: number;
  readonly input: Record<string, unknown>;
  /** The columns and many-to-many IDs that the input sets. */
  readonly values: Record<string, unknown>;
  id?: number;
  message?: string;
  before?: AnyRow;
  row: AnyRow;
  /** The fields that have a problem. */
  readonly refused: Set<string | undefined>;
}

export function itemOf(index: number | undefined, input: Input = {}, before?: AnyRow): Item {
  const row = { ...before } as AnyRow;
  return {
    index,
    input: { ...input },
    values: {},
    id: before?.id,
    before,
    row,
    refused: new Set(),
  };
}

/** Objects of one type that are written together, and what is wrong with them. */
export class Batch {
  private readonly problems: Problem[] = [];

  constructor(
    readonly context: Context,
    readonly model: Model,
    public items: Item[],
    readonly options: WriteOptions,
  ) {}

  /** The items without a problem. They go on, so that one answer can report every item's. */
  get sound(): Item[] {
    return this.items.filter((item) => item.refused.size === 0);
  }

  refuse(item: Item, field: string | undefined, message: string): void {
    item.refused.add(field);
    this.problems.push({ index: item.index, field, message });
  }

  skips(step: string): boolean {
    return this.options.skip?.some((skipped) => skipped === step) ?? false;
  }

  failIfRefused(): void {
    if (this.problems.length === 0) return;
    throw new InvalidInput(this.problems.toSorted((a, b) => (a.index ?? 0) - (b.index ?? 0)));
  }
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
