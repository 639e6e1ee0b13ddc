import {
  boolean,
  defineModel,
  integer,
  link,
  provided,
  type RowOf,
  standardFeatures,
  text,
} from 'plinth/plugin';

const LINKS = ['module_type', 'parent_module_type', 'device_type', 'platform'];

export const nameRule = defineModel('interface_name_rules.interfacenamerule', {
  name: 'interface name rule',
  summary: 'Turns the name that a template gives an interface into the one that the device uses.',
  features: standardFeatures,
  fields: {
    module_type: link('dcim.moduletype', {
      onDelete: 'cascade',
      description: 'The type of module that it is for, unless it has a pattern.',
    }),
    module_type_is_regex: boolean({
      label: 'Match by pattern',
      description: 'Whether the pattern picks the module types.',
    }),
    module_type_pattern: text({
      max: 255,
      label: 'Pattern',
      description:
        'A regular expression for the whole model name, or in a device rule the whole interface name.',
    }),
    parent_module_type: link('dcim.moduletype', {
      onDelete: 'cascade',
      description: 'Limits it to the bays of a module of this type.',
    }),
    device_type: link('dcim.devicetype', {
      onDelete: 'cascade',
      description: 'Limits it to devices of this type.',
    }),
    platform: link('dcim.platform', {
      onDelete: 'cascade',
      description: 'Limits it to devices with this platform.',
    }),
    name_template: text({
      required: true,
      max: 255,
      searchWeight: 100,
      description: 'The new name, such as `xe-0/0/{bay_position}`.',
    }),
    channel_count: integer({
      default: 0,
      max: 1024,
      description: 'How many channels an interface breaks out into; 0 only renames it.',
    }),
    channel_start: integer({ default: 0, description: 'The number of the first channel.' }),
    applies_to_device_interfaces: boolean({
      label: 'Device rule',
      description:
        'Whether it renames interfaces outside modules, when their device takes a position in a virtual chassis.',
    }),
    enabled: boolean({ default: true, description: 'A disabled rule never matches.' }),
    description: text({ searchWeight: 500 }),
    applicable: provided(boolean(), {
      costly: true,
      rest: false,
      description: 'Whether applying it would change an installed interface.',
    }),
  },
  display: {
    uses: ['module_type', 'module_type_pattern', 'name_template'],
    value: async (row, read) =>
      `${(await read('module_type')) ?? (row.module_type_pattern || 'Any interface')} → ${row.name_template}`,
  },
  unique: [
    {
      fields: ['module_type_pattern', 'applies_to_device_interfaces', ...LINKS],
      nullsEqual: LINKS,
    },
  ],
  quickSearch: ['name_template', 'module_type_pattern', 'module_type__model', 'description'],
  brief: ['name_template', 'description'],
  clone: [
    ...LINKS,
    'module_type_is_regex',
    'module_type_pattern',
    'name_template',
    'channel_count',
    'channel_start',
  ],
  listColumns: [
    'name_template',
    'module_type',
    'module_type_pattern',
    'parent_module_type',
    'device_type',
    'platform',
    'channel_count',
    'enabled',
  ],
  rest: { path: '/api/plugins/interface-name-rules/rules/' },
});

export type Rule = RowOf<typeof nameRule>;
