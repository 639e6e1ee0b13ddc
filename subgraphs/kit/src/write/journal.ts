import type { AnyRow, Model } from '@plinth/schema';
import { differs } from './state.ts';

/** What a transaction did to one object. Its rows hold every column and many-to-many link. */
export interface Change {
  readonly model: Model;
  readonly id: number;
  readonly action: 'create' | 'update' | 'delete';
  readonly before?: AnyRow;
  readonly after?: AnyRow;
  readonly message?: string;
  /** The `display` of a deleted object, which can no longer be worked out. */
  readonly display?: string;
}

type Step = Omit<Change, 'action'>;

/** The writes of a transaction, in the order in which it first touched each object. */
export class Journal {
  private readonly steps = new Map<string, Step>();
  /** Set while the pipeline runs, whose hooks then write without a savepoint of their own. */
  writing = false;

  /** Holds the names of the transaction's advisory locks, which its savepoints add to. */
  constructor(readonly locks = new Set<string>()) {}

  note(step: Step): void {
    const key = `${step.model.key} ${step.id}`;
    const earlier = this.steps.get(key);
    if (!earlier) return void this.steps.set(key, step);
    const after = step.after && { ...earlier.after, ...step.after };
    const message = earlier.message ?? step.message;
    this.steps.set(key, { ...step, before: earlier.before, after, message });
  }

  absorb(inner: Journal): void {
    for (const step of inner.steps.values()) this.note(step);
  }

  latest(model: Model, id: number): AnyRow | undefined {
    return this.steps.get(`${model.key} ${id}`)?.after;
  }

  /** Leaves out objects that ended as they began. */
  changes(): Change[] {
    return [...this.steps.values()].flatMap((step): Change[] => {
      const { model, before, after } = step;
      if (!before) return after ? [{ ...step, action: 'create' }] : [];
      if (!after) return [{ ...step, action: 'delete' }];
      return differs(model, before, after) ? [{ ...step, action: 'update' }] : [];
    });
  }
}
