import { choice, defineModel, link, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { ipsecModes } from './choices.ts';

export const ipsecProfile = defineModel('vpn.ipsecprofile', {
  name: 'IPSec profile',
  summary: 'An IKE policy and an IPsec policy that tunnels use together.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 100, natural: true, searchWeight: 100 }),
    mode: choice(ipsecModes, {
      required: true,
      description: 'The protocol that protects the packets.',
    }),
    ike_policy: link('vpn.ikepolicy', { required: true, reverse: 'ipsec_profiles' }),
    ipsec_policy: link('vpn.ipsecpolicy', { required: true, reverse: 'ipsec_profiles' }),
    ...primaryFields,
  },
  brief: ['name', 'description'],
  searchShows: ['description'],
  clone: ['mode', 'ike_policy', 'ipsec_policy'],
  listColumns: ['name', 'mode', 'ike_policy', 'ipsec_policy', 'description'],
});
