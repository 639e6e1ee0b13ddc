import { defineModel } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields, uniqueNameFields } from '../common/fields.ts';

export const contactRole = defineModel('tenancy.contactrole', {
  name: 'contact role',
  summary: 'What a contact is called for, such as billing or emergencies.',
  features: standardFeatures,
  fields: {
    ...uniqueNameFields,
    ...primaryFields,
  },
  brief: ['name', 'slug', 'description'],
  searchShows: ['description'],
  listColumns: ['name', 'description'],
});
