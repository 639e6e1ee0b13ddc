import { allModels } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import type { Context } from '../runtime/context.ts';
import type { Database } from '../runtime/database.ts';
import { identifier, typed } from '../runtime/sql.ts';
import { imageColumnsOf } from './images.ts';
import { mediaStore } from './store.ts';

/** Where uploads go. Any other file, such as one that was copied from NetBox, is never removed. */
const UPLOAD_PATH = String.raw`images/[0-9a-f]{32}/[\w.-]+`;
const FILES_PER_LOCK = 200;
const LOCK = sql`hashtextextended('media', 0)`;

/** Keeps every file in the store until the transaction ends. */
export async function holdImages(db: Database): Promise<void> {
  await db.rows(sql`select pg_advisory_xact_lock_shared(${LOCK})`);
}

/** The tables of plugins that are switched off, whose columns nothing here describes. */
async function undeclaredTables(db: Database): Promise<string[]> {
  const declared = allModels().map(({ table }) => table);
  const rows = await db.rows<{ name: string }>(
    sql`select relname::text as name from pg_class join pg_attribute on attrelid = pg_class.oid
      where relnamespace = current_schema()::regnamespace and relkind = 'r'
        and attname = 'id' and relname <> all(${typed(declared, 'text[]')})`,
  );
  return rows.map(({ name }) => name);
}

/** The uploads that an object has, or that undoing a change would give one. */
export async function uploadsInUse(db: Database): Promise<Set<string>> {
  const pictured = allModels().filter((model) => imageColumnsOf(model).length > 0);
  const plain = allModels().filter((model) => !pictured.includes(model));
  const tables = [...pictured.map(({ table }) => table), ...(await undeclaredTables(db))];
  const texts = [
    ...tables.map((table) => sql`select t::text from ${identifier(table)} t`),
    sql`select concat(prechange_data, postchange_data) from core_objectchange
      where changed_object_type in (select key from core_objecttype
        where key <> all(${typed(
          plain.map(({ key }) => key),
          'text[]',
        )}))`,
  ];
  const rows = await db.rows<{ path: string }>(
    sql`select distinct (regexp_matches(text, ${UPLOAD_PATH}::text, 'g'))[1] as path
      from (${sql.join(texts, sql` union all `)}) held(text)`,
  );
  return new Set(rows.map(({ path }) => path));
}

/** Removes the uploads from before the time that nothing uses, and gives their number. */
export async function removeUnusedUploads({ db, runtime }: Context, before: Date): Promise<number> {
  const store = runtime.use(mediaStore);
  const isUpload = new RegExp(`^${UPLOAD_PATH}$`);
  const [files, used] = [await store.list('images'), await uploadsInUse(db)];
  const unused = files
    .filter(({ path, stored }) => stored < before && isUpload.test(path) && !used.has(path))
    .map(({ path }) => path);
  let removed = 0;
  for (let at = 0; at < unused.length; at += FILES_PER_LOCK) {
    await db.transaction(async (alone) => {
      // A write may be uploading the same image again. Waiting for it would hold up all others.
      const [lock] = await alone.rows(sql`select pg_try_advisory_xact_lock(${LOCK}) as taken`);
      if (!lock?.taken) return;
      const usedNow = await uploadsInUse(alone);
      for (const path of unused.slice(at, at + FILES_PER_LOCK)) {
        if (usedNow.has(path)) continue;
        await store.remove(path);
        removed += 1;
      }
    });
  }
  return removed;
}
