import type { End, Hop, Model, Relation } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import { commaList, identifier, literal, tableOf } from '../runtime/sql.ts';
import type { Scope } from './scope.ts';
import { ALWAYS, type Filter, NEVER } from './tree.ts';

export function columnOf(row: SQL, name: string): SQL {
  return sql`${row}.${identifier(name)}`;
}

function and(parts: SQL[]): SQL {
  return sql.join(parts, sql` and `);
}

function typeCheck({ typed }: End, row: SQL): SQL[] {
  return typed ? [sql`${columnOf(row, typed[0])} = ${literal(typed[1])}`] : [];
}

/** The condition that joins the two rows of a hop. */
export function hopSql({ from, to }: Hop, source: SQL, target: SQL): SQL {
  const [left, right] = [columnOf(source, from.column), columnOf(target, to.column)];
  let equal = sql`${right} = ${left}`;
  if (from.array) equal = sql`${right} = any(${left})`;
  if (to.array) equal = sql`${left} = any(${right})`;
  return and([equal, ...typeCheck(from, source), ...typeCheck(to, target)]);
}

/** No condition where every row is visible. */
export function visibility(scope: Scope, model: Model | undefined, row: SQL): SQL[] {
  const filter = model ? scope.visible(model) : ALWAYS;
  return filter === ALWAYS ? [] : [compile(scope.unrestricted, filter, row)];
}

/** Joins along the hops, through visible rows only. `last` is the alias at the far end. */
function walk(
  scope: Scope,
  hops: readonly Hop[],
  start: SQL,
): { tables: SQL[]; where: SQL[]; last: SQL } {
  const tables: SQL[] = [];
  const where: SQL[] = [];
  let last = start;
  for (const hop of hops) {
    const row = scope.alias();
    tables.push(sql`${identifier(hop.to.table)} ${row}`);
    where.push(hopSql(hop, last, row), ...visibility(scope, hop.to.model, row));
    last = row;
  }
  return { tables, where, last };
}

/** A link shows its target's ID to everyone, so a question about that ID alone needs no join. */
function onLinkColumn({ from, to }: Hop, filter: Filter): ((row: SQL) => SQL[]) | undefined {
  if (!from.model || from.array || to.column !== 'id' || to.typed) return undefined;
  const test = (row: SQL, check: (id: SQL) => SQL): SQL[] => [
    check(columnOf(row, from.column)),
    ...typeCheck(from, row),
  ];
  if (filter === ALWAYS) return (row) => test(row, (id) => sql`${id} is not null`);
  if (filter.op === 'compare' && filter.operand.column === 'id')
    return (row) => test(row, filter.test);
  return undefined;
}

function routeSql(scope: Scope, route: readonly Hop[], filter: Filter, row: SQL): SQL {
  const shortcut = onLinkColumn(route.at(-1)!, filter);
  const { tables, where, last } = walk(scope, shortcut ? route.slice(0, -1) : route, row);
  where.push(...(shortcut ? shortcut(last) : [compile(scope, filter, last)]));
  if (tables.length === 0) return sql`(${and(where)})`;
  return sql`exists (select from ${commaList(tables)} where ${and(where)})`;
}

export function needsJoin(route: readonly Hop[], filter: Filter): boolean {
  return route.length > 1 || !onLinkColumn(route[0]!, filter);
}

/** Selects the values that the route's first join must meet for it to lead to a match. */
export function startsOf(scope: Scope, [first, ...rest]: readonly Hop[], filter: Filter): SQL {
  const [{ to }, row] = [first!, scope.alias()];
  const where = [
    sql`${columnOf(row, to.column)} is not null`,
    ...typeCheck(to, row),
    ...visibility(scope, to.model, row),
    rest.length > 0 ? routeSql(scope, rest, filter, row) : compile(scope, filter, row),
  ];
  return sql`select ${columnOf(row, to.column)} from ${identifier(to.table)} ${row} where ${and(where)}`;
}

/** The condition that the hop leaves the row with one of the values, an array. */
export function startingAt({ from }: Hop, row: SQL, values: SQL): SQL {
  return and([sql`${columnOf(row, from.column)} = any(${values})`, ...typeCheck(from, row)]);
}

/**
 * Under OR a subquery may run once for each row. The planner takes that to be free for an empty
 * table, though each scan asks the file system for its size, so ask once whether it has any row.
 */
function alternativeSql(scope: Scope, filter: Filter, row: SQL): SQL {
  const condition = compile(scope, filter, row);
  if (filter.op !== 'related' || !filter.relation.many) return condition;
  return sql`(exists (select from ${tableOf(filter.relation.target)}) and ${condition})`;
}

/** The filter as a condition on the row with that alias. To-many links never repeat a row. */
export function compile(scope: Scope, filter: Filter, row: SQL): SQL {
  if (filter === ALWAYS) return sql`true`;
  if (filter === NEVER) return sql`false`;
  switch (filter.op) {
    case 'and':
    case 'or': {
      const compilePart = filter.op === 'or' ? alternativeSql : compile;
      const parts = filter.of.map((part) => compilePart(scope, part, row));
      return sql`(${sql.join(parts, sql.raw(` ${filter.op} `))})`;
    }
    case 'not': {
      const inner = compile(scope, filter.of, row);
      // A bare NOT EXISTS becomes an anti-join; anything else may be null.
      const joins = filter.of.op === 'related' && filter.of.relation.many;
      return joins ? sql`(not ${inner})` : sql`(${inner} is not true)`;
    }
    case 'compare':
      return sql`(${filter.test(filter.operand.sql(row, scope))})`;
    case 'related': {
      const routes = filter.relation.routes.map((route) =>
        routeSql(scope, route, filter.where, row),
      );
      return sql`(${sql.join(routes, sql` or `)})`;
    }
    case 'sql':
      return sql`(${filter.build(row, scope)})`;
  }
}

/**
 * The FROM and WHERE that give each visible row that the relation leads to, once, under the alias
 * `row`. Where no row can be reached in two ways, the joins alone do, without a second look-up.
 */
export function reached(
  scope: Scope,
  relation: Relation,
  source: SQL,
): { from: SQL; where: SQL[]; row: SQL } {
  const { routes, target } = relation;
  const fansOut = ({ from, to }: Hop): boolean => from.column === 'id' && !to.array;
  if (routes.length === 1 && routes[0]!.slice(1).every(fansOut)) {
    const { tables, where, last } = walk(scope, routes[0]!, source);
    return { from: commaList(tables), where, row: last };
  }
  const row = scope.alias();
  const where = [reaches(scope, relation, source, row), ...visibility(scope, target, row)];
  return { from: sql`${tableOf(target)} ${row}`, where, row };
}

/** The condition that the relation leads from the source row to the target row. */
export function reaches(scope: Scope, { routes }: Relation, source: SQL, target: SQL): SQL {
  const [[hop, next] = []] = routes;
  if (hop && !next && routes.length === 1) return hopSql(hop, source, target);
  const selects = routes.map((route) => {
    const { tables, where, last } = walk(scope, route, source);
    return sql`select ${last}.id from ${commaList(tables)} where ${and(where)}`;
  });
  return sql`${target}.id in (${sql.join(selects, sql` union all `)})`;
}
