import type { Feature } from '@console';

const on = ['core.job'];

export default {
  panels: [
    { on, shows: ['log_entries', 'data', 'error'], component: () => import('./outcome.tsx') },
  ],
  objectActions: [{ on, component: () => import('./job-actions.tsx') }],
} satisfies Feature;
