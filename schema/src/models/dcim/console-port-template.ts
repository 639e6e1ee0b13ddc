import { choice, defineModel } from '../../declare/index.ts';
import {
  onDeviceOrModuleType,
  templateFields,
  templateTraits,
  typeAliases,
} from './component-templates.ts';
import { consolePortTypes } from './port-types.ts';

export const consolePortTemplate = defineModel('dcim.consoleporttemplate', {
  name: 'console port template',
  summary: 'A console port that each new device or module of a type gets.',
  ...templateTraits,
  fields: {
    ...onDeviceOrModuleType('consoleporttemplates'),
    ...templateFields,
    type: choice(consolePortTypes, { description: 'Its connector.' }),
  },
  filters: typeAliases,
  brief: ['name', 'description'],
  listColumns: ['name', 'label', 'type', 'description'],
});
