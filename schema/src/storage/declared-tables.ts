import {
  bigint,
  foreignKey,
  type ForeignKeyBuilder,
  index,
  type PgColumn,
  pgTable,
  type PgTable,
  primaryKey,
  text,
} from 'drizzle-orm/pg-core';
import { joinTableOf } from '../declare/define-model.ts';
import type { JoinTable } from '../declare/links.ts';
import type { Model } from '../declare/model.ts';
import { allModels, modelOf } from '../registry/catalog.ts';
import { storedColumn } from './columns.ts';
import { indexesOf } from './indexes.ts';
import { foreignKeyName, storageName } from './names.ts';

/** The table of a many-to-many link that is not a declared type's own. */
export interface LinkTable extends JoinTable {
  /** The first type by key that declares the link. Others share the table if it has a `sourceType`. */
  readonly from: Model;
  readonly to: Model;
}

const tables = new Map<Model, PgTable>();

/** For a foreign key of a table that no declaration gives. */
export function idColumnOf(key: string): PgColumn {
  return (drizzleTableOf(modelOf(key)) as PgTable & { id: PgColumn }).id;
}

function linkTo(table: string, column: PgColumn, target: string): ForeignKeyBuilder {
  const name = foreignKeyName(table, column.name);
  return foreignKey({ name, columns: [column], foreignColumns: [idColumnOf(target)] });
}

export function drizzleTableOf(model: Model): PgTable {
  const known = tables.get(model);
  if (known) return known;
  const columns = [...model.columns].map(([name, column]) => [name, storedColumn(column)] as const);
  const table = pgTable(model.table, Object.fromEntries(columns), (own) => [
    ...indexesOf(model),
    ...[...model.fields].flatMap(([name, field]) =>
      field.role === 'link' ? [linkTo(model.table, own[`${name}_id`]!, field.to)] : [],
    ),
  ]);
  tables.set(model, table);
  return table;
}

export function linkTablesOf(models: readonly Model[]): LinkTable[] {
  const declared = new Set(allModels().map(({ table }) => table));
  const found = new Map<string, LinkTable>();
  for (const from of models.toSorted((a, b) => (a.key < b.key ? -1 : 1))) {
    for (const [name, field] of from.fields) {
      if (field.role !== 'many') continue;
      const join = joinTableOf(from, name, field);
      if (declared.has(join.table) || found.has(join.table)) continue;
      found.set(join.table, { ...join, from, to: modelOf(field.to) });
    }
  }
  return [...found.values()];
}

function drizzleLinkTable({ table, from, to, ...names }: LinkTable): PgTable {
  const columns = {
    ...(names.sourceType && { [names.sourceType]: text().notNull() }),
    [names.source]: bigint({ mode: 'number' }).notNull(),
    [names.target]: bigint({ mode: 'number' }).notNull(),
  };
  return pgTable(table, columns, (own) => {
    const [source, target] = [own[names.source]!, own[names.target]!];
    const type = names.sourceType ? own[names.sourceType] : undefined;
    return [
      primaryKey({
        name: storageName([table], 'pkey'),
        columns: (type ? [type, source, target] : [source, target]) as [PgColumn, ...PgColumn[]],
      }),
      index(storageName([table, names.target], 'idx')).on(target),
      linkTo(table, target, to.key),
      ...(type ? [] : [linkTo(table, source, from.key)]),
    ];
  });
}

/** The tables of the types, and of their many-to-many links. */
export function declaredTables(models: readonly Model[] = allModels()): PgTable[] {
  return [...models.map(drizzleTableOf), ...linkTablesOf(models).map(drizzleLinkTable)];
}
