import { defineModel, link, text } from '../../declare/index.ts';
import { withNote } from '../common/display.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';

export const providerAccount = defineModel('circuits.provideraccount', {
  name: 'provider account',
  summary: 'An account that you hold with a provider.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    name: text({ max: 100, searchWeight: 100 }),
    provider: link('circuits.provider', { required: true, reverse: 'accounts' }),
    account: text({
      required: true,
      max: 100,
      searchWeight: 200,
      description: 'Its number at the provider.',
    }),
    ...primaryFields,
  },
  display: withNote('account', 'name'),
  ordering: ['provider', 'account'],
  unique: [['provider', 'account'], { fields: ['provider', 'name'], when: { name: 'set' } }],
  handle: 'account',
  brief: ['name', 'account', 'description'],
  searchShows: ['provider', 'account', 'description'],
  clone: ['provider'],
  listColumns: ['name', 'provider', 'account', 'description'],
});
