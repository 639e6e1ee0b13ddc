import { byLink, count, defineModel, many, slug, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';

export const provider = defineModel('circuits.provider', {
  name: 'provider',
  summary: 'A company that supplies circuits.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    name: text({ required: true, unique: true, max: 100, natural: true, searchWeight: 100 }),
    slug: slug({ required: true, unique: true }),
    ...primaryFields,
    asns: many('ipam.asn', {
      reverse: 'providers',
      description: 'The autonomous systems that it runs.',
    }),
    circuit_count: count('circuits'),
  },
  filters: {
    ...byLink('region', 'circuits__terminations__region__lineage'),
    ...byLink('site_group', 'circuits__terminations__site_group__lineage'),
    ...byLink('site', 'circuits__terminations__site'),
    ...byLink('asn', 'asns', 'asn'),
  },
  quickSearch: ['name', 'description', 'accounts__account', 'accounts__name', 'comments'],
  brief: ['name', 'slug', 'description', 'circuit_count'],
  searchShows: ['description'],
  listColumns: ['name', 'circuit_count', 'description'],
  rest: { include: ['accounts'] },
});
