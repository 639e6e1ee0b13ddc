import { boolean, defineModel, text } from '../../declare/index.ts';
import {
  onDeviceOrModuleType,
  templateFields,
  templateTraits,
  typeAliases,
} from './component-templates.ts';

export const moduleBayTemplate = defineModel('dcim.modulebaytemplate', {
  name: 'module bay template',
  summary: 'A module bay that each new device or module of a type gets.',
  ...templateTraits,
  fields: {
    ...onDeviceOrModuleType('modulebaytemplates'),
    ...templateFields,
    position: text({
      max: 30,
      description: 'What `{module}` becomes in the names of the parts of a module in the bay.',
    }),
    enabled: boolean({ default: true, description: 'Whether a module may be put in the bay.' }),
  },
  filters: typeAliases,
  brief: ['name', 'enabled', 'description'],
  listColumns: ['name', 'label', 'position', 'description'],
});
