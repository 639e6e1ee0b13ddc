import { can, type Feature } from '@console';

const HOSTS = ['dcim.device', 'virtualization.virtualmachine'];

export default {
  tabs: [
    {
      on: HOSTS,
      name: 'config-context',
      label: 'Config context',
      order: 150,
      component: () => import('./context-tab.tsx'),
    },
    {
      on: ({ key }) => HOSTS.includes(key) && can('render_config', key),
      name: 'render-config',
      label: 'Rendered config',
      order: 151,
      component: () => import('./rendered-tab.tsx'),
    },
  ],
} satisfies Feature;
