import type { Feature } from '@console';

const on = ['users.objectpermission'];

export default {
  controls: [{ on, field: 'actions', component: () => import('./actions-control.tsx') }],
  formPanels: [{ on, component: () => import('./form-preview.tsx') }],
  panels: [{ on, component: () => import('./saved-preview.tsx') }],
} satisfies Feature;
