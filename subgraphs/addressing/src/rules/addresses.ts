import { lock, prepare, rowsWhere, rule, type WriteHook } from '@plinth/kit';
import { formatHost } from '@plinth/schema';
import { ipAddress } from '@plinth/schema/models';
import { type SQL, sql } from 'drizzle-orm';
import { addressLocks } from '../space/locks.ts';
import { hostSpan, hostSql, ipOf, usableSpan, vrfSql } from '../space/networks.ts';
import { heldUnique, tableName } from './uniqueness.ts';

/** Roles in which several hosts answer for one address. */
const SHARED_ROLES = sql`('anycast', 'vip', 'vrrp', 'hsrp', 'glbp', 'carp')`;

const dnsNamesAreLowerCase = prepare(ipAddress, (rows) => {
  for (const row of rows) row.dns_name = row.dns_name.toLowerCase();
});

const addressesAreLocked = lock(ipAddress, (rows, { changed }) => {
  const moved = rows.filter((row) => changed(row, 'address', 'vrf', 'role'));
  const spans = moved.map((row) => ({ ...hostSpan(row.address), vrf_id: row.vrf_id }));
  return addressLocks('addresses', spans);
});

const addressesSuitTheirUse = rule(ipAddress, (rows, { changed, refuse }) => {
  for (const row of rows) {
    const ip = ipOf(row.address);
    if (ip.length === 0) refuse(row, 'address', 'No address can have the mask /0.');
    if (row.status === 'slaac' && ip.family === 4)
      refuse(row, 'status', 'Only an IPv6 address can come from SLAAC.');
    if (row.assigned_object_id === null || !changed(row, 'address', 'assigned_object')) continue;
    const { first, last } = usableSpan(row.address);
    if (ip.value >= first && ip.value <= last) continue;
    const kind = ip.value < first ? 'network' : 'broadcast';
    refuse(row, 'address', `${row.address} is a ${kind} address, which cannot be assigned.`);
  }
});

const addressesAreUniqueWhereEnforced = rule(ipAddress, async (rows, tools) => {
  const moved = rows.filter((row) => tools.changed(row, 'address', 'vrf', 'role'));
  const repeats = sql`exists (select from ipam_ipaddress other
    where ${hostSql('other.address')} = ${hostSql('t.address')}
      and ${vrfSql('other')} = ${vrfSql('t')} and other.id <> t.id
      and (t.role in ${SHARED_ROLES} and other.role in ${SHARED_ROLES}) is not true offset 0)`;
  for (const row of await heldUnique(await rowsWhere(tools, moved, repeats), tools)) {
    const message = `${formatHost(ipOf(row.address))} can be in ${tableName(row)} only once, unless each has a shared role such as anycast or VRRP.`;
    tools.refuse(row, 'address', message);
  }
});

const populatedRangesTakeNoAddresses = rule(ipAddress, async (rows, tools) => {
  const created = rows.filter((row) => !tools.before(row));
  const inside = sql`exists (select from ipam_iprange range
    where range.mark_populated and ${vrfSql('range')} = ${vrfSql('t')} and ${hostSql('t.address')}
      between ${hostSql('range.start_address')} and ${hostSql('range.end_address')})`;
  for (const row of await rowsWhere(tools, created, inside))
    tools.refuse(row, 'address', `${row.address} lies in a range that is marked as populated.`);
});

/** The host that relies on the address, and has no interface that the address is now on. */
function strands(hosts: string, columns: string, type: string, link: string): SQL {
  return sql.raw(`exists (select from ${hosts} host where t.id in (${columns})
    and not exists (select from ${type.replace('.', '_')} port where port.${link} = host.id
      and t.assigned_object_type = '${type}' and port.id = t.assigned_object_id))`);
}

const PRIMARY = 'host.primary_ip4_id, host.primary_ip6_id';

const HOSTS = [
  {
    type: 'dcim.interface',
    stranded: strands('dcim_device', `${PRIMARY}, host.oob_ip_id`, 'dcim.interface', 'device_id'),
    use: 'a primary or out-of-band address of its device',
  },
  {
    type: 'virtualization.vminterface',
    stranded: strands(
      'virtualization_virtualmachine',
      PRIMARY,
      'virtualization.vminterface',
      'virtual_machine_id',
    ),
    use: 'a primary address of its virtual machine',
  },
];

const primaryAddressesStayWithTheirHost = rule(ipAddress, async (rows, tools) => {
  const moved = rows.filter((row) => tools.changed(row, 'assigned_object'));
  for (const { type, stranded, use } of HOSTS) {
    const leaving = moved.filter((row) => tools.before(row)?.assigned_object_type === type);
    for (const row of await rowsWhere(tools, leaving, stranded))
      tools.refuse(row, 'assigned_object_id', `It is ${use}. Change that first.`);
  }
});

export const addressHooks: readonly WriteHook[] = [
  dnsNamesAreLowerCase,
  addressesAreLocked,
  addressesSuitTheirUse,
  addressesAreUniqueWhereEnforced,
  populatedRangesTakeNoAddresses,
  primaryAddressesStayWithTheirHost,
];
