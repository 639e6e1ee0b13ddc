import { choice, count, defineModel, link, linkToAny, sum, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { PLACES, placesOf } from '../common/places.ts';
import { clusterStatuses } from './choices.ts';

export const cluster = defineModel('virtualization.cluster', {
  name: 'cluster',
  summary: 'Hosts on which virtual machines run.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    name: text({ required: true, max: 100, natural: true, searchWeight: 100 }),
    type: link('virtualization.clustertype', { required: true, reverse: 'clusters' }),
    group: link('virtualization.clustergroup', { reverse: 'clusters' }),
    status: choice(clusterStatuses, { default: 'active' }),
    tenant: link('tenancy.tenant', { reverse: 'clusters' }),
    scope: linkToAny(PLACES),
    ...primaryFields,
    allocated_vcpus: sum('virtual_machines', 'vcpus', {
      description: 'The vCPUs of its virtual machines, added up.',
    }),
    allocated_memory: sum('virtual_machines', 'memory', {
      unit: 'MB',
      description: 'The memory of its virtual machines, added up.',
    }),
    allocated_disk: sum('virtual_machines', 'disk', {
      unit: 'MB',
      description: 'The disk space of its virtual machines, added up.',
    }),
    ...placesOf('scope', 'clusters'),
    device_count: count('devices'),
    virtualmachine_count: count('virtual_machines'),
  },
  unique: [['group', 'name']],
  naturalKey: ['group', 'scope', 'name'],
  brief: ['name', 'description', 'virtualmachine_count'],
  searchShows: ['type', 'group', 'status', 'tenant', 'scope', 'description'],
  clone: ['scope_type', 'scope_id', 'type', 'group', 'status', 'tenant'],
  listColumns: [
    'name',
    'type',
    'group',
    'status',
    'tenant',
    'scope',
    'device_count',
    'virtualmachine_count',
  ],
  rest: { emptiedByPut: ['scope_type', 'scope_id'] },
});
