import { can, type Feature } from '@console';

export default {
  header: [{ component: () => import('./bell.tsx') }],
  objectActions: [
    {
      on: ({ features }) => features.includes('notifications') && can('add', 'extras.subscription'),
      component: () => import('./subscribe-button.tsx'),
    },
  ],
} satisfies Feature;
