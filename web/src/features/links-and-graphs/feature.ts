import type { Feature } from '@console';

export default {
  objectActions: [
    {
      on: ({ features }) => features.includes('custom_links'),
      order: 10,
      component: () => import('./link-buttons.tsx'),
    },
  ],
  panels: [
    {
      on: ['dcim.site', 'dcim.device', 'dcim.interface', 'circuits.provider'],
      component: () => import('./graphs.tsx'),
    },
  ],
} satisfies Feature;
