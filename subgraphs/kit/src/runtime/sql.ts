import type { Model } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';

/** A name from a declaration, never from a request. */
export function identifier(name: string): SQL {
  return sql.raw(`"${name}"`);
}

export function tableOf(model: Model): SQL {
  return identifier(model.table);
}

/** A constant from a declaration, written into the statement so that the planner sees it. */
export function literal(text: string): SQL {
  return sql.raw(`'${text.replaceAll("'", "''")}'`);
}

/** One parameter of the given type. Drizzle alone would spread an array into many. */
export function typed(value: unknown, sqlType: string): SQL {
  return sql`${sql.param(value)}::${sql.raw(sqlType)}`;
}

/** For `id = any(${idList(ids)})`. */
export function idList(ids: readonly number[]): SQL {
  return typed(ids, 'bigint[]');
}

export function jsonb(value: unknown): SQL {
  return sql`${JSON.stringify(value)}::text::jsonb`;
}

export function commaList(parts: SQL[]): SQL {
  return sql.join(parts, sql`, `);
}
