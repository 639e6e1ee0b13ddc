import { defineModel, link, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';

export const providerNetwork = defineModel('circuits.providernetwork', {
  name: 'provider network',
  summary: 'A network of a provider whose inside you do not model, such as an MPLS cloud.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, max: 100, natural: true, searchWeight: 100 }),
    provider: link('circuits.provider', { required: true, reverse: 'networks' }),
    service_id: text({
      max: 100,
      searchWeight: 200,
      description: 'What the provider calls the service.',
    }),
    ...primaryFields,
  },
  ordering: ['provider', 'name'],
  unique: [['provider', 'name']],
  brief: ['name', 'description'],
  searchShows: ['provider', 'service_id', 'description'],
  listColumns: ['name', 'provider', 'service_id', 'description'],
});
