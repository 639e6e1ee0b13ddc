import { color, count, defineModel } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields, uniqueNameFields } from '../common/fields.ts';

export const inventoryItemRole = defineModel('dcim.inventoryitemrole', {
  name: 'inventory item role',
  summary: 'What inventory items are for, such as power supply or optic.',
  features: standardFeatures,
  fields: {
    ...uniqueNameFields,
    color: color({ default: '9e9e9e' }),
    ...primaryFields,
    inventoryitem_count: count('inventory_items'),
  },
  brief: ['name', 'slug', 'description', 'inventoryitem_count'],
  searchShows: ['description'],
  listColumns: ['name', 'color', 'inventoryitem_count', 'description'],
});
