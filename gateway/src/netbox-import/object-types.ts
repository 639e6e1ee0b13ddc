import { literal } from '@plinth/kit';
import { allModels } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { syncObjectTypes } from '../database/object-types.ts';
import type { Dump } from './source.ts';

/** SQL for the key (`dcim.site`) of one of the dump's object type IDs, and the reverse. */
export const keyOfType = (id: string): string => `(select key from netbox_type where id = ${id})`;
export const idOfType = (key: string): string =>
  `(select id from netbox_type where key = '${key}')`;

/** SQL for whether Plinth has the type. A plugin's types are in the dump, but not here. */
export const isDeclared = (id: string): string =>
  `${id} in (select id from netbox_type where declared)`;

export async function indexObjectTypes(dump: Dump): Promise<void> {
  const types = dump.take('django_content_type')!;
  const keys = sql.join(
    allModels().map(({ key }) => literal(key)),
    sql`, `,
  );
  const [id, app, model] = ['id', 'app_label', 'model'].map((name) => sql.raw(types.read(name)));
  await dump.db.rows(sql`
    create temporary table netbox_type on commit drop as
    select ${id} as id, ${app} as app_label, ${model} as model, ${app} || '.' || ${model} as key,
           ${app} || '.' || ${model} in (${keys}) as declared
    from ${sql.raw(types.table)} s`);
  await dump.query('create unique index on netbox_type (id)');
  await dump.query('analyze netbox_type');
}

/** NetBox's types keep their IDs, and those that only Plinth has are numbered above them. */
export async function loadObjectTypes(dump: Dump): Promise<void> {
  const listed = dump.take('core_objecttype');
  const wanted = listed
    ? `declared or id in (select ${listed.read('contenttype_ptr_id')} from ${listed.table} s)`
    : 'true';
  await dump.query(`
    insert into core_objecttype (id, key, app_label, model)
    select id::bigint, key, app_label, model from netbox_type where ${wanted}`);
  const [highest] = await dump.query<{ id: number }>(
    'select max(id::bigint) as id from netbox_type',
  );
  await dump.query(`alter table core_objecttype alter column id restart with ${highest!.id + 1}`);
  await syncObjectTypes(dump.db);
}
