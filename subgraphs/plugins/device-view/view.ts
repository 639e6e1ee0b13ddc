import { choice, choices, code, defineModel, link } from 'plinth/plugin';

const renderMode = choices('DeviceViewRenderMode', [
  ['css', 'HTML grid'],
  ['svg', 'SVG'],
]);

export const deviceView = defineModel('device_view.deviceview', {
  name: 'device view',
  summary: 'Where the ports of a device type lie on its faceplate.',
  features: ['change_logging', 'custom_fields', 'event_rules', 'export_templates', 'tags'],
  fields: {
    device_type: link('dcim.devicetype', { required: true, unique: true, reverse: 'device_view' }),
    render_mode: choice(renderMode, { default: 'css', description: 'How the faceplate is drawn.' }),
    yaml_layout: code({
      max: 200_000,
      label: 'YAML layout',
      description: 'When it is filled, the CSS is ignored.',
    }),
    grid_template_area: code({
      max: 200_000,
      label: 'CSS layout',
      description: 'The older form of a layout.',
    }),
  },
  display: {
    uses: ['device_type_id'],
    value: async (_, read) => (await read('device_type')) ?? '',
  },
  ordering: ['device_type'],
  quickSearch: ['device_type__model'],
  brief: ['device_type'],
  listColumns: ['device_type', 'render_mode'],
  rest: { path: '/api/plugins/device_view/device-view/' },
});
