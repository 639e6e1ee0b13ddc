import type { Feature } from '@console';

export default {
  objectActions: [
    {
      on: ({ key, features }) => key === 'core.datasource' || features.includes('synced_data'),
      component: () => import('./sync-button.tsx'),
    },
  ],
  panels: [{ on: ['core.datafile'], component: () => import('./file-text.tsx') }],
} satisfies Feature;
