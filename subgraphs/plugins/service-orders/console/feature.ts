import { can, type Feature } from '@console';
import { REFERENCES } from './references.ts';

const type = 'service_orders.serviceorder';
const on = [type];

export default {
  menu: [
    {
      section: 'Plugins',
      label: 'Service orders',
      path: '/plugins/service-orders/orders/',
      type,
      when: () => can('view', type),
    },
  ],
  objectActions: [{ on, component: () => import('./order-actions.tsx') }],
  listActions: [{ on, component: () => import('./sync-button.tsx') }],
  panels: [
    {
      on,
      shows: [...Object.keys(REFERENCES), 'circuit_display'],
      component: () => import('./references-panel.tsx'),
    },
    { on, shows: ['can_submit', 'can_cancel', 'error'], component: () => import('./progress.tsx') },
  ],
  controls: Object.keys(REFERENCES).map((field) => ({
    on,
    field,
    component: () => import('./reference.tsx'),
  })),
  formSections: [
    { on, heading: 'Order', fields: ['name', 'order_type', 'bandwidth', 'due_date', 'tags'] },
    {
      on,
      heading: 'References',
      fields: [...Object.keys(REFERENCES), 'circuit_reference', 'location_a', 'location_b'],
    },
  ],
} satisfies Feature;
