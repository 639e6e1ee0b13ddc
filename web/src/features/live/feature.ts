import type { Feature } from '@console';

export default {
  header: [{ component: () => import('./live-page.tsx') }],
} satisfies Feature;
