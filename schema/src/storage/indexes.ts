import { type SQL, sql } from 'drizzle-orm';
import { index, type IndexBuilder, uniqueIndex } from 'drizzle-orm/pg-core';
import { columnsBehind } from '../declare/define-model.ts';
import type { Column, Index, Model, Unique } from '../declare/model.ts';
import { constantOf } from './columns.ts';
import { storageName, uniqueIndexName } from './names.ts';

interface Plan extends Index {
  readonly unique?: boolean;
}

const named = (column: string): SQL => sql.raw(`"${column}"`);

function columnsOf(model: Model, field: string): Column[] {
  const names = columnsBehind(model, field);
  if (names.length === 0) throw new Error(`${model.key} stores no "${field}" to index.`);
  return names.map((name) => model.columns.get(name)!);
}

function isSet({ name, kind, nullable }: Column): SQL {
  const present = sql`${named(name)} is not null`;
  if (kind.blank === undefined) return present;
  const filled = sql`${named(name)} <> ${constantOf(kind, kind.blank)}`;
  return nullable ? sql`${present} and ${filled}` : filled;
}

/** The rows that a partial constraint covers, over unqualified columns. */
export function uniqueCondition(model: Model, { when = {} }: Unique): SQL | undefined {
  const conditions = Object.entries(when).map(([field, state]) => {
    const set = isSet(columnsOf(model, field).at(-1)!);
    return state === 'set' ? set : sql`not (${set})`;
  });
  return conditions.length > 0 ? sql.join(conditions, sql` and `) : undefined;
}

function uniquePlan(model: Model, unique: Unique): Plan {
  const { fields, ignoreCase = [], nullsEqual = [] } = unique;
  const keyOf = (field: string, { name, kind }: Column): string | SQL => {
    const key = ignoreCase.includes(field) ? sql`lower(${named(name)})` : undefined;
    if (!nullsEqual.includes(field)) return key ?? name;
    return sql`coalesce(${key ?? named(name)}, ${sql.raw(kind.family === 'number' ? '0' : "''")})`;
  };
  return {
    name: uniqueIndexName(model, unique),
    unique: true,
    on: fields.flatMap((field) => columnsOf(model, field).map((column) => keyOf(field, column))),
    where: uniqueCondition(model, unique),
  };
}

/** A link is indexed by its ID, which serves the list of one parent's children. */
function orderingKeys(model: Model): (string | SQL)[] {
  const keys: (string | SQL)[] = [];
  for (const entry of model.ordering) {
    const [, sign = '', field = ''] = /^([-^]*)(.*)$/.exec(entry)!;
    const names = columnsBehind(model, field);
    if (names.length === 0) break;
    const direction = `${sign.includes('-') ? ' desc' : ''}${sign.includes('^') ? ' nulls first' : ''}`;
    for (const name of names) {
      const { kind } = model.columns.get(name)!;
      // An index entry holds about 2,700 bytes, so a value without a bound could not be saved.
      const unbounded = kind.name !== 'object_type' && kind.sqlType === 'text' && !kind.choices;
      if (kind.item || kind.family === 'json' || (unbounded && !kind.limits?.maxLength))
        return keys;
      const key = kind.sortKey ? sql`(${kind.sortKey(named(name))})` : named(name);
      keys.push(kind.sortKey || direction ? sql`${key}${sql.raw(direction)}` : name);
    }
  }
  return keys;
}

/** Most optional links are empty in most rows, and a lookup by ID never wants those. */
function lookupPlans(model: Model): Plan[] {
  return [...model.fields].flatMap(([name, field]): Plan[] => {
    const isLink = field.role === 'link' || field.role === 'generic';
    if (!isLink && !(field.role === 'value' && field.index)) return [];
    const columns = columnsOf(model, name);
    const last = columns.at(-1)!;
    return [
      {
        name: storageName([model.table, name], 'idx'),
        on: columns.map((column) => column.name),
        using: last.kind.item || last.kind.family === 'json' ? 'gin' : 'btree',
        where: isLink && last.nullable ? isSet(last) : undefined,
      },
    ];
  });
}

function plansOf(model: Model): Plan[] {
  const plans: Plan[] = [
    ...model.unique.map((unique) => uniquePlan(model, unique)),
    ...(model.indexes ?? []).map((declared) => ({
      ...declared,
      name: storageName([model.table, declared.name.replace(`${model.table}_`, '')], 'idx'),
    })),
  ];
  const served = (keys: Index['on']): boolean =>
    keys[0] === 'id' ||
    plans.some(
      ({ on, where, using = 'btree' }) =>
        !where && using === 'btree' && keys.every((key, place) => on[place] === key),
    );
  const ordering = orderingKeys(model);
  if (ordering.length > 0 && !served(ordering)) {
    const on = ordering.includes('id') ? ordering : [...ordering, 'id'];
    plans.push({ name: storageName([model.table], 'order'), on });
  }
  if (model.tree)
    plans.push({ name: storageName([model.table], 'lineage'), on: ['_lineage'], using: 'gin' });
  const taken = new Set(plans.map(({ name }) => name));
  return [
    ...plans,
    ...lookupPlans(model).filter(({ name, on }) => !taken.has(name) && !served(on)),
  ];
}

export function indexesOf(model: Model): IndexBuilder[] {
  return plansOf(model).map(({ name, unique, on, using = 'btree', where }) => {
    const keys = on.map((key) => (typeof key === 'string' ? named(key) : key)) as [SQL, ...SQL[]];
    const builder = (unique ? uniqueIndex(name) : index(name)).using(using, ...keys);
    return where ? builder.where(where) : builder;
  });
}
