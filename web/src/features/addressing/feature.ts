import type { Feature, ObjectType, Row } from '@console';
import { can } from '../../catalog/catalog.ts';
import { childPrefixes, vrfFilter } from './children.ts';
import { PrimaryCell } from './primary-cell.tsx';

const among =
  (needs: string, ...keys: string[]) =>
  ({ key }: ObjectType): boolean =>
    keys.includes(key) && can('view', needs);

const inside = (type: string) => (prefix: Row) => ({
  type,
  params: { parent: String(prefix.prefix), ...vrfFilter(prefix) },
});

const addresses = {
  name: 'ip-addresses',
  label: 'IP addresses',
  order: 51,
  component: () => import('./addresses-tab.tsx'),
};

export default {
  tabs: [
    {
      on: among('ipam.prefix', 'ipam.prefix', 'ipam.aggregate'),
      name: 'prefixes',
      label: 'Child prefixes',
      order: 50,
      tally: (parent) => ({ type: 'ipam.prefix', params: childPrefixes(parent) }),
      component: () => import('./prefixes-tab.tsx'),
    },
    { ...addresses, on: among('ipam.ipaddress', 'ipam.prefix'), tally: inside('ipam.ipaddress') },
    { ...addresses, on: among('ipam.ipaddress', 'ipam.iprange') },
    {
      on: among('ipam.iprange', 'ipam.prefix'),
      name: 'ip-ranges',
      label: 'IP ranges',
      order: 52,
      tally: inside('ipam.iprange'),
      component: () => import('./ranges-tab.tsx'),
    },
    {
      on: among('ipam.vlan', 'ipam.vlangroup'),
      name: 'vlans',
      label: 'VLANs',
      replaces: 'ipam.vlan',
      order: 50,
      component: () => import('./vlans-tab.tsx'),
    },
  ],
  controls: ['is_primary', 'is_oob'].map((field) => ({
    on: ['ipam.ipaddress', 'dcim.macaddress'],
    field,
    component: () => import('./flag-control.tsx'),
  })),
  columns: [
    {
      on: ['dcim.device', 'dcim.virtualdevicecontext', 'virtualization.virtualmachine'],
      name: 'primary_ip',
      label: 'Primary IP',
      from: ['primary_ip'],
      asks: () => 'primary_ip4_id primary_ip6_id',
      cell: PrimaryCell,
    },
  ],
  panels: [
    {
      on: among('ipam.prefix', 'ipam.prefix', 'ipam.aggregate'),
      order: 40,
      component: () => import('./prefix-map.tsx'),
    },
    {
      on: among('ipam.vlan', 'ipam.vlangroup'),
      order: 40,
      component: () => import('./vlan-map.tsx'),
    },
    {
      on: among('ipam.prefix', 'ipam.prefix', 'ipam.ipaddress', 'ipam.iprange'),
      place: 'main',
      component: () => import('./parents.tsx'),
    },
  ],
} satisfies Feature;
