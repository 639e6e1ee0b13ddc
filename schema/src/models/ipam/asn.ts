import { byLink, count, defineModel, integer, link, many } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { ASN_LIMITS, asnName } from './autonomous-systems.ts';

export const asn = defineModel('ipam.asn', {
  name: 'ASN',
  summary: 'The number of an autonomous system.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    asn: integer({
      ...ASN_LIMITS,
      unique: true,
      searchWeight: 100,
      description: 'The number, of 16 or 32 bits.',
    }),
    rir: link('ipam.rir', { required: true, reverse: 'asns' }),
    role: link('ipam.role', { onDelete: 'clear', reverse: 'asns' }),
    tenant: link('tenancy.tenant', { reverse: 'asns' }),
    ...primaryFields,
    sites: many('dcim.site', {
      through: { table: 'dcim_site_asns', source: 'asn_id', target: 'site_id' },
      description: 'The sites where it is present.',
    }),
    site_count: count('sites'),
    provider_count: count('providers'),
  },
  display: { uses: ['asn'], value: ({ asn }) => asnName(asn) },
  ordering: ['asn'],
  handle: 'asn',
  filters: {
    ...byLink('site_group', 'sites__group__lineage'),
    ...byLink('site', 'sites'),
    ...byLink('provider', 'providers'),
  },
  quickSearch: ['asn', 'description'],
  brief: ['asn', 'description'],
  searchShows: ['rir', 'role', 'tenant', 'description'],
  listColumns: ['asn', 'rir', 'role', 'tenant', 'site_count', 'provider_count', 'description'],
});
