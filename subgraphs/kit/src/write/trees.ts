import { allModels, type AnyRow, type Model } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import type { Context } from '../runtime/context.ts';
import { idList, tableOf } from '../runtime/sql.ts';
import type { Batch, Item } from './batch.ts';
import type { LockKey } from './locks.ts';
import { differs } from './state.ts';

function displaced({ model, sound }: Batch): Item[] {
  if (!model.tree) return [];
  return sound.filter(
    ({ row, before }) => !before || differs(model, before, row, ['parent', 'name']),
  );
}

/** New nodes may arrive together. A move or a rename rewrites a subtree, so it waits for them. */
export function treeLocks(batch: Batch): LockKey[] {
  const name = `tree:${batch.model.key}`;
  return displaced(batch).map(({ before }) => (before ? name : { shared: name }));
}

const stepOf = (row: string): SQL => sql.raw(`array[${row}.name collate "C", ${row}.id::text]`);

/** Rewrites the places of the rows that `tops` gives, and of everything below them. */
function placeBelow(model: Model, tops: SQL): SQL {
  return sql`down(id, lineage, position) as (
      ${tops}
      union all
      select child.id, down.lineage || child.id, down.position || ${stepOf('child')}
      from down join ${tableOf(model)} child on child.parent_id = down.id
    )
    update ${tableOf(model)} t
    set _lineage = down.lineage, _position = down.position, _depth = cardinality(down.lineage) - 1
    from down where t.id = down.id`;
}

/** Places new, moved and renamed nodes with their descendants, and refuses cycles. */
export async function placeInTree(batch: Batch): Promise<void> {
  const { context, model } = batch;
  const items = displaced(batch);
  if (items.length === 0) return;
  const ids = idList(items.map(({ row }) => row.id));
  // The climb stops at another displaced node, whose own descent will come by. No descent reaches
  // a cycle, since none of its nodes leads up to a root.
  const placed = await context.db.rows<AnyRow>(
    sql`with recursive up(id, parent_id, lineage, position) as (
        select id, parent_id, array[id], ${stepOf('node')} from ${tableOf(model)} node
        where id = any(${ids})
        union all
        select up.id, above.parent_id, above.id || up.lineage, ${stepOf('above')} || up.position
        from up join ${tableOf(model)} above on above.id = up.parent_id
        where above.id <> all(${ids}) and above.id <> all(up.lineage)
      ), ${placeBelow(model, sql`select id, lineage, position from up where parent_id is null`)}
      returning t.id, t._lineage, t._position, t._depth`,
  );
  const places = new Map(placed.map((place) => [place.id, place]));
  for (const item of batch.sound) Object.assign(item.row, places.get(item.row.id));
  for (const item of items.filter(({ row }) => !places.has(row.id)))
    batch.refuse(
      item,
      'parent',
      `The ${model.name} cannot be placed under itself or a descendant.`,
    );
}

/** Works out every node's place, after rows were loaded around the pipeline. */
export async function rebuildTrees({ db }: Context): Promise<void> {
  for (const model of allModels().filter(({ tree }) => tree)) {
    const roots = sql`select id, array[id], ${stepOf('node')} from ${tableOf(model)} node
      where parent_id is null`;
    await db.rows(sql`with recursive ${placeBelow(model, roots)}`);
  }
}
