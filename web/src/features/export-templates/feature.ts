import { can, type Feature } from '@console';

export default {
  listActions: [
    {
      on: () => can('view', 'extras.exporttemplate'),
      component: () => import('./templates-menu.tsx'),
    },
  ],
} satisfies Feature;
