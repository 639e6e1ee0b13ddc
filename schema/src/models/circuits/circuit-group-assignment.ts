import { by, byLink, choice, defineModel, link, linkToAny } from '../../declare/index.ts';
import { labelIn, qualified } from '../common/display.ts';
import { extensibleFeatures } from '../common/features.ts';
import { circuitPriorities } from './choices.ts';

export const circuitGroupAssignment = defineModel('circuits.circuitgroupassignment', {
  name: 'circuit group assignment',
  summary: 'Makes a circuit or virtual circuit a member of a group.',
  features: extensibleFeatures,
  fields: {
    group: link('circuits.circuitgroup', {
      required: true,
      onDelete: 'cascade',
      reverse: 'assignments',
    }),
    member: linkToAny(['circuits.circuit', 'circuits.virtualcircuit'], {
      required: true,
      reverse: 'group_assignments',
      description: 'The circuit in the group.',
    }),
    priority: choice(circuitPriorities, { description: 'Its rank among the members.' }),
  },
  display: {
    uses: ['group', 'priority'],
    value: async ({ priority }, read) =>
      qualified(`${await read('group')}`, labelIn(circuitPriorities, priority)),
  },
  ordering: ['group', 'member_type', 'member_id', 'priority'],
  unique: [['member', 'group']],
  filters: {
    ...byLink('circuit', 'circuit', 'cid'),
    ...byLink('virtual_circuit', 'virtualcircuit', 'cid'),
    provider_id: by(['circuit__provider', 'virtualcircuit__provider_network__provider']),
    provider: by(['circuit__provider__slug', 'virtualcircuit__provider_network__provider__slug']),
  },
  quickSearch: ['circuit__cid', 'virtualcircuit__cid', 'group__name'],
  brief: ['group', 'member_type', 'member_id', 'member', 'priority'],
  listColumns: ['group', 'member', 'priority'],
  changesRelateTo: 'member',
});
