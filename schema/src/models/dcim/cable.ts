import {
  bigInteger,
  by,
  byLink,
  choice,
  color,
  custom,
  decimal,
  defineModel,
  flag,
  link,
  type ParamFilter,
  text,
} from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { METRES, normalised } from '../common/measures.ts';
import { cableLengthUnits, cableProfiles, cableTypes, linkStatuses } from './cable-choices.ts';
import { terminationFilters, terminationsAt } from './cabling.ts';

function idAt(end: string): ParamFilter {
  return custom(
    bigInteger(),
    (id) => ({ terminations: { cable_end: end, termination_id: id } }),
    `The ID of what its ${end} end is plugged into.`,
  );
}

const typeAtEitherEnd = by('terminations__termination_type', {
  description: 'The type of what it is plugged into. As in NetBox, either end counts.',
});

export const cable = defineModel('dcim.cable', {
  name: 'cable',
  summary: 'A physical connection between ports, power feeds or circuit ends.',
  features: standardFeatures,
  plentiful: true,
  fields: {
    type: choice(cableTypes, { description: 'What it is made of.' }),
    a_terminations: terminationsAt('A'),
    b_terminations: terminationsAt('B'),
    status: choice(linkStatuses, { default: 'connected' }),
    profile: choice(cableProfiles, {
      nullable: false,
      description: 'How its connectors and their positions map from end to end.',
    }),
    tenant: link('tenancy.tenant', { reverse: 'cables' }),
    bundle: link('dcim.cablebundle', {
      onDelete: 'clear',
      reverse: 'cables',
      description: 'The bundle that it runs in.',
    }),
    label: text({ max: 100, searchWeight: 100 }),
    color: color(),
    length: decimal({
      unit: 'length_unit',
      digits: [8, 2],
      description: 'How long it is, in `length_unit`.',
    }),
    length_unit: choice(cableLengthUnits, { description: 'The unit of `length`.' }),
    ...primaryFields,
    _abs_length: normalised('length', 'length_unit', METRES, 'Its length in metres.'),
  },
  display: { uses: ['label'], value: ({ id, label }) => label || `#${id}` },
  naturalKey: ['a_terminations', 'b_terminations'],
  filters: {
    termination_a_type: typeAtEitherEnd,
    termination_a_id: idAt('A'),
    termination_b_type: typeAtEitherEnd,
    termination_b_id: idAt('B'),
    unterminated: flag(
      ['A', 'B'].map((end) => ({ $not: { terminations__cable_end: end } })),
      'Whether an end of it is loose.',
    ),
    ...terminationFilters('terminations__'),
    ...byLink('device', 'terminations__device', 'name'),
    ...byLink('rack', 'terminations__rack', 'name'),
    ...byLink('location', 'terminations__location', 'name'),
    ...byLink('site', 'terminations__site'),
  },
  brief: ['label', 'description'],
  searchShows: ['type', 'status', 'tenant', 'label', 'description'],
  clone: ['tenant', 'type', 'profile', 'bundle'],
  listColumns: [
    'label',
    'a_terminations',
    'b_terminations',
    'status',
    'type',
    'tenant',
    'length',
    'description',
  ],
  rest: { plain: ['type'], withType: ['a_terminations', 'b_terminations'] },
});
