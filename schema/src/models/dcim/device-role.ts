import { boolean, color, count, defineModel, link } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { namedWithin, nameFields, parentIn, primaryFields } from '../common/fields.ts';

export const deviceRole = defineModel('dcim.devicerole', {
  name: 'device role',
  summary: 'What devices and virtual machines are for, such as core switch or firewall.',
  features: standardFeatures,
  tree: true,
  fields: {
    ...nameFields,
    color: color({ default: '9e9e9e' }),
    vm_role: boolean({ default: true, description: 'Whether virtual machines may have it too.' }),
    config_template: link('extras.configtemplate', { reverse: 'device_roles' }),
    parent: parentIn('dcim.devicerole'),
    ...primaryFields,
    device_count: count('subtree__devices'),
    virtualmachine_count: count('subtree__virtual_machines'),
  },
  unique: namedWithin('parent'),
  brief: ['name', 'slug', 'description', 'device_count', 'virtualmachine_count', '_depth'],
  searchShows: ['description'],
  clone: ['parent', 'description'],
  listColumns: ['name', 'color', 'device_count', 'virtualmachine_count', 'description'],
});
