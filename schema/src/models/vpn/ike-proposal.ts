import { byLink, choice, defineModel, integer, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import {
  authenticationAlgorithms,
  authenticationMethods,
  dhGroups,
  encryptionAlgorithms,
} from './choices.ts';

export const ikeProposal = defineModel('vpn.ikeproposal', {
  name: 'IKE proposal',
  summary: 'Algorithms that a peer offers for the key exchange.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 100, natural: true, searchWeight: 100 }),
    authentication_method: choice(authenticationMethods, {
      required: true,
      description: 'How the peers prove who they are.',
    }),
    encryption_algorithm: choice(encryptionAlgorithms, { required: true }),
    authentication_algorithm: choice(authenticationAlgorithms),
    group: choice(dhGroups, { required: true, description: 'The Diffie-Hellman group.' }),
    sa_lifetime: integer({
      unit: 's',
      description: 'How long a security association lasts, in seconds.',
    }),
    ...primaryFields,
  },
  filters: byLink('ike_policy', 'ike_policies', 'name'),
  brief: ['name', 'description'],
  searchShows: ['description'],
  clone: [
    'authentication_method',
    'encryption_algorithm',
    'authentication_algorithm',
    'group',
    'sa_lifetime',
  ],
  listColumns: [
    'name',
    'authentication_method',
    'encryption_algorithm',
    'authentication_algorithm',
    'group',
    'description',
  ],
});
