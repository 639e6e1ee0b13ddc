import { byLink, defineModel, email, many, text, url } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';

export const contact = defineModel('tenancy.contact', {
  name: 'contact',
  summary: 'A person or team to get in touch with.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, max: 100, natural: true, searchWeight: 100 }),
    groups: many('tenancy.contactgroup', { reverse: 'contacts' }),
    title: text({ max: 100, searchWeight: 300, description: 'Their job title.' }),
    phone: text({ max: 50, searchWeight: 300, description: 'Their telephone number.' }),
    email: email({ searchWeight: 300, description: 'Their email address.' }),
    address: text({ max: 200, searchWeight: 300, description: 'Their postal address.' }),
    link: url({ searchWeight: 300, description: 'A web page about them.' }),
    ...primaryFields,
  },
  naturalKey: ['name'],
  filters: byLink('group', 'groups__lineage'),
  brief: ['name', 'description'],
  searchShows: ['title', 'phone', 'email', 'description'],
  clone: ['groups'],
  listColumns: ['name', 'groups', 'title', 'phone', 'email'],
});
