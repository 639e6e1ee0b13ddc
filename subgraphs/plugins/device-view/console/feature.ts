import { can, type Feature, type ObjectType } from '@console';

const VIEW = 'device_view.deviceview';
const on = ({ key }: ObjectType): boolean => key === 'dcim.device' && can('view', VIEW);

export default {
  menu: [
    {
      section: 'Plugins',
      label: 'Device Views',
      path: '/plugins/device_view/device-view/',
      when: () => can('view', VIEW),
    },
  ],
  tabs: [
    {
      on,
      name: 'device-view',
      label: 'Device View',
      order: 40,
      asks: 'viewed_type: device_type { id device_view { id } }',
      when: ({ viewed_type }) => !!(viewed_type as { device_view?: object } | null)?.device_view,
      component: () => import('./device-view.tsx'),
    },
  ],
  panels: [
    { on, place: 'top', component: () => import('./top-panel.tsx') },
    { on, place: 'main', order: 900, component: () => import('./bottom-panel.tsx') },
  ],
  formPanels: [{ on: [VIEW], component: () => import('./port-keys.tsx') }],
} satisfies Feature;
