import { boolean, choice, defineModel, link } from '../../declare/index.ts';
import { wirelessRoles } from '../wireless/choices.ts';
import {
  onDeviceOrModuleType,
  templateFields,
  templateTraits,
  typeAliases,
} from './component-templates.ts';
import { interfacePoeModes, interfacePoeTypes } from './interface-choices.ts';
import { interfaceTypes } from './interface-types.ts';

export const interfaceTemplate = defineModel('dcim.interfacetemplate', {
  name: 'interface template',
  summary: 'An interface that each new device or module of a type gets.',
  ...templateTraits,
  fields: {
    ...onDeviceOrModuleType('interfacetemplates'),
    ...templateFields,
    type: choice(interfaceTypes, {
      required: true,
      description: 'Its physical form, or the kind of virtual interface that it is.',
    }),
    enabled: boolean({ default: true }),
    mgmt_only: boolean(),
    bridge: link('dcim.interfacetemplate', {
      onDelete: 'clear',
      reverse: 'bridge_interfaces',
      narrowBy: { device_type_id: 'device_type', module_type_id: 'module_type' },
    }),
    poe_mode: choice(interfacePoeModes),
    poe_type: choice(interfacePoeTypes),
    rf_role: choice(wirelessRoles),
  },
  filters: typeAliases,
  brief: ['name', 'description'],
  listColumns: ['name', 'label', 'type', 'enabled', 'mgmt_only', 'poe_mode', 'description'],
});
