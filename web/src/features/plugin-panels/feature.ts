import type { Feature } from '@console';

export default {
  panels: [{ component: () => import('./panels.tsx'), order: 200 }],
} satisfies Feature;
