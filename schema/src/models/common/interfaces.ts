import { type SQL, sql } from 'drizzle-orm';
import {
  bigInteger,
  by,
  byLink,
  count,
  customList,
  derived,
  expression,
  link,
  type LinkField,
  many,
  type ManyField,
  NATURAL_COLLATION,
  type ParamFilter,
  text,
  via,
  type Where,
} from '../../declare/index.ts';

/** What the interfaces of devices and of virtual machines share. */

export const INTERFACES = ['dcim.interface', 'virtualization.vminterface'] as const;

/** The part of the name that the pattern picks; empty where it does not match. */
function partOfName(row: SQL, pattern: string): SQL {
  return sql`coalesce(substring(${row}.name collate "C" from ${sql.raw(`'${pattern}'`)}), '')`;
}

/**
 * Interfaces list as on the front of a chassis: by slot before type, so that `xe-0/0/1` precedes
 * `ge-1/0/0`. A name without slots comes after all that have one.
 */
export const interfaceOrdering = ['_slots', '_stem', 'name'];

const sortKeys = {
  _slots: expression(
    text(),
    (row) =>
      sql`(${partOfName(row, '^[^0-9.:]*([0-9][0-9/]*/)')} || '9999/') collate ${sql.identifier(NATURAL_COLLATION)}`,
    { hidden: true },
  ),
  _stem: expression(text(), (row) => partOfName(row, '^[^0-9.:]*'), { hidden: true }),
};

export const addressedFields = {
  ...sortKeys,
  primary_mac_address: link('dcim.macaddress', {
    unique: true,
    onDelete: 'clear',
    description: 'The one of its MAC addresses that it uses.',
  }),
  mac_address: derived(text({ nullable: true }), {
    uses: ['primary_mac_address'],
    value: (_: object, read) => read('primary_mac_address__mac_address'),
    description: 'Its primary MAC address, as text.',
  }),
  l2vpn_termination: via('l2vpn_terminations', { many: false, rest: true }),
  count_ipaddresses: count('ip_addresses', { label: 'IP addresses' }),
  count_fhrp_groups: count('fhrp_group_assignments', { label: 'FHRP groups' }),
};

/** `prefix` starts the names of the ways back from a VLAN. */
export function vlanFields(
  prefix: string,
  narrowBy: Record<string, string>,
): { untagged_vlan: LinkField; tagged_vlans: ManyField; qinq_svlan: LinkField } {
  const one = (reverse: string): LinkField =>
    link('ipam.vlan', { onDelete: 'clear', reverse, narrowBy });
  return {
    untagged_vlan: one(`${prefix}_as_untagged`),
    tagged_vlans: many('ipam.vlan', { reverse: `${prefix}_as_tagged`, narrowBy }),
    qinq_svlan: one(`${prefix}_svlan`),
  };
}

const VLAN_LINKS = ['untagged_vlan', 'tagged_vlans', 'qinq_svlan'];

export const interfaceFilters = {
  vlan_id: by(VLAN_LINKS, { description: 'A VLAN that it carries, tagged or not.' }),
  vlan: by(
    VLAN_LINKS.map((name) => `${name}__vid`),
    { description: 'The VID of a VLAN that it carries, tagged or not.' },
  ),
  mac_address: by('mac_addresses__mac_address'),
  ...byLink('l2vpn', 'l2vpn_terminations__l2vpn', 'identifier'),
};

/** Filters by the device or machine of an assigned interface, given the path to each kind. */
export function interfaceHostFilters(
  physical = 'interface',
  virtual = 'vminterface',
): Record<string, ParamFilter> {
  return {
    ...byLink('device', `${physical}__device`, 'name'),
    ...byLink('virtual_machine', `${virtual}__virtual_machine`, 'name'),
  };
}

/** Filters by an interface of the device, or of any member of the chassis that it is master of. */
export function deviceInterfaceFilters(physical = 'interface'): Record<string, ParamFilter> {
  const managed = { mgmt_only: false };
  const on = (field: string, values: unknown[]): Where => ({
    [physical]: [
      { [`device__${field}__in`]: values },
      { ...managed, [`device__virtual_chassis__master__${field}__in`]: values },
    ],
  });
  const description =
    'The device that has the interface, itself or as master of a virtual chassis.';
  return {
    device_id: customList(bigInteger(), (ids) => on('id', ids), description),
    device: customList(text(), (names) => on('name', names), description),
  };
}
