import { sql } from 'drizzle-orm';
import { boolean, defineModel, expression, link } from '../../declare/index.ts';
import { componentFields, componentFilters, componentTraits, onDevice } from './components.ts';

export const deviceBay = defineModel('dcim.devicebay', {
  name: 'device bay',
  summary: 'A slot of a device that holds another device, such as a blade.',
  ...componentTraits,
  fields: {
    ...onDevice('devicebays'),
    ...componentFields,
    enabled: boolean({ default: true, description: 'Whether a device may be put in it.' }),
    installed_device: link('dcim.device', {
      unique: true,
      onDelete: 'clear',
      reverse: 'parent_bay',
      description: 'The device that sits in it.',
    }),
    _occupied: expression(
      boolean(),
      (row) => sql`not ${row}.enabled or ${row}.installed_device_id is not null`,
      {
        description: 'Whether a device sits in it, or it is disabled.',
      },
    ),
  },
  filters: componentFilters,
  brief: ['device', 'name', 'enabled', 'description', '_occupied'],
  searchShows: ['device', 'label', 'description'],
  clone: ['device', 'enabled'],
  listColumns: ['name', 'device', 'label', 'installed_device', 'enabled', 'description'],
});
