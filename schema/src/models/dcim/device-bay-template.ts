import { boolean, defineModel } from '../../declare/index.ts';
import {
  deviceTypeAlias,
  onDeviceType,
  templateFields,
  templateTraits,
} from './component-templates.ts';

export const deviceBayTemplate = defineModel('dcim.devicebaytemplate', {
  name: 'device bay template',
  summary: 'A device bay that each new device of a type gets.',
  ...templateTraits,
  fields: {
    ...onDeviceType('devicebaytemplates'),
    ...templateFields,
    enabled: boolean({ default: true, description: 'Whether a device may be put in the bay.' }),
  },
  ordering: ['device_type', 'name'],
  unique: [['device_type', 'name']],
  filters: deviceTypeAlias,
  brief: ['name', 'enabled', 'description'],
  listColumns: ['name', 'label', 'description'],
});
