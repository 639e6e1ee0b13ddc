import { choice, defineModel } from '../../declare/index.ts';
import { endpointFields, endpointFilters } from './cabling.ts';
import {
  componentFields,
  componentFilters,
  componentTraits,
  onDeviceOrModule,
} from './components.ts';
import { consolePortSpeeds, consolePortTypes } from './port-types.ts';

export const consolePort = defineModel('dcim.consoleport', {
  name: 'console port',
  summary: 'A port through which a device is managed out of band.',
  ...componentTraits,
  fields: {
    ...onDeviceOrModule('consoleports'),
    ...componentFields,
    type: choice(consolePortTypes, { description: 'Its connector.' }),
    speed: choice(consolePortSpeeds, { searchWeight: 2000, description: 'Its speed in bit/s.' }),
    ...endpointFields,
  },
  filters: { ...componentFilters, ...endpointFilters },
  brief: ['device', 'name', 'description', 'cable', '_occupied'],
  searchShows: ['device', 'label', 'type', 'description'],
  clone: ['device', 'module', 'type', 'speed'],
  listColumns: ['name', 'device', 'label', 'type', 'description'],
  rest: { plain: ['cable_end'] },
});
