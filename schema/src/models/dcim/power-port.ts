import { choice, defineModel, integer } from '../../declare/index.ts';
import { endpointFields, endpointFilters } from './cabling.ts';
import {
  componentFields,
  componentFilters,
  componentTraits,
  onDeviceOrModule,
} from './components.ts';
import { powerPortTypes } from './power-port-types.ts';

export const powerPort = defineModel('dcim.powerport', {
  name: 'power port',
  summary: 'An inlet through which a device draws power.',
  ...componentTraits,
  fields: {
    ...onDeviceOrModule('powerports'),
    ...componentFields,
    type: choice(powerPortTypes, { description: 'Its plug.' }),
    maximum_draw: integer({ unit: 'W', min: 1, searchWeight: 2000 }),
    allocated_draw: integer({ unit: 'W', min: 1, searchWeight: 2000 }),
    ...endpointFields,
  },
  filters: { ...componentFilters, ...endpointFilters },
  brief: ['device', 'name', 'description', 'cable', '_occupied'],
  searchShows: ['device', 'label', 'type', 'description'],
  clone: ['device', 'module', 'maximum_draw', 'allocated_draw'],
  listColumns: ['name', 'device', 'label', 'type', 'description'],
  rest: { plain: ['cable_end'] },
});
