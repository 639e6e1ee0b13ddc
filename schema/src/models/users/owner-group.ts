import { count, defineModel, text } from '../../declare/index.ts';

export const ownerGroup = defineModel('users.ownergroup', {
  name: 'owner group',
  summary: 'A heading under which owners are listed.',
  features: [
    'bookmarks',
    'cloning',
    'custom_links',
    'custom_validation',
    'event_rules',
    'export_templates',
    'notifications',
  ],
  fields: {
    name: text({ required: true, unique: true, max: 100 }),
    description: text({ max: 200 }),
    member_count: count('members'),
  },
  brief: ['name', 'description'],
  listColumns: ['name', 'member_count', 'description'],
});
