import { type Database, identifier } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { z } from 'zod';

/**
 * A backup is a gzipped tar file of, in this order:
 *   manifest.json              what follows, and the migrations that shaped it
 *   tables/<name>/<n>.copy     rows in PostgreSQL's COPY text format, in parts
 *   keys/…, scripts/…, media/… files
 *   end                        empty; without it the file was cut short
 */
export const FORMAT = 1;

export const manifestShape = z.object({
  format: z.number(),
  plinth: z.string(),
  created: z.string(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.record(z.string(), z.object({ columns: z.array(z.string()), rows: z.number() })),
  sequences: z.record(z.string(), z.int().min(1)),
});

export type Manifest = z.infer<typeof manifestShape>;

/** Every table but the list of migrations, with its columns. Those of a plugin that is off count too. */
export async function tablesOf(db: Database): Promise<Map<string, string[]>> {
  const rows = await db.rows<{ name: string; columns: string[] }>(
    sql`select relname::text as name, array_agg(attname::text order by attnum) as columns
      from pg_class join pg_attribute on attrelid = pg_class.oid
      where relnamespace = current_schema()::regnamespace and relkind = 'r' and relname <> 'plinth_migration'
        and attnum > 0 and not attisdropped and attgenerated = ''
      group by 1 order by 1`,
  );
  return new Map(rows.map(({ name, columns }) => [name, columns]));
}

export async function countOf(db: Database, table: string): Promise<number> {
  const [row] = await db.rows<{ count: number }>(sql`select count(*) from ${identifier(table)}`);
  return row!.count;
}

/** The names must be the database's own. */
export function copyTarget(table: string, columns: readonly string[]): string {
  return `"${table}" (${columns.map((column) => `"${column}"`).join()})`;
}
