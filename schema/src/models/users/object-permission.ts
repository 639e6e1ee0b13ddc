import {
  boolean,
  by,
  byLink,
  defineModel,
  flag,
  json,
  listOf,
  many,
  objectTypes,
  text,
} from '../../declare/index.ts';

export const objectPermission = defineModel('users.objectpermission', {
  name: 'permission',
  summary: 'Lets users and groups do some actions to objects of some types.',
  features: ['cloning'],
  fields: {
    name: text({ required: true, max: 100 }),
    description: text({ max: 200 }),
    enabled: boolean({ default: true, description: 'Whether it grants anything.' }),
    object_types: objectTypes({ required: true }),
    actions: listOf(text({ max: 30 }), {
      required: true,
      description: 'What it allows: view, add, change, delete, or an action of the type.',
    }),
    constraints: json({
      description:
        'Limits it to objects that match, as in `{"site__slug": "ams1"}`. In a list, any may match.',
    }),
    groups: many('users.group', {
      through: {
        table: 'users_group_object_permissions',
        source: 'objectpermission_id',
        target: 'group_id',
      },
      description: 'The groups that have it.',
    }),
    users: many('users.user', {
      through: {
        table: 'users_user_object_permissions',
        source: 'objectpermission_id',
        target: 'user_id',
      },
      description: 'The users who have it directly.',
    }),
  },
  naturalKey: ['name'],
  filters: {
    ...Object.fromEntries(
      ['view', 'add', 'change', 'delete'].map((action) => [
        `can_${action}`,
        flag({ actions__contains: [action] }, `Whether it allows \`${action}\`.`),
      ]),
    ),
    object_type_id: by('object_types__id'),
    object_type: by('object_types'),
    ...byLink('user', 'users', 'username'),
    ...byLink('group', 'groups', 'name'),
  },
  brief: ['name', 'description', 'enabled', 'object_types', 'actions'],
  clone: ['description', 'enabled', 'object_types', 'actions', 'constraints'],
  listColumns: ['name', 'enabled', 'object_types', 'actions', 'users', 'groups', 'description'],
});
