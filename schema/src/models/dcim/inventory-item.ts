import { boolean, by, choice, defineModel, link, linkToAny, text } from '../../declare/index.ts';
import { inventoryItemStatuses } from './choices.ts';
import {
  componentFields,
  componentFilters,
  componentTraits,
  onDevice,
  PORTS,
} from './components.ts';

export const inventoryItem = defineModel('dcim.inventoryitem', {
  name: 'inventory item',
  summary: 'A part of a device that is only listed, such as a fan or an optic.',
  ...componentTraits,
  tree: true,
  fields: {
    ...onDevice('inventoryitems'),
    parent: link('dcim.inventoryitem', {
      onDelete: 'cascade',
      reverse: 'child_items',
      narrowBy: { device_id: 'device' },
    }),
    ...componentFields,
    status: choice(inventoryItemStatuses, { default: 'active' }),
    role: link('dcim.inventoryitemrole', { reverse: 'inventory_items' }),
    manufacturer: link('dcim.manufacturer', { reverse: 'inventory_items' }),
    part_id: text({ max: 50, searchWeight: 2000 }),
    serial: text({ max: 50, searchWeight: 60 }),
    asset_tag: text({ unique: true, max: 50, nullable: true, searchWeight: 50 }),
    discovered: boolean({ description: 'Whether a program found it, not a person.' }),
    component: linkToAny(PORTS, {
      reverse: 'inventory_items',
      description: 'The port that it belongs to.',
    }),
  },
  unique: [['device', 'parent', 'name']],
  ordering: ['device__id', '_position'],
  naturalKey: ['device', 'parent', 'name'],
  filters: { ...componentFilters, serial: by('serial', { ignoreCase: true }) },
  quickSearch: ['name', 'part_id', 'serial', 'asset_tag', 'description'],
  brief: ['device', 'name', 'description', '_depth'],
  searchShows: [
    'device',
    'manufacturer',
    'parent',
    'part_id',
    'serial',
    'asset_tag',
    'description',
  ],
  clone: ['device', 'parent', 'role', 'manufacturer', 'status', 'part_id'],
  listColumns: [
    'name',
    'device',
    'manufacturer',
    'parent',
    'part_id',
    'serial',
    'asset_tag',
    'status',
    'description',
  ],
  rest: { plain: ['parent'] },
});
