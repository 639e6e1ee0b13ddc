import {
  asText,
  commaList,
  concealing,
  type Context,
  literal,
  operandOf,
  scopeOf,
  tableOf,
} from '@plinth/kit';
import { allModels, type Model } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';
import { foldSql, HEAD_LENGTH } from '../fold.ts';

type Weighted = readonly [name: string, weight: number];

const known = new WeakMap<Model, readonly Weighted[]>();

function weightedFields(model: Model): Weighted[] {
  if (model.internal) return [];
  return [...model.fields].flatMap(([name, { searchWeight, hidden }]): Weighted[] =>
    searchWeight === undefined || hidden || !operandOf(model, name) ? [] : [[name, searchWeight]],
  );
}

/** The fields of a type that are searched, with their weights. */
export function searchedFields(model: Model): readonly Weighted[] {
  return known.get(model) ?? known.set(model, weightedFields(model)).get(model)!;
}

export const hasCustomFields = (model: Model): boolean => model.features.has('custom_fields');

export function searchedModels(): Model[] {
  return allModels().filter((model) => searchedFields(model).length > 0 || hasCustomFields(model));
}

function declaredValues(context: Context, model: Model): SQL[] {
  const values = searchedFields(model).map(([name, weight]) => {
    const operand = operandOf(model, name)!;
    const held = operand.sql(sql.raw('t'), scopeOf(concealing(context)));
    const text = operand.kind.item
      ? sql`array_to_string(${held}, ', ')`
      : asText(operand.kind, held);
    return sql`(${literal(name)}, ${sql.raw(String(weight))}, (${text}) collate "default")`;
  });
  if (values.length === 0) return [];
  return [
    sql`select t.id, v.* from source t, lateral (values ${commaList(values)}) v(field, weight, value)`,
  ];
}

function customValues(model: Model): SQL[] {
  if (!hasCustomFields(model)) return [];
  return [
    sql`select t.id, 'cf_' || cf.name as field, cf.search_weight as weight, t.custom_field_data ->> cf.name as value
      from extras_customfield cf, source t
      where cf.search_weight > 0 and ${literal(model.key)} = any(cf.object_types)
        and cf.type not in ('boolean', 'json', 'multiselect', 'object', 'multiobject')`,
  ];
}

/** Writes, rebuilds and reindexing all add entries through this statement, so they cannot disagree. */
export async function addEntries(
  context: Context,
  model: Model,
  where: SQL,
  only?: 'custom',
): Promise<void> {
  const values = [...(only ? [] : declaredValues(context, model)), ...customValues(model)];
  await context.db.rows(
    sql`with source as not materialized (select * from ${tableOf(model)} t where ${where})
      insert into search_entry (object_type, object_id, field, weight, value, folded, head)
      select ${literal(model.key)}, id, field, weight, value, folded, left(folded, ${sql.raw(String(HEAD_LENGTH))})
      from (select *, ${foldSql(sql`value`)} as folded
        from (${sql.join(values, sql` union all `)}) entry where value <> '' offset 0) entry`,
    { prepare: true },
  );
}

export async function removeEntries({ db }: Context, model: Model, where: SQL): Promise<void> {
  await db.rows(
    sql`delete from search_entry e where object_type = ${literal(model.key)} and ${where}`,
  );
}
