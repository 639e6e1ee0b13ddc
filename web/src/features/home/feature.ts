import type { Feature } from '@console';

export default {
  routes: [{ path: '/', component: () => import('./home-page.tsx') }],
} satisfies Feature;
