import {
  InvalidValue,
  isObject,
  type Kind,
  linkColumn,
  type Model,
  quoted,
  type Relation,
} from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import { permitted, scopeOf } from '../access/permitted.ts';
import { columnOf, compile, reaches, visibility } from '../filter/compile.ts';
import { anyOf } from '../filter/tree.ts';
import { parseWhere, type ResolvedPath, resolvePath } from '../filter/where.ts';
import type { Context } from '../runtime/context.ts';
import { InvalidInput } from '../runtime/errors.ts';
import { commaList, jsonb, tableOf } from '../runtime/sql.ts';
import { groupBy } from './batch.ts';

const MAX_ATTRIBUTES = 32;
const LISTED_MATCHES = 10;

interface Comparison {
  readonly name: string;
  readonly path: ResolvedPath;
  readonly ignoreCase: boolean;
  readonly value: unknown;
}

/** Attributes that identify an object. Those of one shape are looked up in one statement. */
export interface Description {
  readonly model: Model;
  readonly shape: string;
  readonly comparisons: readonly Comparison[];
  /** Conditions other than equality with a value. They are part of the shape. */
  readonly others: Readonly<Record<string, unknown>>;
}

function flattened(attributes: object, prefix = '', depth = 0): [string, unknown][] {
  return Object.entries(attributes).flatMap(([key, value]): [string, unknown][] => {
    if (!isObject(value)) return [[prefix + key, value]];
    if (depth > MAX_ATTRIBUTES || Object.keys(value).length === 0)
      throw new InvalidValue(`${quoted(key)} does not describe an object.`);
    return flattened(value, `${prefix}${key}__`, depth + 1);
  });
}

function termOf(kind: Kind, value: unknown): unknown {
  return kind.parseTerm && kind.family !== 'network' ? kind.parseTerm(value) : kind.parse(value);
}

/** Reads `{ name: 'R1', site: { slug: 'ams1' } }`. Throws `InvalidValue`. */
export function describeBy(model: Model, attributes: object): Description {
  const entries = flattened(attributes).sort(([a], [b]) => (a < b ? -1 : 1));
  if (entries.length === 0 || entries.length > MAX_ATTRIBUTES)
    throw new InvalidValue(
      `Give an ID, or 1 to ${MAX_ATTRIBUTES} attributes of the ${model.name}.`,
    );
  const comparisons: Comparison[] = [];
  const others: Record<string, unknown> = {};
  for (const [name, value] of entries) {
    const path = resolvePath(model, name);
    const { kind } = path.operand;
    const ignoreCase = path.lookup === 'iexact' && kind.sqlType === 'text';
    const plain = kind.family !== 'json' && kind.family !== 'list' && value !== null;
    if (plain && (!path.lookup || ignoreCase))
      comparisons.push({ name, path, ignoreCase, value: termOf(kind, value) });
    else others[name] = value;
  }
  try {
    parseWhere(model, others);
  } catch (error) {
    throw error instanceof InvalidInput ? new InvalidValue(error.message) : error;
  }
  const shape = JSON.stringify([model.key, comparisons.map(({ name }) => name), others]);
  return { model, shape, comparisons, others };
}

function matchSql(context: Context, group: readonly Description[], actions: string[]): SQL {
  const [{ model, comparisons, others }] = group as [Description];
  const scope = scopeOf(context);
  const root = sql.raw('t');
  const allowed = anyOf(actions.map((action) => permitted(context, model, action)));
  const tables = [sql`${tableOf(model)} t`];
  const conditions = [
    compile(scope.unrestricted, allowed, root),
    compile(scope, parseWhere(model, others), root),
  ];
  const joined = new Map<string, SQL>();
  const rowAt = (links: readonly Relation[]): SQL => {
    const link = links.at(-1);
    if (!link) return root;
    const key = links.map(({ name }) => name).join();
    if (!joined.has(key)) {
      const [source, row] = [rowAt(links.slice(0, -1)), scope.alias()];
      tables.push(sql`${tableOf(link.target)} ${row}`);
      conditions.push(reaches(scope, link, source, row), ...visibility(scope, link.target, row));
      joined.set(key, row);
    }
    return joined.get(key)!;
  };
  comparisons.forEach(({ path: { links, operand }, ignoreCase }, place) => {
    // A link shows its target's ID to everyone, so that needs no join.
    const column = operand.column === 'id' && links.length > 0 && linkColumn(links.at(-1)!);
    const held = column
      ? columnOf(rowAt(links.slice(0, -1)), column)
      : operand.sql(rowAt(links), scope);
    const type = operand.kind.family === 'number' ? numberType(operand.kind) : operand.kind.sqlType;
    const wanted = sql.raw(`(k.terms ->> ${place})::${type}`);
    const collated = sql.raw(`collate "${operand.kind.collation ?? 'default'}"`);
    // Addresses of one network are all alike to the index that `=` would use; their hosts are not.
    if (operand.kind.sqlType === 'inet')
      return conditions.push(
        sql`host(${held})::inet = host(${wanted})::inet and masklen(${held}) = masklen(${wanted})`,
      );
    conditions.push(
      ignoreCase ? sql`lower(${held}) = lower(${wanted} ${collated})` : sql`${held} = ${wanted}`,
    );
  });
  const terms = group.map((description) => description.comparisons.map(({ value }) => value));
  return sql`select k.place, (array_agg(distinct t.id))[:${sql.raw(String(LISTED_MATCHES))}] as ids
    from jsonb_array_elements(${jsonb(terms)}) with ordinality k(terms, place), ${commaList(tables)}
    where ${sql.join(conditions, sql` and `)} group by k.place`;
}

function numberType({ sqlType }: Kind): string {
  return /int/.test(sqlType) ? 'bigint' : 'numeric';
}

/** The first few IDs that each description matches, among those that one of the actions allows. */
export async function findMatches(
  context: Context,
  descriptions: Iterable<Description>,
  actions = ['view'],
): Promise<Map<Description, number[]>> {
  const matches = new Map<Description, number[]>();
  for (const group of groupBy(descriptions, ({ shape }) => shape).values()) {
    const rows = await context.db.rows<{ place: number; ids: number[] }>(
      matchSql(context, group, actions),
    );
    for (const { place, ids } of rows) matches.set(group[place - 1]!, ids.map(Number));
  }
  return matches;
}
