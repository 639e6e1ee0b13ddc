import { ALWAYS, type Context, identifier, literal, NEVER, permitted, tableOf } from '@plinth/kit';
import { columnsBehind, type Model } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import { searchedModels } from '../indexing/entries.ts';
import type { SearchScope } from '../query/scope.ts';
import { inScope, isAt, type Place } from './conditions.ts';

/** Where the row `t` has the object whose change log also shows its changes, such as its device. */
function parentOf(model: Model): Place | undefined {
  const link = model.changesRelateTo ?? '';
  const [first, second] = columnsBehind(model, link).map((column) => sql`t.${identifier(column)}`);
  if (second) return [first!, second];
  return first && [literal(model.relations.get(link)!.target.key), first];
}

function withParents(scope: SearchScope): [Model, Place][] {
  return [...scope.keys()].flatMap((model): [Model, Place][] => {
    const parent = parentOf(model);
    return parent ? [[model, parent]] : [];
  });
}

/** Selects the objects whose parent is in the table `found`. */
export function childrenOfFound(scope: SearchScope): SQL[] {
  return withParents(scope).map(
    ([model, parent]) =>
      sql`select ${literal(model.key)}, t.id from found join ${tableOf(model)} t on ${isAt('found', parent)}`,
  );
}

/** Selects the parent of an object, if it has one that the caller may view. */
export function visibleParent(context: Context, scope: SearchScope, [type, id]: Place): SQL {
  const selects = withParents(scope).map(
    ([model, [parentType, parentId]]) => sql`select ${parentType}::text, ${parentId}
      from ${tableOf(model)} t where ${type} = ${literal(model.key)} and t.id = ${id}`,
  );
  const viewable = searchedModels().filter((model) => permitted(context, model) !== NEVER);
  return sql`select * from (${sql.join([sql`select null::text, null::bigint where false`, ...selects], sql` union all `)})
    up(object_type, object_id)
    where ${inScope(context, new Map(viewable.map((model) => [model, ALWAYS])), [sql`up.object_type`, sql`up.object_id`])}`;
}
