import { byLink, choice, defineModel, many, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { ikeModes, ikeVersions } from './choices.ts';

export const ikePolicy = defineModel('vpn.ikepolicy', {
  name: 'IKE policy',
  summary: 'The IKE version and proposals with which peers set up a tunnel.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 100, natural: true, searchWeight: 100 }),
    version: choice(ikeVersions, { required: true, description: 'The version of IKE.' }),
    mode: choice(ikeModes, { description: 'The mode of an IKEv1 exchange.' }),
    proposals: many('vpn.ikeproposal', { reverse: 'ike_policies' }),
    preshared_key: text({
      label: 'Pre-shared key',
      description: 'The secret that both peers know.',
    }),
    ...primaryFields,
  },
  filters: byLink('ike_proposal', 'proposals', 'name'),
  brief: ['name', 'description'],
  searchShows: ['description'],
  clone: ['version', 'mode', 'proposals'],
  listColumns: ['name', 'version', 'mode', 'proposals', 'description'],
});
