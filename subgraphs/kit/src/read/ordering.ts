import { InvalidValue, linkColumn, type Model, quoted, type Relation } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import { hopSql, visibility } from '../filter/compile.ts';
import type { Scope } from '../filter/scope.ts';
import type { Operand } from '../filter/tree.ts';
import { naming, resolvePath } from '../filter/where.ts';
import { commaList, identifier } from '../runtime/sql.ts';

interface Term {
  readonly links: readonly Relation[];
  readonly operand: Operand;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

export interface Order {
  readonly joins: SQL;
  readonly by: SQL;
  /** Where the rows go by a parent first: the column that links to it, and that part of `by`. */
  readonly parent?: { readonly column: string; readonly by: SQL };
  /** The joins drop the rows whose parent is hidden, which would have come last. */
  readonly partial?: boolean;
}

export interface OrderOptions {
  /** The type's own unless given. */
  readonly ordering?: readonly string[];
  /** A link whose target all the rows have in common, and which therefore decides nothing. */
  readonly shared?: string;
  readonly mayBePartial?: boolean;
}

/** How far a link's own ordering is followed through further links. */
const MAX_LINKS = 4;
const MAX_TERMS = 16;

const joinable = ({ many, routes }: Relation): boolean => !many && routes.length === 1;

/** `-name` descends; `^vrf` puts rows without a value first. */
function termsOf(
  model: Model,
  entry: string,
  declared: boolean,
  before: readonly Relation[] = [],
): Term[] {
  const [, sign = '', name = ''] = /^([-^]*)(.*)$/s.exec(entry) ?? [];
  const path = resolvePath(model, name.replace(/^cf_/, 'custom_field_data__'), {
    hidden: declared,
  });
  if (path.lookup || !path.links.every(joinable))
    throw new InvalidValue(`${quoted(name)} cannot be ordered by.`);
  const links = [...before, ...path.links];
  const direction = { descending: sign.includes('-'), nullsFirst: sign.includes('^') };
  const target = path.endsOnLink ? links.at(-1)?.target : undefined;
  if (!target?.ordering.length || links.length >= MAX_LINKS)
    return [{ links, operand: path.operand, ...direction }];
  // The ID keeps together the rows of targets that sort alike, such as devices of one name.
  return [...target.ordering, 'id']
    .flatMap((inner) => termsOf(target, inner, true, links))
    .map((term) => ({
      ...term,
      descending: term.descending !== direction.descending,
      nullsFirst: direction.nullsFirst,
    }));
}

/** The first terms, if they all belong to one link's target and end on its ID. */
function termsOfParent(terms: readonly Term[]): Term[] {
  const end = terms.findIndex(
    ({ links, operand }) => links.length === 1 && operand.column === 'id',
  );
  const leading = terms.slice(0, end + 1);
  return leading.every(({ links }) => links[0] === terms[end]!.links[0]) ? leading : [];
}

const putsAbsentLast = ({ operand, descending, nullsFirst }: Term): boolean =>
  !descending && !nullsFirst && !!operand.column && !operand.kind.sortKey;

export function canOrderBy(model: Model, entry: string): boolean {
  try {
    return termsOf(model, entry, false).length > 0;
  } catch (error) {
    if (error instanceof InvalidValue) return false;
    throw error;
  }
}

/** The joins and the ORDER BY list for an ordering. */
export function orderSql(
  scope: Scope,
  model: Model,
  row: SQL,
  { ordering, shared, mayBePartial }: OrderOptions,
): Order {
  const entries = (ordering ?? model.ordering).slice(0, MAX_TERMS);
  const terms = naming('ordering', () =>
    entries.flatMap((entry) => termsOf(model, entry, !ordering)),
  ).filter(({ links: [first] }) => !first || first.name !== shared);
  const leading = termsOfParent(terms);
  const links = leading.at(-1)?.links;
  const droppable =
    mayBePartial && leading.every(putsAbsentLast) ? links?.[0]!.routes[0]![0] : undefined;
  let partial = false;
  const joins: SQL[] = [];
  const joined = new Map<string, { row: SQL; always: boolean }>();

  const placeAt = (links: readonly Relation[]): { row: SQL; always: boolean } => {
    let [at, key] = [{ row, always: true }, ''];
    for (const hop of links.flatMap((link) => link.routes[0]!)) {
      key += ` ${hop.from.column}>${hop.to.table}.${hop.to.column}`;
      if (!joined.has(key)) {
        const next = scope.alias();
        const conditions = [hopSql(hop, at.row, next), ...visibility(scope, hop.to.model, next)];
        const required =
          hop.to.column === 'id' &&
          !hop.from.typed &&
          hop.from.model?.columns.get(hop.from.column)?.required;
        // An inner join lets the planner start from the target's index and stop at a full page.
        const hides = conditions.length > 1;
        const always = at.always && !!required && (!hides || (at.row === row && hop === droppable));
        partial ||= always && hides;
        const kind = sql.raw(always ? 'join' : 'left join');
        joins.push(
          sql` ${kind} ${identifier(hop.to.table)} ${next} on ${sql.join(conditions, sql` and `)}`,
        );
        joined.set(key, { row: next, always });
      }
      at = joined.get(key)!;
    }
    return at;
  };

  const keys = terms.map(({ links, operand, descending, nullsFirst }) => {
    const value = operand.sql(placeAt(links).row, scope);
    const direction = `${descending ? ' desc' : ''}${nullsFirst ? ' nulls first' : ''}`;
    return sql`${operand.kind.sortKey?.(value) ?? value}${sql.raw(direction)}`;
  });
  const order = { joins: sql.join(joins), by: commaList([...keys, sql`${row}.id`]), partial };
  const column = links && placeAt(links).always && linkColumn(links[0]!);
  if (!column) return order;
  return { ...order, parent: { column, by: commaList(keys.slice(0, leading.length)) } };
}
