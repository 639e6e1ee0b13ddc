import { count, defineModel } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields, uniqueNameFields } from '../common/fields.ts';

export const manufacturer = defineModel('dcim.manufacturer', {
  name: 'manufacturer',
  summary: 'A company that makes hardware.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    ...uniqueNameFields,
    ...primaryFields,
    devicetype_count: count('device_types'),
    moduletype_count: count('module_types'),
    inventoryitem_count: count('inventory_items'),
    platform_count: count('platforms'),
  },
  brief: ['name', 'slug', 'description'],
  searchShows: ['description'],
  listColumns: [
    'name',
    'devicetype_count',
    'moduletype_count',
    'inventoryitem_count',
    'description',
  ],
});
