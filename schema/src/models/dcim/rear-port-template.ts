import { by, defineModel } from '../../declare/index.ts';
import {
  onDeviceOrModuleType,
  templateFields,
  templateTraits,
  typeAliases,
} from './component-templates.ts';
import { rearFields } from './pass-through.ts';

export const rearPortTemplate = defineModel('dcim.rearporttemplate', {
  name: 'rear port template',
  summary: 'A rear port that each new device or module of a type gets.',
  ...templateTraits,
  fields: {
    ...onDeviceOrModuleType('rearporttemplates'),
    ...templateFields,
    ...rearFields,
  },
  filters: { ...typeAliases, front_port_id: by('mappings__front_port') },
  brief: ['name', 'description'],
  listColumns: ['name', 'label', 'type', 'color', 'positions', 'description'],
});
