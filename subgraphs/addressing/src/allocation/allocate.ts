import {
  type Context,
  createObjects,
  type Input,
  notFound,
  PlinthError,
  rowsById,
  type RowQuery,
  takeLocks,
  toId,
  writeTransaction,
} from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';
import { onceFor } from './receipts.ts';
import type { Claim, Source } from './sources.ts';

export interface Allocation {
  readonly id: string;
  readonly idempotency_key?: string | null;
}

export async function visibleParent<P extends AnyRow>(
  context: Context,
  model: Model<P>,
  id: string,
  lock?: RowQuery['lock'],
): Promise<P> {
  const [parent] = (await rowsById(context, model, [toId(id)], { lock })).values();
  if (!parent) throw notFound(model, id);
  return parent;
}

const queues = (): Map<string, Promise<unknown>> => new Map();

/**
 * Claims on one parent wait here rather than at its lock, where each would hold a connection and a
 * crowd of them would leave none for other work.
 */
async function inTurn<T>(context: Context, name: string, work: () => Promise<T>): Promise<T> {
  if (context.db.inTransaction) return work();
  const waiting = context.runtime.use(queues);
  const turn = (waiting.get(name) ?? Promise.resolve()).then(work, work);
  waiting.set(name, turn);
  try {
    return await turn;
  } finally {
    if (waiting.get(name) === turn) waiting.delete(name);
  }
}

/** What the parent decides replaces what the caller gave for it, under either of a link's names. */
function merged(fields: Input, decided: Input): Input {
  const kept = Object.entries(fields).filter(([name]) => !(name.replace(/_id$/, '') in decided));
  return { ...Object.fromEntries(kept), ...decided };
}

async function create<P extends AnyRow>(
  context: Context,
  source: Source<P>,
  parent: P,
  claims: readonly Claim[],
): Promise<AnyRow[]> {
  await takeLocks(context, source.locks(parent));
  const assigned = await source.assign(context, parent, claims);
  if (assigned.length < claims.length) {
    const room = assigned.length > 0 ? `room for only ${assigned.length}` : 'no room for any';
    const message = `The ${source.parent.name} has ${room} of the ${source.member.plural} that you asked for (${claims.length}).`;
    throw new PlinthError('CONFLICT', message);
  }
  const inputs = claims.map(({ fields }, place) => merged(fields ?? {}, assigned[place]!));
  return createObjects(context, source.member, inputs);
}

/** Creates one object for each claim in the parent's lowest free space, all or none. */
export function allocate<P extends AnyRow>(
  outer: Context,
  source: Source<P>,
  { id, idempotency_key: key }: Allocation,
  claims: readonly Claim[],
): Promise<AnyRow[]> {
  const place = `${source.parent.key} ${toId(id)}`;
  return inTurn(outer, place, () =>
    writeTransaction(outer, async (context) => {
      const parent = await visibleParent(context, source.parent, id, 'key share');
      const work = (): Promise<AnyRow[]> => create(context, source, parent, claims);
      if (typeof key !== 'string') return work();
      const request = { key, model: source.member, count: claims.length, content: [place, claims] };
      return onceFor(context, request, work);
    }),
  );
}
