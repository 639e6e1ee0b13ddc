import { can, type Feature, type ObjectType, type Row } from '@console';

const shared = {
  on: ({ key }: ObjectType) => key === 'dcim.device' && can('napalm_read', key),
  when: ({ platform, primary_ip4, primary_ip6 }: Row) =>
    !!platform && !!(primary_ip4 ?? primary_ip6),
  order: 160,
};

export default {
  tabs: [
    { ...shared, name: 'status', label: 'Status', component: () => import('./status-tab.tsx') },
    { ...shared, name: 'lldp-neighbors', label: 'LLDP', component: () => import('./lldp-tab.tsx') },
    {
      ...shared,
      name: 'config',
      label: 'Configuration',
      component: () => import('./config-tab.tsx'),
    },
  ],
} satisfies Feature;
