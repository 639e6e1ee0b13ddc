import type { Feature } from '@console';
import { can } from '../../catalog/catalog.ts';

const SECRET = 'secrets.secret';
const HOSTS = ['dcim.device', 'virtualization.virtualmachine'];
const panel = { order: 45, component: () => import('./secrets-panel.tsx') };

export default {
  routes: [
    { path: '/user/userkey/', component: () => import('./user-key-page.tsx') },
    { path: '/secrets/secrets/add/', component: () => import('./new-secret-page.tsx') },
  ],
  panels: [
    { ...panel, on: ({ key }) => HOSTS.includes(key) && can('view', SECRET) },
    { ...panel, on: [SECRET], shows: ['device', 'virtual_machine'] },
  ],
  formPanels: [{ on: [SECRET], component: () => import('./unlock-panel.tsx') }],
  objectActions: [{ on: ['secrets.userkey'], component: () => import('./activate.tsx') }],
  controls: [
    { on: [SECRET], field: 'device' },
    { on: [SECRET], field: 'virtual_machine' },
  ],
} satisfies Feature;
