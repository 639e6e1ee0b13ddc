import { filledIn, type ObjectProps, pathOf, ShortList } from '@console';
import type { ReactNode } from 'react';

interface Glance {
  readonly title: string;
  readonly type: string;
  readonly params: Readonly<Record<string, string>>;
  readonly columns: readonly string[];
  /** The tab that has the rest. */
  readonly tab?: string;
}

const addresses = (filter: string, ...columns: string[]): Glance => ({
  title: 'IP addresses',
  type: 'ipam.ipaddress',
  params: { [filter]: '$id' },
  columns: ['address', ...columns],
});

/** What one would otherwise open a tab for, nearly every time. */
const GLANCES: Readonly<Record<string, readonly Glance[]>> = {
  'dcim.device': [
    {
      title: 'Connected interfaces',
      type: 'dcim.interface',
      params: { device_id: '$id', cabled: 'true' },
      columns: ['name', 'connection'],
      tab: 'interfaces',
    },
    addresses('device_id', 'assigned_object', 'vrf'),
  ],
  'dcim.interface': [
    addresses('interface_id', 'status', 'vrf', 'dns_name'),
    {
      title: 'Members',
      type: 'dcim.interface',
      params: { lag_id: '$id' },
      columns: ['name', 'connection'],
    },
  ],
  'dcim.rack': [
    {
      title: 'Devices without a position',
      type: 'dcim.device',
      params: { rack_id: '$id', position__empty: 'true' },
      columns: ['name', 'role', 'device_type'],
    },
    {
      title: 'Power feeds',
      type: 'dcim.powerfeed',
      params: { rack_id: '$id' },
      columns: ['name', 'power_panel', 'utilization'],
    },
  ],
  'dcim.powerpanel': [
    {
      title: 'Power feeds',
      type: 'dcim.powerfeed',
      params: { power_panel_id: '$id' },
      columns: ['name', 'rack', 'utilization'],
      tab: 'power-feeds',
    },
  ],
  'dcim.virtualchassis': [
    {
      title: 'Members',
      type: 'dcim.device',
      params: { virtual_chassis_id: '$id' },
      columns: ['name', 'vc_position', 'vc_priority', 'status'],
    },
  ],
  'circuits.circuit': [
    {
      title: 'Ends',
      type: 'circuits.circuittermination',
      params: { circuit_id: '$id' },
      columns: ['term_side', 'termination', 'link_peers'],
    },
  ],
  'ipam.vlan': [
    {
      title: 'Prefixes',
      type: 'ipam.prefix',
      params: { vlan_id: '$id' },
      columns: ['prefix', 'vrf', 'status', 'utilization'],
    },
  ],
  'ipam.fhrpgroup': [addresses('fhrpgroup_id', 'status', 'vrf')],
  'virtualization.virtualmachine': [
    {
      title: 'Interfaces',
      type: 'virtualization.vminterface',
      params: { virtual_machine_id: '$id' },
      columns: ['name', 'enabled', 'ip_addresses'],
      tab: 'interfaces',
    },
  ],
  'virtualization.vminterface': [addresses('vminterface_id', 'status', 'vrf', 'dns_name')],
  'vpn.tunnel': [
    {
      title: 'Ends',
      type: 'vpn.tunneltermination',
      params: { tunnel_id: '$id' },
      columns: ['role', 'termination', 'outside_ip'],
    },
  ],
};

export default function Glances({ type, object }: ObjectProps): ReactNode {
  return GLANCES[type.key]!.map(({ params, tab, ...glance }) => (
    <ShortList
      key={glance.title}
      {...glance}
      params={filledIn(params, object.id)}
      all={tab && pathOf(type.key, `${object.id}/${tab}`)}
    />
  ));
}
