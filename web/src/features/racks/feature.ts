import type { Feature } from '@console';
import { can } from '../../catalog/catalog.ts';

const seesRacks = (): boolean => can('view', 'dcim.rack');

export default {
  routes: [{ path: '/dcim/rack-elevations/', component: () => import('./elevations-page.tsx') }],
  menu: [
    { section: 'Racks', label: 'Elevations', path: '/dcim/rack-elevations/', when: seesRacks },
  ],
  panels: [
    {
      on: ['dcim.rack', 'dcim.device', 'dcim.rackreservation'],
      order: 50,
      component: () => import('./rack-panel.tsx'),
    },
  ],
  tabs: [
    {
      on: ({ key }) => ['dcim.site', 'dcim.location'].includes(key) && seesRacks(),
      name: 'elevations',
      label: 'Elevations',
      order: 60,
      component: () => import('./row-tab.tsx'),
    },
  ],
} satisfies Feature;
