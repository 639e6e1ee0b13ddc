import { sql } from 'drizzle-orm';
import {
  by,
  count,
  defineModel,
  derived,
  expression,
  float,
  integer,
  link,
  linkToAny,
  ranges,
  text,
} from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { nameFields, primaryFields } from '../common/fields.ts';
import { PLACES } from '../common/places.ts';

export const vlanGroup = defineModel('ipam.vlangroup', {
  name: 'VLAN group',
  summary: 'VLANs whose numbers and names are unique among them.',
  features: standardFeatures,
  fields: {
    ...nameFields,
    name: text({ required: true, max: 100, natural: true, searchWeight: 100 }),
    scope: linkToAny(
      [
        ...PLACES,
        'dcim.rackgroup',
        'dcim.rack',
        'virtualization.clustergroup',
        'virtualization.cluster',
      ],
      { reverse: 'vlan_groups' },
    ),
    vid_ranges: ranges({
      min: 1,
      max: 4094,
      default: [[1, 4094]],
      description: 'The numbers that its VLANs may have.',
    }),
    total_vlan_ids: expression(
      integer({ required: true }),
      (row) =>
        sql`(select coalesce(sum((span->>1)::integer - (span->>0)::integer + 1), 0)::integer from jsonb_array_elements(${row}.vid_ranges) span)`,
      { description: 'How many numbers its ranges hold.' },
    ),
    tenant: link('tenancy.tenant', { reverse: 'vlan_groups' }),
    ...primaryFields,
    utilization: derived(float({ name: 'percent' }), {
      uses: ['vlan_count', 'total_vlan_ids'],
      value: (row: Record<'vlan_count' | 'total_vlan_ids', number>) =>
        row.total_vlan_ids
          ? Math.min(100, Math.round((row.vlan_count * 10000) / row.total_vlan_ids) / 100)
          : 0,
      description: 'The share of its numbers that are in use, in percent.',
    }),
    vlan_count: count('vlans'),
  },
  unique: [
    ['scope', 'name'],
    ['scope', 'slug'],
  ],
  naturalKey: ['scope', 'name'],
  filters: {
    ...Object.fromEntries(
      [
        'region',
        'site_group',
        'site',
        'location',
        'rack_group',
        'rack',
        'cluster_group',
        'cluster',
      ].map((name) => [name, by(`scope_${name.replace('_', '')}`)]),
    ),
    contains_vid: by('vid_ranges', { lookup: 'range_contains' }),
  },
  brief: ['name', 'slug', 'description', 'vlan_count'],
  searchShows: ['scope_type', 'description'],
  listColumns: [
    'name',
    'scope',
    'vid_ranges',
    'vlan_count',
    'utilization',
    'tenant',
    'description',
  ],
  rest: { emptiedByPut: ['scope_type', 'scope_id'], asText: ['utilization'] },
  graphql: {
    filters: {
      total_vlan_ids: { input: 'IntComparisonFilterLookup' },
      region: { field: 'scope_region' },
      site_group: { field: 'scope_sitegroup' },
      site: { field: 'scope_site' },
      location: { field: 'scope_location' },
    },
    scalars: { total_vlan_ids: 'BigInt' },
  },
});
