import { choice, color, defineModel, link } from '../../declare/index.ts';
import {
  onDeviceOrModuleType,
  templateFields,
  templateTraits,
  typeAliases,
} from './component-templates.ts';
import { powerOutletFeedLegs } from './power-choices.ts';
import { powerOutletTypes } from './power-outlet-types.ts';

export const powerOutletTemplate = defineModel('dcim.poweroutlettemplate', {
  name: 'power outlet template',
  summary: 'A power outlet that each new device or module of a type gets.',
  ...templateTraits,
  fields: {
    ...onDeviceOrModuleType('poweroutlettemplates'),
    ...templateFields,
    type: choice(powerOutletTypes, { description: 'Its socket.' }),
    color: color(),
    power_port: link('dcim.powerporttemplate', {
      onDelete: 'clear',
      reverse: 'poweroutlet_templates',
      narrowBy: { device_type_id: 'device_type', module_type_id: 'module_type' },
    }),
    feed_leg: choice(powerOutletFeedLegs),
  },
  filters: typeAliases,
  brief: ['name', 'description'],
  listColumns: ['name', 'label', 'type', 'power_port', 'feed_leg', 'description'],
});
