import { addressIn, assignedTo } from './addressing.ts';
import { devicesOf, isDataCentre, nameAt, type SitePlan, SITES, TENANTS } from './plan.ts';
import { numbers, type Workshop } from './workshop.ts';

const MB_PER_GB = 1000;

const WORKLOADS = [
  { what: 'dns', count: 2, tenant: TENANTS[0], vcpus: 2, memory: 2, disk: 20 },
  { what: 'web', count: 6, tenant: TENANTS[1], vcpus: 4, memory: 8, disk: 40 },
  { what: 'db', count: 3, tenant: TENANTS[1], vcpus: 16, memory: 64, disk: 800 },
  { what: 'edi', count: 4, tenant: TENANTS[2], vcpus: 4, memory: 16, disk: 120 },
];

async function addCluster(shop: Workshop, site: SitePlan, type: number): Promise<void> {
  const cluster = await shop.addOne('virtualization.cluster', {
    ...{ name: `${site.name} compute`, type },
    ...{ scope_type: 'dcim.site', scope_id: shop.idOf('dcim.site', site.name) },
  });
  const hosts = devicesOf(site)
    .filter(({ role }) => role === 'Server')
    .map(({ name }) => shop.idOf('dcim.device', name));
  await shop.change(
    'dcim.device',
    hosts.map((id) => ({ id, cluster })),
  );
  const wanted = WORKLOADS.flatMap((load) =>
    numbers(load.count).map((number) => ({ ...load, name: nameAt(site, load.what, number) })),
  );
  const machines = await shop.add(
    'virtualization.virtualmachine',
    wanted.map(({ name, tenant, vcpus, memory, disk }, at) => ({
      ...{ name, cluster, vcpus, memory: memory * MB_PER_GB, disk: disk * MB_PER_GB },
      ...{ site: { name: site.name }, device: hosts[at % hosts.length], tenant: { name: tenant } },
      ...{ role: { name: 'Server' }, platform: { name: 'Debian' }, tags: [{ name: 'Production' }] },
    })),
  );
  const interfaces = await shop.add(
    'virtualization.vminterface',
    machines.map(({ id }) => ({ virtual_machine: id, name: 'eth0' })),
  );
  const addresses = await shop.add(
    'ipam.ipaddress',
    wanted.map(({ name, tenant }, at) => ({
      address: addressIn(site, 'Servers', 21 + at),
      dns_name: `${name}.example.com`,
      tenant: { name: tenant },
      ...assignedTo({ object_type: 'virtualization.vminterface', object_id: interfaces[at]!.id }),
    })),
  );
  await shop.change(
    'virtualization.virtualmachine',
    machines.map(({ id }, at) => ({ id, primary_ip4: addresses[at]!.id })),
  );
}

export async function addVirtualMachines(shop: Workshop): Promise<void> {
  const type = await shop.addOne('virtualization.clustertype', { name: 'KVM' });
  for (const site of SITES.filter(isDataCentre)) await addCluster(shop, site, type);
}
