import { by, byLink, choice, date, defineModel, integer, link, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { typedAs } from '../common/graphql.ts';
import { distanceFields } from '../common/measures.ts';
import { circuitStatuses } from './choices.ts';

const END = [
  'termination_type',
  'termination_id',
  'termination',
  'port_speed',
  'upstream_speed',
  'xconnect_id',
  'description',
];

export const circuit = defineModel('circuits.circuit', {
  name: 'circuit',
  summary: 'A link between two places that a provider supplies.',
  features: [...standardFeatures, 'contacts', 'image_attachments'],
  fields: {
    cid: text({ required: true, max: 100, searchWeight: 100, label: 'Circuit ID' }),
    provider: link('circuits.provider', { required: true, reverse: 'circuits' }),
    provider_account: link('circuits.provideraccount', {
      reverse: 'circuits',
      narrowBy: { provider_id: 'provider' },
    }),
    type: link('circuits.circuittype', { required: true, reverse: 'circuits' }),
    status: choice(circuitStatuses, { default: 'active' }),
    tenant: link('tenancy.tenant', { reverse: 'circuits' }),
    install_date: date({ description: 'The day that it went into service.' }),
    termination_date: date({ description: 'The day that its service ends.' }),
    commit_rate: integer({
      unit: 'kbit/s',
      description: 'The rate that the provider guarantees, in kbit/s.',
    }),
    ...distanceFields,
    termination_a: link('circuits.circuittermination', {
      label: 'A end',
      onDelete: 'clear',
      readOnly: true,
      description: 'Its A end.',
    }),
    termination_z: link('circuits.circuittermination', {
      label: 'Z end',
      onDelete: 'clear',
      readOnly: true,
      description: 'Its Z end.',
    }),
    ...primaryFields,
  },
  display: 'cid',
  ordering: ['provider', 'provider_account', 'cid'],
  unique: [
    ['provider', 'cid'],
    ['provider_account', 'cid'],
  ],
  handle: 'cid',
  filters: {
    provider_network_id: by('terminations__provider_network'),
    ...byLink('region', 'terminations__region__lineage'),
    ...byLink('site_group', 'terminations__site_group__lineage'),
    ...byLink('site', 'terminations__site'),
    location_id: by('terminations__location'),
  },
  quickSearch: [
    'cid',
    'terminations__xconnect_id',
    'terminations__pp_info',
    'terminations__description',
    'description',
    'comments',
  ],
  brief: ['provider', 'cid', 'description'],
  searchShows: ['provider', 'provider_account', 'type', 'status', 'tenant', 'description'],
  clone: [
    'provider',
    'provider_account',
    'type',
    'status',
    'tenant',
    'install_date',
    'termination_date',
    'commit_rate',
    'description',
  ],
  listColumns: [
    'cid',
    'provider',
    'type',
    'status',
    'tenant',
    'termination_a',
    'termination_z',
    'commit_rate',
    'description',
  ],
  rest: {
    include: ['group_assignments'],
    rename: { group_assignments: 'assignments' },
    nested: { termination_a: END, termination_z: END, group_assignments: ['group', 'priority'] },
  },
  graphql: { filters: typedAs('FloatFilterLookup', 'distance') },
});
