import {
  asSystem,
  type Context,
  deleteObjects,
  groupBy,
  jsonb,
  planDeletion,
  PlinthError,
  rowsById,
} from '@plinth/kit';
import { findModel, type Model } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { writingOrder } from '../import/order.ts';
import { nameOf } from '../undo/links.ts';

export interface Member {
  readonly model: Model;
  readonly id: number;
}

export async function enrol(
  { db }: Context,
  set: string,
  members: readonly Member[],
): Promise<void> {
  const rows = members.map(({ model, id }) => ({ type: model.key, id }));
  await db.rows(
    sql`insert into core_appliedobject (set_name, object_type, object_id)
      select ${set}::text, type, id from jsonb_to_recordset(${jsonb(rows)}) m(type text, id bigint)
      on conflict do nothing`,
  );
}

/** What the set created, the caller may view, and the files no longer hold. Dependents come first. */
async function staleMembers(
  context: Context,
  set: string,
  held: ReadonlySet<string>,
): Promise<[Model, number[]][]> {
  const rows = await context.db.rows<{ type: string; id: number }>(
    sql`select object_type as type, object_id as id from core_appliedobject where set_name = ${set}`,
  );
  const byType = groupBy(rows, ({ type }) => findModel(type));
  const stale: [Model, number[]][] = [];
  for (const model of context.runtime.use(writingOrder).toReversed()) {
    const ids = (byType.get(model) ?? [])
      .map(({ id }) => id)
      .filter((id) => !held.has(nameOf({ model, id })));
    const standing = await rowsById(context, model, ids, { select: [] });
    if (standing.size > 0) stale.push([model, [...standing.keys()]]);
  }
  return stale;
}

export interface Pruning {
  readonly set: string;
  readonly held: readonly Member[];
  readonly message?: string;
  /** Leaves what cannot go yet, instead of failing. */
  readonly lenient?: boolean;
}

/** Deletes the set's stale objects. It never lets a cascade take what the files hold. */
export async function prune(
  context: Context,
  { set, held, message, lenient }: Pruning,
): Promise<void> {
  const kept = new Set(held.map(nameOf));
  const remove = async (model: Model, ids: number[]): Promise<void> => {
    const plan = await planDeletion(asSystem(context, 'pruning'), model, ids);
    const [victim] =
      [...plan.deleted].find(([type, rows]) =>
        [...rows.keys()].some((id) => kept.has(nameOf({ model: type, id }))),
      ) ?? [];
    if (victim)
      throw new PlinthError(
        'CONFLICT',
        `Nothing was changed: pruning ${model.plural} would delete ${victim.plural} that the files still hold.`,
      );
    await deleteObjects(context, model, ids, { message, skipMissing: true });
  };
  // One type may protect another that comes earlier, so what is refused is tried again.
  for (let stale = await staleMembers(context, set, kept); stale.length > 0;) {
    const refused: [[Model, number[]], PlinthError][] = [];
    for (const group of stale) {
      await remove(...group).catch((error: unknown) => {
        if (!(error instanceof PlinthError) || error.code !== 'CONFLICT') throw error;
        refused.push([group, error]);
      });
    }
    if (refused.length === stale.length) {
      if (lenient) return;
      throw refused[0]![1];
    }
    stale = refused.map(([group]) => group);
  }
}
