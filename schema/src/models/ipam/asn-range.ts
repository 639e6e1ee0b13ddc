import { defineModel, integer, link, provided, slug, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { ASN_LIMITS } from './autonomous-systems.ts';

export const asnRange = defineModel('ipam.asnrange', {
  name: 'ASN range',
  summary: 'A span of AS numbers to allocate from.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 100, natural: true, searchWeight: 100 }),
    slug: slug({ required: true, unique: true }),
    rir: link('ipam.rir', { required: true, reverse: 'asn_ranges' }),
    start: integer({ ...ASN_LIMITS, description: 'Its first number.' }),
    end: integer({ ...ASN_LIMITS, description: 'Its last number.' }),
    tenant: link('tenancy.tenant', { reverse: 'asn_ranges' }),
    ...primaryFields,
    asn_count: provided(integer({ default: 0 }), {
      description: 'How many of its numbers are in use.',
    }),
  },
  display: {
    uses: ['name', 'start', 'end'],
    value: ({ name, start, end }) => `${name} (${start}-${end})`,
  },
  brief: ['name', 'description'],
  searchShows: ['rir', 'tenant', 'description'],
  listColumns: ['name', 'rir', 'tenant', 'asn_count', 'description'],
});
