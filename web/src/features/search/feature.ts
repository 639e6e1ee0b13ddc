import type { Feature } from '@console';

export default {
  routes: [{ path: '/search/', component: () => import('./results-page.tsx') }],
} satisfies Feature;
