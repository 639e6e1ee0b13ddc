import { choice, defineModel, integer } from '../../declare/index.ts';
import {
  onDeviceOrModuleType,
  templateFields,
  templateTraits,
  typeAliases,
} from './component-templates.ts';
import { powerPortTypes } from './power-port-types.ts';

export const powerPortTemplate = defineModel('dcim.powerporttemplate', {
  name: 'power port template',
  summary: 'A power port that each new device or module of a type gets.',
  ...templateTraits,
  fields: {
    ...onDeviceOrModuleType('powerporttemplates'),
    ...templateFields,
    type: choice(powerPortTypes, { description: 'Its plug.' }),
    maximum_draw: integer({ unit: 'W', min: 1 }),
    allocated_draw: integer({ unit: 'W', min: 1 }),
  },
  filters: typeAliases,
  brief: ['name', 'description'],
  listColumns: ['name', 'label', 'type', 'maximum_draw', 'allocated_draw', 'description'],
});
