import {
  type Context,
  effect,
  findRows,
  idList,
  lock,
  rowsWhere,
  rule,
  type WriteHook,
} from '@plinth/kit';
import { cluster, virtualMachine } from '@plinth/schema/models';
import { type SQL, sql } from 'drizzle-orm';

/** The site that a cluster's scope is, or lies in; null for a wider scope. */
function siteSql(row: string): SQL {
  return sql.raw(`case ${row}.scope_type when 'dcim.site' then ${row}.scope_id
    when 'dcim.location' then (select site_id from dcim_location where id = ${row}.scope_id) end`);
}

export async function sitesOfClusters(
  { db }: Context,
  clusterIds: readonly (number | null)[],
): Promise<Map<number | null, number | null>> {
  const ids = clusterIds.filter((id) => id !== null);
  if (ids.length === 0) return new Map();
  const rows = await db.rows<{ id: number; site: number | null }>(
    sql`select id, ${siteSql('t')} as site from virtualization_cluster t where id = any(${idList(ids)})`,
  );
  return new Map(rows.map(({ id, site }) => [id, site]));
}

const clusterNamesAreLocked = lock(cluster, (rows, { changed }) =>
  rows.filter((row) => changed(row, 'name', 'scope')).map((row) => `cluster-name:${row.name}`),
);

const namesAreUniqueInASite = rule(cluster, async (rows, tools) => {
  const placed = rows.filter((row) => row.scope_id && tools.changed(row, 'name', 'scope'));
  const repeats = sql`exists (select from virtualization_cluster other
    where other.name = t.name and other.id <> t.id and ${siteSql('other')} = ${siteSql('t')})`;
  for (const row of await rowsWhere(tools, placed, repeats))
    tools.refuse(row, 'name', 'Another cluster in this site has the same name.');
});

const scopesHoldTheHosts = rule(cluster, async (rows, tools) => {
  const moved = rows.filter((row) => tools.before(row) && tools.changed(row, 'scope'));
  const strays = sql`exists (select from dcim_device host where host.cluster_id = t.id and (
    host.site_id <> ${siteSql('t')} or t.scope_type = 'dcim.location' and not exists (
      select from dcim_location room where room.id = host.location_id and t.scope_id = any(room._lineage))))`;
  for (const row of await rowsWhere(tools, moved, strays))
    tools.refuse(row, 'scope', 'Some hosts of the cluster are outside this scope.');
});

const machinesFollowTheirCluster = effect(cluster, async (rows, tools) => {
  const moved = rows.filter((row) => tools.before(row) && tools.changed(row, 'scope'));
  const ids = moved.map(({ id }) => id);
  const sites = await sitesOfClusters(tools.context, ids);
  const placed = ids.filter((id) => sites.get(id));
  if (placed.length === 0) return;
  const where = { cluster_id__in: placed };
  const machines = await findRows(tools.context, virtualMachine, { where, select: ['cluster_id'] });
  const inputs = machines.map(({ id, cluster_id }) => ({ id, site: sites.get(cluster_id) }));
  await tools.update(virtualMachine, inputs, { skip: ['prepare', 'rule'] });
});

export const clusterHooks: readonly WriteHook[] = [
  clusterNamesAreLocked,
  namesAreUniqueInASite,
  scopesHoldTheHosts,
  machinesFollowTheirCluster,
];
