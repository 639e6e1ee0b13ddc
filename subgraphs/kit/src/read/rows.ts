import type { AnyRow, Model, Relation, Where } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import { permitted, scopeOf } from '../access/permitted.ts';
import { compile, reaches } from '../filter/compile.ts';
import { operandOf } from '../filter/operands.ts';
import type { Scope } from '../filter/scope.ts';
import { allOf, ALWAYS, type Filter } from '../filter/tree.ts';
import { parseWhere } from '../filter/where.ts';
import type { Context } from '../runtime/context.ts';
import { areFew } from '../runtime/database.ts';
import { commaList, identifier, idList, literal, tableOf } from '../runtime/sql.ts';
import { type Order, orderSql } from './ordering.ts';
import { pageSql, windowSql } from './paging.ts';

export interface Conditions {
  readonly where?: Where;
  readonly filter?: Filter;
  /** The permission whose constraints apply; `view` unless given. */
  readonly action?: string;
}

export interface RowQuery extends Conditions {
  /** Columns, counts and SQL expressions; every column unless given. `id` always comes. */
  readonly select?: readonly string[];
  /** The type's own unless given. It always ends on `id`, so `[]` orders by that alone. */
  readonly ordering?: readonly string[];
  readonly limit?: number;
  readonly offset?: number;
  readonly lock?: 'update' | 'no key update' | 'share' | 'key share';
}

const ROW = sql.raw('t');
const LARGEST_PAGE = 1001;

function selectList(
  scope: Scope,
  model: Model,
  names: readonly string[] = [...model.columns.keys()],
): SQL {
  const columns = ['t.id'];
  const computed: SQL[] = [];
  for (const name of new Set(names)) {
    const operand = operandOf(model, name);
    if (!operand) throw new Error(`${model.key} has nothing to select as "${name}".`);
    if (!operand.column) computed.push(sql`${operand.sql(ROW, scope)} as ${identifier(name)}`);
    else if (name !== 'id') columns.push(`t."${name}"`);
  }
  return commaList([sql.raw(columns.join(', ')), ...computed]);
}

function condition(
  context: Context,
  scope: Scope,
  model: Model,
  { where, filter = ALWAYS, action }: Conditions,
): SQL {
  const asked = allOf([
    filter,
    where ? parseWhere(model, where, { hidden: context.system !== undefined }) : ALWAYS,
  ]);
  return sql`${compile(scope, asked, ROW)} and ${compile(scope.unrestricted, permitted(context, model, action), ROW)}`;
}

const lockSql = ({ lock }: RowQuery): SQL => sql.raw(lock ? ` for ${lock} of t` : '');

const isPage = ({ limit = Infinity, lock }: RowQuery): boolean => limit <= LARGEST_PAGE && !lock;

function listSql(context: Context, scope: Scope, model: Model, order: Order, query: RowQuery): SQL {
  const columns = selectList(scope, model, query.select);
  const from = sql`from ${tableOf(model)} t${order.joins} where ${condition(context, scope, model, query)}`;
  const isSortedPage = isPage(query) && !!query.ordering?.length;
  if (!query.offset && !isSortedPage)
    return sql`select ${columns} ${from} order by ${order.by}${windowSql(query)}${lockSql(query)}`;
  // PostgreSQL computes the select list for rows that it skips or sorts away, so page the IDs first.
  return sql`select ${columns} from unnest(array(${pageSql(from, order, query)})) with ordinality page(id, place)
      join ${tableOf(model)} t on t.id = page.id order by page.place${lockSql(query)}`;
}

/** The rows that meet the conditions and that the caller may view. */
export async function findRows<R extends AnyRow>(
  context: Context,
  model: Model<R>,
  query: RowQuery = {},
): Promise<R[]> {
  const { ordering, limit = Infinity } = query;
  const find = async (mayBePartial: boolean): Promise<R[]> => {
    const scope = scopeOf(context);
    const order = orderSql(scope, model, ROW, { ordering, mayBePartial });
    const rows = await context.db.rows<R>(listSql(context, scope, model, order, query));
    return order.partial && rows.length < limit ? find(false) : rows;
  };
  // Allowing for hidden parents means sorting the whole list, and a full page shows it was needless.
  return find(!!model.plentiful && isPage(query));
}

export async function countRows(
  context: Context,
  model: Model,
  conditions: Conditions = {},
): Promise<number> {
  const { where, filter = ALWAYS, action } = conditions;
  const all = !where && filter === ALWAYS && permitted(context, model, action) === ALWAYS;
  const [row] = await context.db.rows<{ count: number }>(
    all && model.plentiful
      ? sql`select coalesce(sum(change), 0) as count from plinth_rowcount
          where table_name = ${literal(model.table)}`
      : sql`select count(*) from ${tableOf(model)} t
          where ${condition(context, scopeOf(context), model, conditions)}`,
    { prepare: all },
  );
  return row!.count;
}

/** Many IDs are worth a connection and a plan of their own. */
const quickFor = ({ request }: Context, ids: readonly number[]): object | undefined =>
  areFew(ids) ? request : undefined;

export interface ByIdQuery extends Omit<RowQuery, 'ordering' | 'limit' | 'offset'> {
  /** The caller was already cleared to see these rows. Their counts stay limited to what it may view. */
  readonly cleared?: boolean;
}

/** The rows with these IDs. Missing and hidden ones are left out alike. */
export async function rowsById<R extends AnyRow>(
  context: Context,
  model: Model<R>,
  ids: Iterable<number | null | undefined>,
  query: ByIdQuery = {},
): Promise<Map<number, R>> {
  const wanted = [...new Set(ids)].filter((id) => typeof id === 'number');
  if (wanted.length === 0) return new Map();
  const scope = scopeOf(context);
  const where = query.cleared ? sql`true` : condition(context, scope, model, query);
  // Locking in one order keeps two batches from waiting for each other.
  const lock = query.lock ? sql` order by t.id${lockSql(query)}` : sql``;
  const rows = await context.db.rows<R>(
    sql`select ${selectList(scope, model, query.select)} from ${tableOf(model)} t
      where t.id = any(${idList(wanted)}) and ${where}${lock}`,
    { prepare: !query.where && !query.filter, lookupFor: quickFor(context, wanted) },
  );
  return new Map(rows.map((row) => [row.id, row]));
}

/**
 * The objects with these IDs, as `s`. Most objects have no tags, bays or NAT, so where all of a
 * relation is wanted, one pass over its index first picks the objects that have any.
 */
function sourcesSql({ source, routes }: Relation, ids: readonly number[], whole: boolean): SQL {
  const { from, to } = routes[0]![0]!;
  if (!whole || routes.length > 1 || from.column !== 'id' || from.typed || to.array)
    return sql`(select * from ${tableOf(source)} where id = any(${idList(ids)})) s`;
  const column = identifier(to.column);
  const ofType = to.typed && sql` and ${identifier(to.typed[0])} = ${literal(to.typed[1])}`;
  return sql`(select distinct ${column} as id from ${identifier(to.table)}
    where ${column} = any(${idList(ids)})${ofType}) s`;
}

/** What a relation leads to from each of the given objects. The limit and offset count per object, and `total` for all. */
export async function relatedRows(
  context: Context,
  relation: Relation,
  ids: readonly number[],
  query: Omit<RowQuery, 'lock'> & { readonly total?: number } = {},
): Promise<Map<number, AnyRow[]>> {
  const { target, routes, many } = relation;
  const groups = new Map<number, AnyRow[]>(ids.map((id) => [id, []]));
  if (ids.length === 0) return groups;
  const scope = scopeOf(context);
  const [hop, next] = routes[0]!;
  const direct = routes.length === 1 && !next && !hop!.to.array;
  const shared = direct ? relation.reverses : undefined;
  const { joins, by } = orderSql(scope, target, ROW, { ordering: query.ordering, shared });
  const sources = sourcesSql(relation, ids, !many || query.limit === undefined);
  // A lateral subquery keeps its own order: it can only run as the inner side of a nested loop.
  const rows = await context.db.rows<AnyRow & { _source: number }>(
    sql`select s.id as _source, item.* from ${sources} cross join lateral (
        select ${selectList(scope, target, query.select)} from ${tableOf(target)} t${joins}
        where ${reaches(scope, relation, sql.raw('s'), ROW)} and ${condition(context, scope, target, query)}
        order by ${by}${windowSql(query)}
      ) item${windowSql({ limit: query.total })}`,
    {
      prepare: !query.where && (query.filter ?? ALWAYS) === ALWAYS && !query.ordering?.length,
      lookupFor: quickFor(context, ids),
    },
  );
  for (const row of rows) groups.get(row._source)!.push(row);
  return groups;
}
