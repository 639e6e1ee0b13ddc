import { bigInteger, custom, type Where } from '../../declare/index.ts';

/** Which VLANs may be used where: those of a place, of what holds that place, and global ones. */

const GLOBAL: Where[] = [
  { group__isnull: true, site__isnull: true },
  { group: { scope_id__isnull: true }, site__isnull: true },
];

/** The VLANs of the sites that meet the condition, and of groups scoped to them or above them. */
function atSite(site: Where): Where[] {
  return [
    { site },
    { group__scope_site: site },
    { group__scope_region__subtree__sites: site },
    { group__scope_sitegroup__subtree__sites: site },
  ];
}

function inCluster(cluster: Where): Where[] {
  return [{ group__scope_cluster: cluster }, { group__scope_clustergroup__clusters: cluster }];
}

function onDevice(id: number): Where {
  return [
    ...GLOBAL,
    ...atSite({ devices: id }),
    ...inCluster({ devices: id }),
    { group__scope_location__subtree__devices: id },
    { group__scope_rack__devices: id },
    { group__scope_rackgroup__racks__devices: id },
  ];
}

function onMachine(id: number): Where {
  const cluster = { virtual_machines: id };
  return [
    ...GLOBAL,
    ...atSite([{ virtual_machines: id }, { clusters: cluster }]),
    ...inCluster(cluster),
    { group__scope_region__subtree__clusters: cluster },
    { group__scope_sitegroup__subtree__clusters: cluster },
    { group__scope_location__subtree__clusters: cluster },
  ];
}

export const vlanAvailabilityFilters = {
  available_at_site: custom(
    bigInteger(),
    (id) => [...GLOBAL, ...atSite({ id })],
    'The ID of a site where it may be used.',
  ),
  available_at_site_group: custom(
    bigInteger(),
    (id) => [...GLOBAL, { group__scope_sitegroup__subtree: id }],
    'The ID of a site group where it may be used.',
  ),
  available_on_device: custom(bigInteger(), onDevice, 'The ID of a device that may use it.'),
  available_on_virtualmachine: custom(
    bigInteger(),
    onMachine,
    'The ID of a virtual machine that may use it.',
  ),
};
