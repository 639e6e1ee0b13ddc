import { by, defineModel } from '../../declare/index.ts';
import {
  onDeviceOrModuleType,
  templateFields,
  templateTraits,
  typeAliases,
} from './component-templates.ts';
import { frontFields } from './pass-through.ts';

export const frontPortTemplate = defineModel('dcim.frontporttemplate', {
  name: 'front port template',
  summary: 'A front port that each new device or module of a type gets.',
  ...templateTraits,
  fields: {
    ...onDeviceOrModuleType('frontporttemplates'),
    ...templateFields,
    ...frontFields,
  },
  filters: { ...typeAliases, rear_port_id: by('mappings__rear_port') },
  brief: ['name', 'description'],
  listColumns: ['name', 'label', 'type', 'color', 'positions', 'description'],
});
