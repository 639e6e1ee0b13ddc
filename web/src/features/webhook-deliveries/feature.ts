import { type Feature, me } from '@console';

const isSuperuser = (): boolean => me.role === 'superuser';

export default {
  routes: [{ path: '/core/background-tasks/', component: () => import('./tasks-page.tsx') }],
  menu: [
    {
      section: 'Automation',
      label: 'Background tasks',
      path: '/core/background-tasks/',
      when: isSuperuser,
    },
  ],
  tabs: [
    {
      on: ['extras.webhook'],
      name: 'deliveries',
      label: 'Deliveries',
      order: 10,
      when: isSuperuser,
      component: () => import('./deliveries-tab.tsx'),
    },
  ],
} satisfies Feature;
