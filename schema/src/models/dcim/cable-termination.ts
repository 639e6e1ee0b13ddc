import {
  choice,
  defineModel,
  link,
  linkToAny,
  listOf,
  smallInteger,
  via,
} from '../../declare/index.ts';
import { trackedFeatures } from '../common/features.ts';
import { cableEnds } from './cable-choices.ts';
import { CABLE_ENDS, terminationFilters } from './cabling.ts';
import { PORTS } from './components.ts';

const reverse = 'cabletermination_set';

export const cableTermination = defineModel('dcim.cabletermination', {
  name: 'cable termination',
  summary: 'Joins one end of a cable to what it is plugged into.',
  features: trackedFeatures,
  plentiful: true,
  fields: {
    cable: link('dcim.cable', { required: true, onDelete: 'cascade', reverse: 'terminations' }),
    cable_end: choice(cableEnds, { required: true, description: 'Which end of the cable it is.' }),
    termination: linkToAny(CABLE_ENDS, {
      required: true,
      reverse: 'cable_terminations',
      description: 'What the cable is plugged into.',
    }),
    connector: smallInteger({
      min: 1,
      max: 256,
      description: 'Which connector of that end it is.',
    }),
    positions: listOf(smallInteger({ min: 1 }), {
      description: 'The positions that the connector carries.',
    }),
    device: via(
      PORTS.map((key) => `${key.replace('dcim.', '')}__device`),
      { reverse },
    ),
    rack: via(['device__rack', 'powerfeed__rack'], { reverse }),
    location: via(
      ['device__location', 'powerfeed__rack__location', 'circuittermination__location'],
      { reverse },
    ),
    site: via(['device__site', 'powerfeed__rack__site', 'circuittermination__site'], { reverse }),
  },
  display: {
    uses: ['cable', 'termination'],
    value: async (_, read) => `Cable ${await read('cable')} to ${await read('termination')}`,
  },
  ordering: ['cable', 'cable_end', 'connector'],
  unique: [['termination'], ['cable', 'cable_end', 'connector']],
  filters: terminationFilters(),
  brief: ['cable', 'cable_end', 'connector', 'positions', 'termination_type', 'termination_id'],
  operations: [],
  changesRelateTo: 'termination',
  rest: { plain: ['cable', 'cable_end'] },
  graphql: {
    vacant: { tags: 'extras.tag', journal_entries: 'extras.journalentry', custom_fields: 'JSON' },
  },
});
