import { byLink, choice, defineModel, integer, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { authenticationAlgorithms, encryptionAlgorithms } from './choices.ts';

export const ipsecProposal = defineModel('vpn.ipsecproposal', {
  name: 'IPSec proposal',
  summary: 'Algorithms that a peer offers for protecting traffic.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 100, natural: true, searchWeight: 100 }),
    encryption_algorithm: choice(encryptionAlgorithms),
    authentication_algorithm: choice(authenticationAlgorithms),
    sa_lifetime_seconds: integer({
      unit: 's',
      description: 'How long a security association lasts, in seconds.',
    }),
    sa_lifetime_data: integer({
      unit: 'kB',
      description: 'How much a security association may carry, in kilobytes.',
    }),
    ...primaryFields,
  },
  filters: byLink('ipsec_policy', 'ipsec_policies', 'name'),
  brief: ['name', 'description'],
  searchShows: ['description'],
  clone: [
    'encryption_algorithm',
    'authentication_algorithm',
    'sa_lifetime_seconds',
    'sa_lifetime_data',
  ],
  listColumns: [
    'name',
    'encryption_algorithm',
    'authentication_algorithm',
    'sa_lifetime_seconds',
    'description',
  ],
  graphql: {
    filters: {
      authentication_algorithm: {
        input: 'AuthenticationAlgorithmEnumBaseFilterLookupBaseFilterLookup',
      },
    },
  },
});
