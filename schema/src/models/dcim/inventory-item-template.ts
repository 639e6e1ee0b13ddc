import { defineModel, link, linkToAny, text } from '../../declare/index.ts';
import {
  deviceTypeAlias,
  onDeviceType,
  templateFields,
  templateTraits,
} from './component-templates.ts';
import { PORTS } from './components.ts';

export const inventoryItemTemplate = defineModel('dcim.inventoryitemtemplate', {
  name: 'inventory item template',
  summary: 'An inventory item that each new device of a type gets.',
  ...templateTraits,
  tree: true,
  fields: {
    ...onDeviceType('inventoryitemtemplates'),
    parent: link('dcim.inventoryitemtemplate', {
      onDelete: 'cascade',
      reverse: 'child_items',
      narrowBy: { device_type_id: 'device_type' },
    }),
    ...templateFields,
    role: link('dcim.inventoryitemrole', { reverse: 'inventory_item_templates' }),
    manufacturer: link('dcim.manufacturer', { reverse: 'inventory_item_templates' }),
    part_id: text({ max: 50 }),
    component: linkToAny(
      PORTS.map((key) => `${key}template`),
      { onDelete: 'clear', description: 'The template of the port that it belongs to.' },
    ),
  },
  unique: [['device_type', 'parent', 'name']],
  ordering: ['device_type__id', '_position'],
  naturalKey: ['device_type', 'parent', 'name'],
  filters: deviceTypeAlias,
  brief: ['name', 'description', '_depth'],
  listColumns: ['name', 'label', 'role', 'manufacturer', 'part_id', 'description'],
  rest: { plain: ['parent'] },
});
