import { by, count, defineModel } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { nameFields, parentIn, primaryFields } from '../common/fields.ts';

export const contactGroup = defineModel('tenancy.contactgroup', {
  name: 'contact group',
  summary: 'Contacts that belong together, such as a department.',
  features: standardFeatures,
  tree: true,
  fields: {
    ...nameFields,
    parent: parentIn('tenancy.contactgroup'),
    ...primaryFields,
    contact_count: count('subtree__contacts'),
  },
  unique: [['parent', 'name']],
  naturalKey: ['parent', 'name'],
  filters: { contact_id: by('contacts') },
  brief: ['name', 'slug', 'description', 'contact_count', '_depth'],
  searchShows: ['description'],
  listColumns: ['name', 'contact_count', 'description'],
});
