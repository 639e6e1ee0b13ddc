import type { Feature } from '@console';
import { can } from '../../catalog/catalog.ts';

const SECRET = 'secrets.secret';
const SHOWING = ['dcim.device', 'virtualization.virtualmachine', SECRET];

export default {
  routes: [
    { path: '/user/userkey/', component: () => import('./user-key-page.tsx') },
    { path: '/secrets/secrets/add/', component: () => import('./new-secret-page.tsx') },
  ],
  panels: [
    {
      on: ({ key }) => SHOWING.includes(key) && can('view', SECRET),
      order: 45,
      component: () => import('./secrets-panel.tsx'),
    },
  ],
  formPanels: [{ on: [SECRET], component: () => import('./unlock-panel.tsx') }],
  objectActions: [{ on: ['secrets.userkey'], component: () => import('./activate.tsx') }],
  controls: [
    { on: [SECRET], field: 'device' },
    { on: [SECRET], field: 'virtual_machine' },
  ],
} satisfies Feature;
