import { choice, color, defineModel, link } from '../../declare/index.ts';
import { endpointFields, endpointFilters } from './cabling.ts';
import {
  componentFields,
  componentFilters,
  componentTraits,
  onDeviceOrModule,
} from './components.ts';
import { powerOutletFeedLegs, powerOutletStatuses } from './power-choices.ts';
import { powerOutletTypes } from './power-outlet-types.ts';

export const powerOutlet = defineModel('dcim.poweroutlet', {
  name: 'power outlet',
  summary: 'A socket of a device that supplies power to another.',
  ...componentTraits,
  fields: {
    ...onDeviceOrModule('poweroutlets'),
    ...componentFields,
    type: choice(powerOutletTypes, { description: 'Its socket.' }),
    status: choice(powerOutletStatuses, { default: 'enabled' }),
    color: color(),
    power_port: link('dcim.powerport', {
      onDelete: 'clear',
      reverse: 'poweroutlets',
      narrowBy: { device_id: 'device' },
    }),
    feed_leg: choice(powerOutletFeedLegs),
    ...endpointFields,
  },
  filters: { ...componentFilters, ...endpointFilters },
  brief: ['device', 'name', 'description', 'cable', '_occupied'],
  searchShows: ['device', 'label', 'type', 'status', 'description'],
  clone: ['device', 'module', 'type', 'power_port', 'feed_leg'],
  listColumns: ['name', 'device', 'label', 'type', 'status', 'color', 'description'],
  rest: { plain: ['cable_end'] },
});
