import { count, defineModel, smallInteger } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields, uniqueNameFields } from '../common/fields.ts';

export const ipamRole = defineModel('ipam.role', {
  name: 'role',
  summary: 'What prefixes, ranges, VLANs and AS numbers are for.',
  features: standardFeatures,
  fields: {
    ...uniqueNameFields,
    weight: smallInteger({ default: 1000 }),
    ...primaryFields,
    prefix_count: count('prefixes'),
    vlan_count: count('vlans'),
    asn_count: count('asns'),
  },
  ordering: ['weight', 'name'],
  brief: ['name', 'slug', 'description', 'prefix_count', 'vlan_count', 'asn_count'],
  searchShows: ['description'],
  listColumns: ['name', 'prefix_count', 'vlan_count', 'asn_count', 'description'],
});
