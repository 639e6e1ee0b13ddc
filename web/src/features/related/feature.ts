import type { Feature, Params, Row, Tab } from '@console';
import { can } from '../../catalog/catalog.ts';

interface Listing {
  readonly on: readonly string[];
  readonly name: string;
  readonly label: string;
  readonly type: string;
  readonly params: (object: Row) => Params;
}

const carrying = (vlan: Row): Params => ({ vlan_id: vlan.id });

/** Lists that belong on a page though no single link leads to them. */
const LISTINGS: readonly Listing[] = [
  {
    on: ['ipam.vlan'],
    name: 'interfaces',
    label: 'Interfaces',
    type: 'dcim.interface',
    params: carrying,
  },
  {
    on: ['ipam.vlan'],
    name: 'vm-interfaces',
    label: 'VM interfaces',
    type: 'virtualization.vminterface',
    params: carrying,
  },
  {
    on: ['ipam.asnrange'],
    name: 'asns',
    label: 'ASNs',
    type: 'ipam.asn',
    params: ({ start, end }) => ({ asn__gte: String(start), asn__lte: String(end) }),
  },
  ...Object.entries({
    'dcim.site': 'site_id',
    'dcim.location': 'location_id',
    'circuits.providernetwork': 'provider_network_id',
  }).map(([key, filter]) => ({
    on: [key],
    name: 'circuits',
    label: 'Circuits',
    type: 'circuits.circuit',
    params: ({ id }: Row) => ({ [filter]: id }),
  })),
];

function tabOf({ on, name, label, type, params }: Listing): Tab {
  return {
    on: ({ key }) => on.includes(key) && can('view', type),
    ...{ name, label, replaces: type, onlyIfAny: true },
    tally: (object) => ({ type, params: params(object) }),
    component: () =>
      import('./list-tab.tsx').then(({ listTab }) => ({ default: listTab(type, params) })),
  };
}

export default {
  tabs: [
    ...LISTINGS.map(tabOf),
    {
      on: ({ key }) => key === 'dcim.device' && can('view', 'dcim.modulebay'),
      name: 'module-bays',
      label: 'Module bays',
      replaces: 'dcim.modulebay',
      onlyIfAny: true,
      order: 55,
      component: () => import('./module-bays-tab.tsx'),
    },
  ],
  panels: [{ on: ['extras.tag'], order: 40, component: () => import('./tagged.tsx') }],
} satisfies Feature;
