import { sql } from 'drizzle-orm';
import { boolean, by, defineModel, expression, integer, link, text } from '../../declare/index.ts';
import { vacantFilter } from '../common/graphql.ts';
import {
  componentFields,
  componentFilters,
  componentTraits,
  onDeviceOrModule,
} from './components.ts';

export const moduleBay = defineModel('dcim.modulebay', {
  name: 'module bay',
  summary: 'A slot of a device or module that holds a module.',
  ...componentTraits,
  tree: true,
  fields: {
    ...onDeviceOrModule('modulebays'),
    ...componentFields,
    position: text({
      max: 30,
      description: 'What `{module}` becomes in the names of the parts of a module in it.',
    }),
    enabled: boolean({ default: true, description: 'Whether a module may be put in it.' }),
    parent: link('dcim.modulebay', {
      onDelete: 'cascade',
      reverse: 'children',
      readOnly: true,
      rest: false,
      description: 'The bay that holds the module that this bay is on.',
    }),
    _depth: integer({
      readOnly: true,
      default: 0,
      rest: false,
      description: 'How many bays it is nested in.',
    }),
    _occupied: expression(
      boolean(),
      (row) =>
        sql`not ${row}.enabled or exists (select from dcim_module where module_bay_id = ${row}.id)`,
      { description: 'Whether a module sits in it, or it is disabled.' },
    ),
  },
  unique: [['device', 'module', 'name']],
  naturalKey: ['device', 'module', 'name'],
  filters: { ...componentFilters, installed_module_id: by('installed_module') },
  brief: ['installed_module', 'name', 'enabled', 'description', '_occupied'],
  searchShows: ['device', 'label', 'position', 'description'],
  clone: ['device', 'enabled'],
  listColumns: [
    'name',
    'device',
    'label',
    'position',
    'installed_module',
    'enabled',
    'description',
  ],
  rest: { include: ['installed_module'], nested: { installed_module: ['serial', 'description'] } },
  graphql: { filters: { inventory_items: vacantFilter('InventoryItemFilter') } },
});
