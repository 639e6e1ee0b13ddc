import { bigInteger, count, custom, defineModel, link } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { namedWithin, nameFields, parentIn, primaryFields } from '../common/fields.ts';

export const platform = defineModel('dcim.platform', {
  name: 'platform',
  summary: 'The software that devices and virtual machines run.',
  features: standardFeatures,
  tree: true,
  fields: {
    ...nameFields,
    parent: parentIn('dcim.platform'),
    manufacturer: link('dcim.manufacturer', {
      reverse: 'platforms',
      description: 'Limits it to devices of this manufacturer.',
    }),
    config_template: link('extras.configtemplate', { reverse: 'platforms' }),
    ...primaryFields,
    device_count: count('subtree__devices'),
    virtualmachine_count: count('subtree__virtual_machines'),
  },
  unique: namedWithin('manufacturer'),
  filters: {
    available_for_device_type: custom(
      bigInteger(),
      (id) => [{ manufacturer__isnull: true }, { manufacturer__device_types: id }],
      'The ID of a device type whose devices may run it.',
    ),
  },
  brief: ['name', 'slug', 'description', 'device_count', 'virtualmachine_count', '_depth'],
  searchShows: ['manufacturer', 'description'],
  clone: ['parent', 'description'],
  listColumns: ['name', 'manufacturer', 'device_count', 'virtualmachine_count', 'description'],
});
