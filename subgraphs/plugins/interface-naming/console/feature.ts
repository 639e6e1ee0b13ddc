import { can, type Feature } from '@console';

const type = 'interface_name_rules.interfacenamerule';
const [on, apply] = [[type], '/plugins/interface-name-rules/apply/'];
const when = (): boolean => can('view', type);

export default {
  routes: [{ path: apply, component: () => import('./apply-page.tsx') }],
  menu: [
    {
      section: 'Plugins',
      label: 'Interface Name Rules',
      path: '/plugins/interface-name-rules/rules/',
      type,
      when,
    },
    { section: 'Plugins', label: 'Apply Rules', path: apply, when },
  ],
  listActions: [{ on, component: () => import('./yaml-buttons.tsx') }],
  formSections: [
    {
      on,
      heading: 'Matches',
      fields: [
        'module_type',
        'module_type_is_regex',
        'module_type_pattern',
        'parent_module_type',
        'device_type',
        'platform',
        'applies_to_device_interfaces',
      ],
    },
    { on, heading: 'Names', fields: ['name_template', 'channel_count', 'channel_start'] },
  ],
} satisfies Feature;
