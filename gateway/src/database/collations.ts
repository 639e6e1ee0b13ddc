import type { Database } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import type { Logger } from 'pino';
import { OperatorError } from '../operator-error.ts';

interface Stale {
  /** Quoted, as are the tables. */
  collation: string;
  tables: string[];
}

/** Those that a column or an index has, and the one that the search's statements name. */
function staleCollations(db: Database): Promise<Stale[]> {
  return db.rows<Stale>(sql`
    with used as materialized (
      select refobjid as id, array_agg(distinct pg_class.oid::regclass::text) as tables
      from pg_depend left join pg_index on indexrelid = objid
        join pg_class on pg_class.oid = coalesce(indrelid, objid)
      where refclassid = 'pg_collation'::regclass and classid = 'pg_class'::regclass
        and relkind = 'r' and relnamespace = current_schema()::regnamespace
      group by 1
      union all select oid, '{}' from pg_collation where collname = 'und-x-icu')
    select id::regcollation::text as collation, tables
    from used join pg_collation on pg_collation.oid = id
    where pg_has_role(collowner, 'usage') and collversion <> pg_collation_actual_version(id)`);
}

/**
 * Another ICU may sort names differently, and an index in the old order then misses rows.
 * PostgreSQL only warns of that. The new version is noted with the new indexes, or not at all.
 */
export async function followCollations(pool: Database, log: Logger): Promise<void> {
  await pool.transaction(async (db) => {
    await db.rows(sql`set local statement_timeout = 0`);
    await db.rows(sql`select pg_advisory_xact_lock(hashtext('plinth_migration'))`);
    const stale = await staleCollations(db);
    const tables = new Set(stale.flatMap((one) => one.tables));
    if (tables.size > 0)
      log.warn(
        { tables: tables.size },
        'PostgreSQL has another version of ICU. Rebuilding indexes',
      );
    for (const table of tables) {
      await db
        .rows(sql`reindex table ${sql.raw(table)}`)
        .catch((cause: Error & { detail?: string }) => {
          throw new OperatorError(
            `PostgreSQL has another version of ICU, and the indexes of ${table} cannot be rebuilt for it: ${cause.message}. ${cause.detail ?? ''}\nNothing was changed. Go back to the earlier build of PostgreSQL, and correct the rows there.`,
            { cause },
          );
        });
    }
    for (const { collation } of stale)
      await db.rows(sql`alter collation ${sql.raw(collation)} refresh version`);
  });
}
