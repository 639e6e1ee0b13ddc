import { by, defineModel } from '../../declare/index.ts';
import { cabledFields, cabledFilters } from './cabling.ts';
import {
  componentFields,
  componentFilters,
  componentTraits,
  onDeviceOrModule,
} from './components.ts';
import { frontFields } from './pass-through.ts';

export const frontPort = defineModel('dcim.frontport', {
  name: 'front port',
  summary: 'A port on the front of a panel that passes its signal to rear ports.',
  ...componentTraits,
  plentiful: true,
  fields: {
    ...onDeviceOrModule('frontports'),
    ...componentFields,
    ...frontFields,
    ...cabledFields,
  },
  filters: { ...componentFilters, ...cabledFilters, rear_port_id: by('mappings__rear_port') },
  brief: ['device', 'name', 'description', 'cable', '_occupied'],
  searchShows: ['device', 'label', 'type', 'description'],
  clone: ['device', 'type', 'color', 'positions'],
  listColumns: ['name', 'device', 'label', 'type', 'color', 'description'],
  rest: { plain: ['cable_end'] },
});
