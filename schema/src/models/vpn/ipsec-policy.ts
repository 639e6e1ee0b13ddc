import { byLink, choice, defineModel, many, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { dhGroups } from './choices.ts';

export const ipsecPolicy = defineModel('vpn.ipsecpolicy', {
  name: 'IPSec policy',
  summary: 'The proposals with which peers protect the traffic of a tunnel.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 100, natural: true, searchWeight: 100 }),
    proposals: many('vpn.ipsecproposal', { reverse: 'ipsec_policies' }),
    pfs_group: choice(dhGroups, {
      description: 'The Diffie-Hellman group for perfect forward secrecy.',
    }),
    ...primaryFields,
  },
  filters: byLink('ipsec_proposal', 'proposals', 'name'),
  brief: ['name', 'description'],
  searchShows: ['description'],
  clone: ['proposals', 'pfs_group'],
  listColumns: ['name', 'proposals', 'pfs_group', 'description'],
});
