import { choice, defineModel } from '../../declare/index.ts';
import {
  onDeviceOrModuleType,
  templateFields,
  templateTraits,
  typeAliases,
} from './component-templates.ts';
import { consolePortTypes } from './port-types.ts';

export const consoleServerPortTemplate = defineModel('dcim.consoleserverporttemplate', {
  name: 'console server port template',
  summary: 'A console server port that each new device or module of a type gets.',
  ...templateTraits,
  fields: {
    ...onDeviceOrModuleType('consoleserverporttemplates'),
    ...templateFields,
    type: choice(consolePortTypes, { description: 'Its connector.' }),
  },
  filters: typeAliases,
  brief: ['name', 'description'],
  listColumns: ['name', 'label', 'type', 'description'],
});
