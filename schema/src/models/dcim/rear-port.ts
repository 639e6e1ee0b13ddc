import { by, defineModel } from '../../declare/index.ts';
import { cabledFields, cabledFilters } from './cabling.ts';
import {
  componentFields,
  componentFilters,
  componentTraits,
  onDeviceOrModule,
} from './components.ts';
import { rearFields } from './pass-through.ts';

export const rearPort = defineModel('dcim.rearport', {
  name: 'rear port',
  summary: 'A port on the back of a panel that passes its signals to front ports.',
  ...componentTraits,
  plentiful: true,
  fields: {
    ...onDeviceOrModule('rearports'),
    ...componentFields,
    ...rearFields,
    ...cabledFields,
  },
  filters: { ...componentFilters, ...cabledFilters, front_port_id: by('mappings__front_port') },
  brief: ['device', 'name', 'description', 'cable', '_occupied'],
  searchShows: ['device', 'label', 'type', 'description'],
  clone: ['device', 'type', 'color', 'positions'],
  listColumns: ['name', 'device', 'label', 'type', 'color', 'description'],
  rest: { plain: ['cable_end'] },
});
