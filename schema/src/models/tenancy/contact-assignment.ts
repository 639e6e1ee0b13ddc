import { byLink, choice, defineModel, link, linkToAny } from '../../declare/index.ts';
import { labelIn, qualified } from '../common/display.ts';
import { extensibleFeatures } from '../common/features.ts';
import { contactPriorities } from './choices.ts';

export const contactAssignment = defineModel('tenancy.contactassignment', {
  name: 'contact assignment',
  summary: 'Names a contact for an object, in a role.',
  features: extensibleFeatures,
  fields: {
    object: linkToAny(
      { feature: 'contacts' },
      { required: true, reverse: 'contacts', description: 'The object that the contact is for.' },
    ),
    contact: link('tenancy.contact', { required: true, reverse: 'assignments' }),
    role: link('tenancy.contactrole', { required: true, reverse: 'assignments' }),
    priority: choice(contactPriorities, { description: 'The order in which to try the contacts.' }),
  },
  display: {
    uses: ['contact', 'priority', 'object'],
    async value({ priority }, read) {
      const [contact, object] = await Promise.all([read('contact'), read('object')]);
      const ranked = qualified(String(contact), labelIn(contactPriorities, priority));
      return `${ranked} -> ${object}`;
    },
  },
  ordering: ['contact', 'priority', 'role'],
  unique: [['object', 'contact', 'role']],
  filters: byLink('group', 'contact__groups__lineage'),
  quickSearch: ['contact__name', 'role__name'],
  brief: ['contact', 'role', 'priority'],
  clone: ['object_type', 'object_id', 'role', 'priority'],
  listColumns: ['object', 'contact', 'role', 'priority'],
  changesRelateTo: 'object',
});
