import type { Input } from '@plinth/kit';
import { HARDWARE } from './hardware.ts';
import { devicesOf, isDataCentre, nameAt, type SitePlan, TENANTS } from './plan.ts';
import type { Port, Workshop } from './workshop.ts';

/** The ID of each is also the third octet of its prefix. */
export const VLANS = {
  Management: 10,
  Servers: 20,
  Storage: 30,
  Staff: 100,
  Voice: 110,
  Guests: 120,
} as const;

type Purpose = keyof typeof VLANS;

const FIRST_PRIVATE_ASN = 64_512;

export function addressIn({ number }: SitePlan, purpose: Purpose, host: number): string {
  return `10.${number}.${VLANS[purpose]}.${host}/24`;
}

export function assignedTo({ object_type, object_id }: Port): Input {
  return { assigned_object_type: object_type, assigned_object_id: object_id };
}

export async function addAddressSpace(shop: Workshop): Promise<void> {
  await shop.add('ipam.rir', [
    { name: 'Private use', is_private: true },
    { name: 'Documentation' },
  ]);
  await shop.add('ipam.aggregate', [
    { prefix: '10.0.0.0/8', rir: { name: 'Private use' } },
    { prefix: '198.51.100.0/24', rir: { name: 'Documentation' } },
    { prefix: '2001:db8::/32', rir: { name: 'Documentation' } },
  ]);
  await shop.add(
    'ipam.role',
    [...Object.keys(VLANS), 'WAN'].map((name) => ({ name })),
  );
  await shop.addOne('ipam.vrf', { name: 'Guests', rd: `${FIRST_PRIVATE_ASN}:${VLANS.Guests}` });
  await shop.addOne('ipam.prefix', {
    prefix: '198.51.100.0/24',
    status: 'container',
    role: { name: 'WAN' },
  });
}

async function addNetworks(
  shop: Workshop,
  plan: SitePlan,
  siteId: number,
): Promise<Map<Purpose, number>> {
  const purposes: Purpose[] = isDataCentre(plan)
    ? ['Management', 'Servers', 'Storage']
    : ['Management', 'Staff', 'Voice', 'Guests'];
  const scope = { scope_type: 'dcim.site', scope_id: siteId };
  const owned = { ...scope, tenant: { name: TENANTS[0] } };
  const group = await shop.addOne('ipam.vlangroup', { name: `${plan.name} VLANs`, ...scope });
  const vlans = await shop.add(
    'ipam.vlan',
    purposes.map((name) => ({ name, vid: VLANS[name], group, role: { name } })),
  );
  await shop.add('ipam.prefix', [
    { prefix: `10.${plan.number}.0.0/16`, status: 'container', ...owned },
    { prefix: `2001:db8:${plan.number}::/48`, status: 'container', ...owned },
    ...purposes.flatMap((name, at) =>
      [addressIn(plan, name, 0), `2001:db8:${plan.number}:${VLANS[name]}::/64`].map((prefix) => ({
        ...{ prefix, vlan: vlans[at]!.id, role: { name }, ...owned },
        ...(name === 'Guests' && { vrf: { name } }),
      })),
    ),
  ]);
  return new Map(purposes.map((name, at) => [name, vlans[at]!.id]));
}

async function addManagementAddresses(shop: Workshop, plan: SitePlan): Promise<void> {
  const managed = devicesOf(plan).filter(({ role }) => HARDWARE[role].management);
  const addresses = await shop.add(
    'ipam.ipaddress',
    managed.map(({ name, role }, at) => ({
      address: addressIn(plan, 'Management', 11 + at),
      dns_name: `${name}.net.example.com`,
      ...assignedTo(shop.port(name, HARDWARE[role].management!)),
    })),
  );
  await shop.change(
    'dcim.device',
    managed.map(({ name }, at) => ({
      id: shop.idOf('dcim.device', name),
      primary_ip4: addresses[at]!.id,
    })),
  );
}

export async function addSiteAddressing(shop: Workshop, plan: SitePlan): Promise<void> {
  const siteId = shop.idOf('dcim.site', plan.name);
  const asn = await shop.addOne('ipam.asn', {
    asn: FIRST_PRIVATE_ASN + plan.number,
    rir: { name: 'Private use' },
  });
  await shop.change('dcim.site', [{ id: siteId, asns: [asn] }]);
  const vlans = await addNetworks(shop, plan, siteId);
  await addManagementAddresses(shop, plan);
  if (isDataCentre(plan)) return;
  await shop.addOne('ipam.iprange', {
    start_address: addressIn(plan, 'Staff', 100),
    end_address: addressIn(plan, 'Staff', 199),
    description: 'DHCP pool',
  });
  await shop.change(
    'dcim.interface',
    [1, 2].map((side) => ({
      id: shop.port(nameAt(plan, 'acc', side), 'xe-0/2/1').object_id,
      description: 'Uplink',
      mode: 'tagged',
      tagged_vlans: [...vlans.values()],
    })),
  );
}
