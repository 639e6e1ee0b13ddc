import { by, byLink, count, defineModel, many, text } from '../../declare/index.ts';

export const userGroup = defineModel('users.group', {
  name: 'group',
  summary: 'Users who share permissions.',
  fields: {
    name: text({ required: true, unique: true, max: 150 }),
    description: text({ max: 200 }),
    object_permissions: many('users.objectpermission', {
      label: 'Permissions',
      description: 'The permissions that its members have.',
    }),
    user_count: count('users'),
  },
  filters: {
    user_id: by('users'),
    ...byLink('owner', 'owners', 'name'),
    permission_id: by('object_permissions'),
    notification_group_id: by('notification_groups'),
  },
  brief: ['name', 'description'],
  listColumns: ['name', 'user_count', 'description'],
  rest: { rename: { object_permissions: 'permissions' } },
});
