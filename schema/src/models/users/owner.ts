import { byLink, defineModel, link, many, text } from '../../declare/index.ts';

export const owner = defineModel('users.owner', {
  name: 'owner',
  summary: 'Users and groups who together are responsible for objects.',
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
    group: link('users.ownergroup', { reverse: 'members' }),
    description: text({ max: 200 }),
    user_groups: many('users.group', { reverse: 'owners' }),
    users: many('users.user', { reverse: 'owners' }),
  },
  filters: {
    ...byLink('user_group', 'user_groups', 'name'),
    ...byLink('user', 'users', 'username'),
  },
  brief: ['name', 'description'],
  clone: ['user_groups', 'users'],
  listColumns: ['name', 'description'],
});
