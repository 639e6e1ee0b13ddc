import { prepare, rowsWhere, rule, type WriteHook } from '@plinth/kit';
import { device, virtualMachine, virtualMachineType } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { sitesOfClusters } from './clusters.ts';

const newMachinesTakeTheirTypesDefaults = prepare(virtualMachine, async (rows, tools) => {
  const created = rows.filter((row) => !tools.before(row));
  const ids = created.map((row) => row.virtual_machine_type_id);
  const types = await tools.load(virtualMachineType, ids);
  for (const row of created) {
    const type = types.get(row.virtual_machine_type_id ?? 0);
    if (!type) continue;
    row.platform_id ??= type.default_platform_id;
    row.vcpus ??= type.default_vcpus;
    row.memory ??= type.default_memory;
  }
});

/** It also gives a machine without a site that of its cluster or host. */
const machinesAreWhereTheirHostIs = prepare(virtualMachine, async (rows, tools) => {
  const { context, changed, load, refuse } = tools;
  const moved = rows.filter((row) => changed(row, 'site', 'cluster', 'device'));
  const [hostIds, clusterIds] = [
    moved.map((row) => row.device_id),
    moved.map((row) => row.cluster_id),
  ];
  const hosts = await load(device, hostIds);
  const sites = await sitesOfClusters(context, clusterIds);
  for (const row of moved) {
    const [host, clusterSite] = [hosts.get(row.device_id ?? 0), sites.get(row.cluster_id)];
    row.site_id ??= clusterSite ?? host?.site_id ?? null;
    if (!row.site_id && !row.cluster_id)
      refuse(row, 'site', 'A virtual machine needs a site, a cluster or a device.');
    if (clusterSite && clusterSite !== row.site_id)
      refuse(row, 'cluster', "The cluster is not in the machine's site.");
    if (!host) continue;
    if (host.cluster_id && !row.cluster_id)
      refuse(row, 'cluster', 'The device is a host of a cluster, so give that cluster.');
    else if (host.cluster_id !== row.cluster_id)
      refuse(row, 'device', 'The device is not a host of this cluster.');
    if (host.site_id !== row.site_id) refuse(row, 'site', 'The device is not in this site.');
  }
});

const primaryAddressesAreItsOwn = rule(virtualMachine, async (rows, tools) => {
  for (const family of [4, 6] as const) {
    const field = `primary_ip${family}` as const;
    const set = rows.filter((row) => row[`${field}_id`] && tools.changed(row, field));
    const unfit = sql.raw(`not exists (select from ipam_ipaddress ip
      join ipam_ipaddress held on held.id in (ip.id, ip.nat_inside_id)
      join virtualization_vminterface port on port.id = held.assigned_object_id
        and held.assigned_object_type = 'virtualization.vminterface'
      where ip.id = t.${field}_id and family(ip.address) = ${family} and port.virtual_machine_id = t.id)`);
    const message = `Give an IPv${family} address that is on one of its interfaces, or is the NAT outside of one.`;
    for (const row of await rowsWhere(tools, set, unfit)) tools.refuse(row, field, message);
  }
});

export const machineHooks: readonly WriteHook[] = [
  newMachinesTakeTheirTypesDefaults,
  machinesAreWhereTheirHostIs,
  primaryAddressesAreItsOwn,
];
