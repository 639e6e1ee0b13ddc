import type { Feature } from '@console';

export default {
  routes: [
    { path: '/extras/scripts/', component: () => import('./script-list.tsx') },
    { path: '/extras/scripts/:id/', component: () => import('./run-page.tsx') },
  ],
} satisfies Feature;
