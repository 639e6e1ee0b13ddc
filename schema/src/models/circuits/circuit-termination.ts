import {
  byLink,
  choice,
  defineModel,
  integer,
  link,
  linkToAny,
  text,
  via,
} from '../../declare/index.ts';
import { extensibleFeatures } from '../common/features.ts';
import { PLACES, placesOf } from '../common/places.ts';
import { cabledFields, cabledFilters } from '../dcim/cabling.ts';
import { circuitTerminationSides } from './choices.ts';

export const circuitTermination = defineModel('circuits.circuittermination', {
  name: 'circuit termination',
  summary: 'One end of a circuit.',
  features: [...extensibleFeatures, 'custom_links'],
  fields: {
    circuit: link('circuits.circuit', {
      required: true,
      onDelete: 'cascade',
      reverse: 'terminations',
    }),
    term_side: choice(circuitTerminationSides, {
      required: true,
      label: 'Side',
      description: 'Which end of the circuit it is.',
    }),
    termination: linkToAny([...PLACES, 'circuits.providernetwork'], {
      protects: ['circuits.providernetwork'],
      description: 'The place or provider network where it ends.',
    }),
    port_speed: integer({
      unit: 'kbit/s',
      searchWeight: 2000,
      description: 'The speed of its port, in kbit/s.',
    }),
    upstream_speed: integer({
      unit: 'kbit/s',
      searchWeight: 2000,
      description: 'The speed towards the provider where that differs, in kbit/s.',
    }),
    xconnect_id: text({
      max: 50,
      searchWeight: 300,
      label: 'Cross-connect',
      description: 'The name of the local cross-connect.',
    }),
    pp_info: text({
      max: 100,
      searchWeight: 300,
      label: 'Patch panel',
      description: 'The patch panel and ports that it arrives on.',
    }),
    description: text({ max: 200, searchWeight: 500 }),
    ...cabledFields,
    ...placesOf('termination', 'circuit_terminations'),
    provider_network: via('termination_providernetwork', { reverse: 'circuit_terminations' }),
  },
  display: {
    uses: ['circuit', 'term_side'],
    value: async ({ term_side }, read) => `${await read('circuit')}: Termination ${term_side}`,
  },
  ordering: ['circuit', 'term_side'],
  unique: [['circuit', 'term_side']],
  filters: { ...cabledFilters, ...byLink('provider', 'circuit__provider') },
  quickSearch: ['circuit__cid', 'xconnect_id', 'pp_info', 'description'],
  brief: ['circuit', 'term_side', 'description', 'cable', '_occupied'],
  searchShows: ['circuit', 'termination', 'description'],
  listColumns: ['circuit', 'term_side', 'termination', 'port_speed', 'xconnect_id', 'description'],
  changesRelateTo: 'circuit',
  rest: { plain: ['term_side', 'cable_end'] },
});
