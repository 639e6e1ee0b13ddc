import { type Context, identifier, idList, literal } from '@plinth/kit';
import type { AnyRow, JsonObject, Model } from '@plinth/schema';
import { type SQL, sql } from 'drizzle-orm';

/** One way to limit a config context, named as its field is. */
export interface Assignment {
  readonly name: string;
  /** The column of the table of pairs that holds the assigned object. */
  readonly target: string;
  /** The host's column that decides it. */
  readonly column: string;
  /** Selects, for some values of that column, each `key` and the `ids` that it counts as. */
  readonly widen?: (keys: SQL, host: Model) => SQL;
}

const lineage =
  (tree: string) =>
  (keys: SQL): SQL =>
    sql`select id, _lineage from ${identifier(tree)} where id = any(${keys})`;

const linked =
  (table: string, link: string) =>
  (keys: SQL): SQL =>
    sql`select id, array[${identifier(link)}] from ${identifier(table)} where id = any(${keys})`;

const aboveSite =
  (link: string, tree: string) =>
  (keys: SQL): SQL =>
    sql`select s.id, t._lineage from dcim_site s
      join ${identifier(tree)} t on t.id = s.${identifier(link)} where s.id = any(${keys})`;

const tagsOf = (keys: SQL, host: Model): SQL =>
  sql`select object_id, array_agg(tag_id order by tag_id) from extras_taggeditem
    where content_type = ${literal(host.key)} and object_id = any(${keys}) group by object_id`;

const by = (
  name: string,
  target: string,
  column: string,
  widen?: Assignment['widen'],
): Assignment => ({ name, target, column, widen });

export const ASSIGNMENTS: readonly Assignment[] = [
  by('regions', 'region_id', 'site_id', aboveSite('region_id', 'dcim_region')),
  by('site_groups', 'sitegroup_id', 'site_id', aboveSite('group_id', 'dcim_sitegroup')),
  by('sites', 'site_id', 'site_id'),
  by('locations', 'location_id', 'location_id', lineage('dcim_location')),
  by('device_types', 'devicetype_id', 'device_type_id'),
  by('roles', 'devicerole_id', 'role_id', lineage('dcim_devicerole')),
  by('platforms', 'platform_id', 'platform_id', lineage('dcim_platform')),
  by('cluster_types', 'clustertype_id', 'cluster_id', linked('virtualization_cluster', 'type_id')),
  by(
    'cluster_groups',
    'clustergroup_id',
    'cluster_id',
    linked('virtualization_cluster', 'group_id'),
  ),
  by('clusters', 'cluster_id', 'cluster_id'),
  by('tenant_groups', 'tenantgroup_id', 'tenant_id', linked('tenancy_tenant', 'group_id')),
  by('tenants', 'tenant_id', 'tenant_id'),
  by('tags', 'tag_id', 'id', tagsOf),
];

export interface ActiveContext {
  readonly id: number;
  readonly data: JsonObject;
  /** The assigned IDs, for each assignment that has any. */
  readonly limits: Readonly<Record<string, readonly number[]>>;
}

const ASSIGNED = ASSIGNMENTS.map(
  ({ name, target }) =>
    `select configcontext_id, '${name}', array_agg(${target}) from extras_configcontext_${name} group by 1`,
).join(' union all ');

/** From the weakest to the strongest. */
export function activeContexts({ db, request }: Context): Promise<ActiveContext[]> {
  return db.rows<ActiveContext>(
    sql.raw(`select id, data, coalesce(limits, '{}') as limits from extras_configcontext left join (
        select id, json_object_agg(name, ids) as limits from (${ASSIGNED}) assigned(id, name, ids) group by id
      ) limited using (id) where is_active order by weight, name`),
    { prepare: true, lookupFor: request },
  );
}

/** Gives a function that tells which IDs a host counts as for an assignment. One statement at most. */
export async function membershipsOf(
  { db }: Context,
  model: Model,
  hosts: readonly AnyRow[],
  assignments: readonly Assignment[],
): Promise<(host: AnyRow, assignment: Assignment) => readonly number[]> {
  const selects = assignments.flatMap(({ name, column, widen }) => {
    const keys = [...new Set(hosts.map((host) => host[column]))].filter(
      (key) => typeof key === 'number',
    );
    if (!widen || keys.length === 0) return [];
    return sql`(select ${literal(name)} as name, json_object_agg(key, ids) as members
      from (${widen(idList(keys), model)}) found(key, ids))`;
  });
  type Found = { name: string; members: Record<number, number[]> | null };
  const found = selects.length > 0 ? await db.rows<Found>(sql.join(selects, sql` union all `)) : [];
  const widened = new Map(found.map(({ name, members }) => [name, members]));
  return (host, { name, column, widen }) => {
    const key = host[column];
    if (typeof key !== 'number') return [];
    return widen ? (widened.get(name)?.[key] ?? []) : [key];
  };
}
