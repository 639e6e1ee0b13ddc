import { type Context, literal, tableOf } from '@plinth/kit';
import { type SQL, sql } from 'drizzle-orm';
import type { SearchQuery } from '../query/index.ts';
import type { Word } from '../query/words.ts';
import { admits, entriesMatching, every, holds, inScope, isAt, placeOf } from './conditions.ts';
import { childrenOfFound, visibleParent } from './parents.ts';

/** Statements that find every hit, in no order. They differ in where they start. */

const BEST = sql.raw('hit.weight, hit.closeness, hit.head, hit.field');
const union = (selects: SQL[]): SQL => sql.join(selects, sql` union all `);

/** The objects in the scope, as `object_type` and `object_id`. */
export function objectsIn(context: Context, { scope }: SearchQuery): SQL {
  return union(
    [...scope].map(
      ([model, filter]) => sql`select ${literal(model.key)} as object_type, t.id as object_id
      from ${tableOf(model)} t where ${admits(context, model, filter)}`,
    ),
  );
}

/** Tests candidates one by one. Each word must match the object or its parent, and one the object. */
function among(context: Context, query: SearchQuery, candidates: SQL): SQL {
  const { wanted, unwanted, scope } = query;
  const [own, above] = [placeOf('c'), placeOf('parent')];
  const several = wanted.length > 1;
  const entries = union(
    (wanted.length > 0 ? wanted : [undefined]).map(
      (word) => sql`select * from ${entriesMatching(word)} m where ${isAt('m', own)}`,
    ),
  );
  const conditions = [
    ...(several ? wanted.map((word) => sql`(${holds(word, own)} or ${holds(word, above)})`) : []),
    ...unwanted.map((word) => sql`not ${holds(word, own)}`),
  ];
  return sql`select hit.* from (${candidates}) c
    cross join lateral (select * from (${entries} offset 0) hit order by ${BEST} limit 1) hit
    ${several ? sql`left join lateral (${visibleParent(context, scope, own)} limit 1) parent on true` : sql``}
    where ${every(conditions)}`;
}

/** For a caller or filters that leave few objects. */
export function fromScope(context: Context, query: SearchQuery, objects?: SQL): SQL {
  return among(context, query, objects ?? objectsIn(context, query));
}

/** Starts at the trigram index, with the query's rarest word. */
export function fromWord(context: Context, query: SearchQuery, word: Word): SQL {
  const { wanted, unwanted, scope } = query;
  if (wanted.length === 1) {
    const conditions = [
      inScope(context, scope, placeOf('best')),
      ...unwanted.map((one) => sql`not ${holds(one, placeOf('best'))}`),
    ];
    return sql`select * from (select distinct on (object_id, object_type) * from (${entriesMatching(word)} offset 0) hit
      order by object_id, object_type, ${BEST} offset 0) best where ${every(conditions)}`;
  }
  const near = sql.join([sql`select * from found`, ...childrenOfFound(scope)], sql` union `);
  const candidates = sql`with found as materialized (select distinct object_type, object_id from ${entriesMatching(word)} m)
    select * from (${near} offset 0) near where ${inScope(context, scope, placeOf('near'))} offset 0`;
  return among(context, query, candidates);
}
