import { type SQL, sql } from 'drizzle-orm';
import { bigint, customType, type PgColumnBuilderBase } from 'drizzle-orm/pg-core';
import type { Column } from '../declare/model.ts';
import type { Kind } from '../kinds/kind.ts';

function arrayText(items: readonly unknown[]): string {
  return `{${items.map((item) => `"${String(item).replace(/["\\]/g, '\\$&')}"`).join(',')}}`;
}

/** A value of the kind as an SQL constant. */
export function constantOf(kind: Kind, value: unknown): SQL {
  const quoted = (text: string): SQL => sql.raw(`'${text.replaceAll("'", "''")}'`);
  if (kind.sqlType === 'jsonb') return quoted(JSON.stringify(value));
  if (Array.isArray(value)) return quoted(arrayText(value));
  return typeof value === 'string' ? quoted(value) : sql.raw(String(value));
}

function typeOf({ sqlType, collation }: Kind): string {
  // drizzle-kit would move `[]` behind the collation; `array` means the same and stays in place.
  return collation ? `${sqlType.replace('[]', ' array')} collate ${collation}` : sqlType;
}

export function identityColumn(): PgColumnBuilderBase {
  return bigint('id', { mode: 'number' }).primaryKey().generatedByDefaultAsIdentity();
}

export function storedColumn(column: Column): PgColumnBuilderBase {
  if (column.name === 'id') return identityColumn();
  const builder = customType({ dataType: () => typeOf(column.kind) })(column.name);
  if (!column.nullable) builder.notNull();
  if (column.default != null) builder.default(constantOf(column.kind, column.default));
  return builder;
}
